// Walks every screen and dialog in the pseudo-locale, and at each stop checks that other languages' text fits.
// Seeds and names in it are digits, which need no catalogue.
import { released } from '../sim/replay/plays.ts';
import { bundle } from './bundle.ts';
import { withDailiesPlayed } from './dailies.ts';
import { pointsOf, settled } from './editor.ts';
import { arrived, test as base, deliver, expect, frames, skipScene, until } from './game.ts';
import { aiming, SHORT_ROUND_STROKES, shortRound, tap } from './golfing.ts';
import { collectEscapes, pseudo } from './pseudo.ts';
import { CHECKED, checkText, SHOTS, withClockHeld } from './text-fit.ts';

const inPhase = (page, name) => until(page, (now, phase) => now.phase === phase, name);
const verified = (page) =>
  until(page, (now) => now.ready && now.screen === 'replay' && now.verified !== null);
const escapes = (page) => page.evaluate(() => window.escapes());

async function unfoldPanel(page) {
  await page.locator('[data-tunable]').first().waitFor({ state: 'attached' });
  await page.evaluate(() => {
    for (const title of document.querySelectorAll('[data-side-panel] .lil-closed > .lil-title'))
      title.click();
  });
  await expect(page.locator('[data-side-panel] .lil-transition')).toHaveCount(0);
}

let passingScript: string | undefined;

const test = base.extend({
  walk: async ({ page }, use) => {
    await skipScene(page);
    await page.addInitScript(collectEscapes);
    const misfits = new Set();
    const look = async () => {
      await escapes(page);
      for (const fault of await checkText(page)) misfits.add(fault);
    };
    /** The button of that name in the top dialog or the page, or else the first whose name starts so. */
    const button = async (name) => {
      const scope = page.locator('body, dialog.modal[open]').last();
      const starting = scope.getByRole('button', { name: new RegExp(`^${pseudo(name)}`) }).first();
      await starting.waitFor();
      const exact = scope.getByRole('button', { name: pseudo(name), exact: true });
      return (await exact.count()) > 0 ? exact.first() : starting;
    };
    const press = async (...names) => {
      for (const name of names) {
        await (await button(name)).click();
        await frames(page);
        await look();
      }
    };
    await use({
      button,
      press,
      look,
      /** Looks at the screen as it is after a touch, and then after a mouse's press again. */
      touch: () =>
        withClockHeld(page, async () => {
          const session = await page.context().newCDPSession(page);
          for (const pointerType of ['touch', 'mouse']) {
            await session.send('Emulation.setTouchEmulationEnabled', { enabled: pointerType === 'touch' });
            for (const type of ['pointerdown', 'pointercancel'])
              await page.locator('body').dispatchEvent(type, { pointerType });
            await frames(page);
            await look();
          }
        }),
      /** Looks at what a function of passing-page.ts shows. */
      passing: (name, ...values) =>
        withClockHeld(page, async () => {
          passingScript ??= await bundle(new URL('passing-page.ts', import.meta.url), 'passing');
          const hide = await page.evaluateHandle(
            `${passingScript}; passing.${name}(...${JSON.stringify([...values, CHECKED])})`,
          );
          await look();
          await hide.evaluate((call) => call());
        }),
      async open(hash, screen) {
        if (page.url() === 'about:blank') await page.goto(`?lang=pseudo&renderer=webgl&quality=low${hash}`);
        else await page.evaluate((address) => location.assign(address), hash);
        await arrived(page, screen);
        await look();
      },
      /** Opens each dialog by its button, and leaves it. */
      async visit(...names) {
        for (const name of names) {
          const before = await page.locator('dialog.modal[open]').count();
          await press(name);
          await expect(page.locator('dialog.modal[open]')).toHaveCount(before + 1);
          await look();
          await page.keyboard.press('Escape');
          await expect(page.locator('dialog.modal[open]')).toHaveCount(before);
        }
      },
    });
    expect.soft(await escapes(page)).toEqual([]);
    expect([...misfits]).toEqual([]);
  },
});

// Layout is the same at any scale, and a software renderer's time goes on pixels.
test.use({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: SHOTS ? 1 : 0.25 });

test('the walk finds a word outside the catalogue, even one that shows for a moment', async ({ page }) => {
  await skipScene(page);
  await page.addInitScript(collectEscapes);
  await page.goto('?lang=pseudo&renderer=webgl&quality=low');
  await arrived(page, 'title');
  await page.evaluate(async () => {
    const stray = document.body.appendChild(
      Object.assign(document.createElement('p'), { title: 'Stray label' }),
    );
    await new Promise(requestAnimationFrame);
    stray.remove();
  });
  expect(await escapes(page)).toEqual(['Stray label in <p class="">']);
});

test('the walk finds text that is cut off, spills, breaks, overlaps, leaves the screen or is not switched', async ({
  page,
}) => {
  await skipScene(page);
  await page.goto('?lang=pseudo&renderer=webgl&quality=low');
  await arrived(page, 'title');
  await page.evaluate((kept) => {
    const dialog = document.body.appendChild(
      Object.assign(document.createElement('dialog'), { className: 'modal' }),
    );
    dialog.innerHTML = `<div style="position: fixed; inset: 0; white-space: nowrap">
      <p style="width: 20px; overflow: hidden; text-overflow: ellipsis">Clipped</p>
      <p style="width: 20px; background: red">Spilled</p>
      <p style="width: 30px; white-space: normal; overflow-wrap: anywhere">Broken</p>
      <p>Under</p><p style="margin-top: -1em">Over</p>
      <p style="position: absolute; left: 340px">Outside</p><br><p>${kept}</p></div>`;
    dialog.showModal();
  }, pseudo('Kept'));
  const found = (await checkText(page)).join('\n');
  for (const fault of [
    /Clipped.*cut off/,
    /Spilled.*spills/,
    /Broken.*across lines/,
    /Under.*overlaps “Over/,
    /360×640.*Outside/,
    /old language/,
  ])
    expect(found).toMatch(fault);
  expect(found).not.toMatch(/1280×720.*Outside/);
});

test('the title, the settings, the benchmark, bad input and the error screen', async ({ page, walk }) => {
  await walk.open('#/404', 'title');
  await walk.visit('Open', 'Enter a code');
  await deliver(page, 'drop', released('course.json').replace('"ramp"', '7'));
  await page.getByRole('alert').waitFor();
  await walk.look();
  await page.keyboard.press('Escape');
  await walk.press('Settings', 'Golf', 'Editor', 'Flyer', 'Comfort', 'Save', 'General');
  await walk.visit('Language');
  await walk.press('Done');
  await walk.open('#/benchmark', 'benchmark');
  await walk.press('Stop');
  await until(page, (now) => now.ready && now.finished);
  await walk.look();
  await page.evaluate(() => window.dispatchEvent(new ErrorEvent('error', { error: new Error('0') })));
  await walk.button('Go to the title');
  await walk.look();
});

test('Today, and a daily’s results', async ({ page, walk }) => {
  await walk.open(await withDailiesPlayed(page), 'golf');
  await walk.visit('Bronze');
  await walk.open('#/today', 'title');
  await walk.visit('Share result');
  await page.getByRole('button', { name: /^17 / }).click();
  await page.getByText(pseudo('Working out the targets…')).first().waitFor();
  await walk.look();
});

test('golf: the picker, each mode, the tuning panel, results and their replay', async ({ page, walk }) => {
  await walk.open('#/golf', 'courses');
  await walk.visit('Achievements');
  await walk.press('Practice');
  await walk.visit('Play');
  await walk.press(
    'Round',
    '1 player',
    'Add player',
    'Ball of player 2',
    'Done',
    'Done',
    'Daily nine',
    'Play',
  );
  await tap(page);
  await aiming(page);
  await walk.touch();
  await walk.passing('showBanners', '.banners.upper-middle');
  await walk.passing('showBanners', '.banners.top-right');
  await walk.visit('Scorecard');
  await walk.press('Pause', 'Tuning panel');
  await unfoldPanel(page);
  await walk.look();
  await walk.press('Close panel', 'Photo mode');
  await walk.button('Save photo');
  await walk.look();
  await walk.touch();
  await walk.press('Close photo mode', 'Resume');
  for (const mode of ['practice', 'dash']) {
    await walk.open(`#/golf/harbour/${mode === 'dash' ? 1 : 6}?mode=${mode}`, 'golf');
    await until(page, (now, wanted) => now.mode === wanted, mode);
    await tap(page);
    await aiming(page);
    await walk.look();
    await walk.touch();
  }
});

test('a shared course, its results, its replay and a challenge', async ({ page, walk }) => {
  await walk.open(shortRound('1'), 'golf');
  for (let stroke = 0; stroke < SHORT_ROUND_STROKES; stroke++) await tap(page);
  await walk.button('Challenge a friend');
  await walk.look();
  await walk.visit('Challenge a friend');
  await walk.press('Watch');
  await verified(page);
  await walk.look();
  await walk.touch();
  await walk.press('Free camera', 'Share');
  await Promise.all([page.waitForEvent('download'), walk.press('Save picture')]);
  await page.keyboard.press('Escape');
  await walk.press('Play against it');
  await tap(page);
  await walk.open(new URL(released('two-planes.link')).hash, 'replay');
  await verified(page);
});

test('the editor', async ({ page, walk }) => {
  await walk.open('#/editor', 'editor');
  await walk.touch();
  await walk.visit('Share', 'All pieces');
  await walk.press('Help');
  await walk.touch();
  await page.keyboard.press('Escape');
  await walk.press('Course and holes', 'Add a hole', 'Close', 'My courses', 'Import', 'Close', 'Close');
  await walk.press('Paint', 'Windmill');
  const [{ x, y }] = await pointsOf(page, [0, 0, -2]);
  await page.mouse.click(x, y);
  await walk.press('Prove');
  await until(page, (now) => now.proof === 'proved');
  await walk.look();
  await walk.press('Erase');
  const [tee] = await pointsOf(page, [0, 0, 0]);
  await page.mouse.click(tee.x, tee.y);
  await settled(page);
  await walk.press('Undo', 'Play');
  await aiming(page);
});

test('the flyer in each mode, Sortie and the hangar', async ({ page, walk }) => {
  await walk.open('#/flyer/7', 'flyer');
  await walk.touch();
  await walk.visit('Planes', 'Medals');
  await page.getByRole('button', { name: /\b7\b/ }).click();
  await page.getByRole('textbox').waitFor();
  await walk.visit('Type on screen');
  await page.keyboard.press('Escape');
  await walk.press('Take off');
  await until(page, (now) => now.score > 0);
  await page.keyboard.down('ArrowDown');
  await inPhase(page, 'over');
  await page.keyboard.up('ArrowDown');
  await walk.button('Fly again');
  await walk.look();
  await page.keyboard.press('Backquote');
  await unfoldPanel(page);
  await walk.look();
  await walk.press('Close panel', 'Menu');
  for (const [label, mode] of Object.entries({
    Daily: 'daily',
    Journey: 'journey',
    Calm: 'calm',
    '2 players': 'versus',
  })) {
    await walk.press(label);
    await until(page, (now, mode) => now.ready && now.mode === mode, mode);
    if (mode === 'journey') await walk.visit('Planes', 'Logbook');
    await walk.press('Take off');
    await inPhase(page, 'flying');
    await walk.look();
    if (mode === 'journey') {
      await walk.touch();
      await walk.passing('showBanners', '.fly-banners');
      await walk.passing('showFork');
    }
    await walk.press('Pause', 'End flight');
    if (mode === 'daily') {
      await walk.press('Leaderboard');
      await page.getByRole('textbox').fill('7');
      await walk.press('Post');
      await page.locator('.board-entry').first().waitFor();
      await walk.look();
      await page.keyboard.press('Escape');
    }
    await walk.press('Menu');
  }
  await walk.open('#/flyer/7?mode=sortie', 'flyer');
  await until(page, (now) => now.mode === 'sortie');
  await walk.press('Take off');
  await until(page, (now) => now.distance > 150);
  await walk.look();
  await walk.touch();
  await walk.passing('showBanners', '.sortie-banners');
  await walk.passing('showChest');
  await walk.press('Pause', 'Head home', 'To the hangar');
  await arrived(page, 'hangar');
  await walk.look();
  await walk.passing('showBanners', '.hangar-message');
  await walk.press('Hold', 'Garden');
});

test('a room: its lobby, a round, a race and their results', async ({ page, walk }) => {
  await walk.open('#/room/new?course=meadow&holes=1', 'room');
  await walk.press('Race', 'In turns', 'Together');
  for (const screen of ['golf', 'flyer']) {
    await walk.press('Start');
    await arrived(page, screen);
    await walk.look();
    await walk.touch();
    await walk.press('Pause', 'Resume');
    if (screen === 'golf') {
      await aiming(page);
      await page.keyboard.press('KeyP');
      await page.getByRole('dialog').waitFor();
      await walk.look();
      await walk.press('Pick up');
    } else await page.keyboard.down('ArrowDown');
    await walk.button('Rematch');
    await page.keyboard.up('ArrowDown');
    await walk.look();
    await walk.press('Lobby');
    await arrived(page, 'room');
    await walk.press('Race');
  }
});
