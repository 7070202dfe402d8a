import { expectToFit } from './fit.ts';
import { countColours, expect, frames, open, picture, skipPixels, status, test, until } from './game.ts';
import { mockGamepad } from './gamepad.ts';
import { touchEvents } from './touch-events.ts';

const STOCK = [
  { id: 'scrap', count: 30 },
  { id: 'cog', count: 4 },
  { id: 'scrap', count: 10 },
  { id: 'rockets', count: 1 },
];

const button = (page, name) => page.getByRole('button', { name, exact: true });
const place = (page, name) => page.locator(`[data-place="${name}"]`);
const cells = async (page, count) =>
  (await status(page)).hold.slice(0, count).map((cell) => cell && `${cell.count} ${cell.id}`);

const GARDEN = [{ seed: 'pumpkinSeed', stage: 1, wet: false }];

async function openStocked(page, hold = STOCK) {
  await skipPixels(page);
  const save = JSON.stringify({ version: 1, data: { hold, loadout: { gun: 'popgun' }, garden: GARDEN } });
  await page.addInitScript((text) => localStorage.setItem('birdie.hangar', text), save);
  await open(page, '#/hangar');
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('shoots an enemy, collects salvage, crafts and equips a weapon, reloads, and flies with it', async ({
  page,
}) => {
  await skipPixels(page);
  await open(page, '#/flyer/hangar-3?mode=sortie');
  await page.keyboard.down('Space');
  const flown = await until(page, ({ haul }) => haul.scrap >= 2 && haul.spring >= 1);
  await page.keyboard.up('Space');
  expect(flown.kills).toBeGreaterThan(0);
  await page.keyboard.press('Escape');
  await button(page, 'Head home with the haul').click();
  await page.getByRole('button', { name: /^Hangar/ }).click();
  const { hold } = await until(page, (now) => now.screen === 'hangar' && now.ready);
  expect(hold.find((cell) => cell?.id === 'scrap').count).toBeGreaterThanOrEqual(flown.haul.scrap);

  await page.getByRole('button', { name: 'Confetti cannon' }).click();
  await page.getByLabel('Selection').getByRole('button', { name: 'Build' }).click();
  // It appears where Build was, and a press on the same spot so soon would be half of a double click.
  await button(page, 'Fit to plane').click({ position: { x: 16, y: 16 } });
  await page.reload();
  await until(page, (now) => now.ready);
  await expect(button(page, 'Gun: Confetti cannon')).toBeVisible();

  await button(page, 'Fly').click();
  await until(page, (now) => now.mode === 'sortie' && now.ready);
  await page.keyboard.down('Space');
  const armed = await until(page, (now) => now.shotKinds.includes('pellet'));
  expect(armed).toMatchObject({ seed: 'hangar-3', loadout: { gun: 'scatter' } });
});

test('a newcomer sees the plane, is told what to do, and can fly with one key', async ({ page }) => {
  const { drawCalls, triangles } = await open(page, '#/hangar');
  expect(drawCalls).toBeLessThanOrEqual(60);
  expect(triangles).toBeLessThanOrEqual(150_000);
  expect(countColours(await picture(page))).toBeGreaterThan(200);
  await expect(page.getByText('Your hold is empty')).toBeVisible();
  await expect(button(page, 'Fly')).toBeFocused();
});

test('a plane with no gun is pointed out, in the hangar and before take-off', async ({ page }) => {
  await openStocked(page);
  await place(page, 'gun').click();
  await button(page, 'Remove').click();
  await expect(page.getByRole('alert')).toContainText('no gun');
  await button(page, 'Fly').click();
  await expect(page.getByText('No gun!')).toBeVisible();
});

test('a mouse drags to merge, swap, halve and fit, and hovers for a tooltip', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openStocked(page, [...STOCK, { id: '<b>laser</b>', count: 1 }]);
  const { shaders } = await status(page);
  await expect(page.getByRole('alert')).toContainText('“<b>laser</b>” (unknown item)');
  await button(page, 'Hold').click();
  await place(page, 3).hover();
  await expect(page.getByRole('tooltip')).toContainText('Bottle rockets');
  for (const [from, to] of [
    [2, 0],
    [0, 1],
    [0, 'gun'],
    [3, 'pods'],
  ])
    await place(page, from).dragTo(place(page, to));
  await page.keyboard.down('Shift');
  await place(page, 1).dragTo(place(page, 2));
  await page.keyboard.up('Shift');
  expect(await cells(page, 4)).toEqual(['4 cog', '20 scrap', '20 scrap', null]);
  await button(page, 'Weapons').click();
  await expect(page.locator('[data-dimmed]')).toHaveCount(3);
  await button(page, 'Sort').click();
  expect(await cells(page, 3)).toEqual(['40 scrap', '4 cog', null]);
  for (const name of ['Garden', 'Water all']) await button(page, name).click();
  expect(await frames(page)).toMatchObject({
    loadout: { gun: 'popgun', pods: 'rockets' },
    garden: { 0: { wet: true } },
    shaders,
  });
  await button(page, 'Hold').click();
  await place(page, 0).click();
  await expectToFit(page, '.hangar :is(h1, .hangar-stats > *, button:not(.hangar-list *))');
});

for (const device of ['keys', 'gamepad']) {
  test(`${device} alone build, fit, split, move, sow and water`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    const pad = await mockGamepad(page);
    await openStocked(page, [...STOCK, { id: 'chilliSeed', count: 1 }]);
    const PAD = { Enter: 'A', Escape: 'B' };
    const press = async (...keys) => {
      for (const key of keys) {
        for (const down of [true, false]) {
          if (device === 'keys') await page.keyboard[down ? 'down' : 'up'](key);
          else await pad.hold(PAD[key] ?? key.replace('Arrow', ''), down);
          await frames(page, 1);
        }
      }
    };
    /** Walks the focus toward a control, as a player would. */
    const reach = async (control) => {
      for (
        let step = 0;
        step < 15 && !(await control.evaluate((element) => element.matches(':focus')));
        step++
      ) {
        const [from, to] = [await middleOf(page.locator(':focus')), await control.boundingBox()];
        const sideways =
          from.x < to.x - 60 || from.x > to.x + to.width + 60 || (from.y > to.y && from.y < to.y + to.height);
        await press(
          sideways ? (from.x < to.x ? 'ArrowRight' : 'ArrowLeft') : from.y < to.y ? 'ArrowDown' : 'ArrowUp',
        );
      }
      await expect(control).toBeFocused();
    };
    await reach(page.getByRole('button', { name: 'Tin plating' }));
    for (const next of [
      page.locator('[data-action]'),
      button(page, 'Fit to plane'),
      button(page, 'Hull: Tin plating'),
    ]) {
      await press('Enter');
      await expect(next).toBeFocused();
    }
    await reach(button(page, 'Hold'));
    await press('Enter');
    await reach(place(page, 0));
    await expect(page.getByRole('tooltip')).toContainText('Tin scrap');
    await press('Enter');
    await expect(button(page, 'Move')).toBeFocused();
    await press('ArrowRight', 'Enter');
    await expect(place(page, 0)).toBeFocused();
    for (const next of [button(page, 'Move'), place(page, 0)]) {
      await press('Enter');
      await expect(next).toBeFocused();
    }
    await press('ArrowRight', 'Enter');
    expect(await cells(page, 3)).toEqual(['4 cog', '15 scrap', '15 scrap']);
    const plot = page.getByRole('button', { name: /^Plot 2/ });
    await reach(button(page, 'Hold'));
    await press('ArrowRight', 'Enter');
    await reach(plot);
    for (const next of [button(page, 'Sow: Chilli'), button(page, 'Water'), plot]) {
      await press('Enter');
      await expect(next).toBeFocused();
    }
    await expect(plot).toHaveAccessibleName('Plot 2: Chilli (Sown, wet)');
  });
}

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('a finger drags and taps, and every control is 44 px and on screen either way up', async ({
    page,
  }) => {
    await openStocked(page);
    await button(page, 'Hold').tap();
    const touch = await touchEvents(page);
    const [from, to] = [await middleOf(place(page, 3)), await middleOf(place(page, 'pods'))];
    for (const [type, ...touchPoints] of [
      ['touchStart', from],
      ['touchMove', { x: from.x, y: from.y - 40 }],
      ['touchMove', to],
      ['touchEnd'],
    ])
      await touch(type, touchPoints);
    await until(page, (now) => now.loadout.pods === 'rockets');
    for (const control of [place(page, 2), button(page, 'Move'), place(page, 0), place(page, 'pods')])
      await control.tap();
    expect(await cells(page, 3)).toEqual(['40 scrap', '4 cog', null]);
    for (const name of ['Garden', 'Plot 1: Pumpkin (Sprouting, dry)', 'Water', 'Hold'])
      await button(page, name).tap();
    expect((await status(page)).garden[0].wet).toBe(true);

    for (const [width, height] of [
      [390, 844],
      [844, 390],
    ]) {
      await page.setViewportSize({ width, height });
      await frames(page);
      const misfits = await page.locator('.hangar button:visible').evaluateAll((controls) =>
        controls
          .filter((control) => {
            const { width, height, left, top, right, bottom } = control.getBoundingClientRect();
            return (
              Math.min(width, height) < 44 ||
              left < 0 ||
              top < 0 ||
              right > innerWidth ||
              bottom > innerHeight
            );
          })
          .map((control) => control.ariaLabel ?? control.textContent),
      );
      expect(misfits).toEqual([]);
    }
  });
});
