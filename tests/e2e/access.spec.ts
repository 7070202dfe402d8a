import { released } from '../sim/replay/plays.ts';
import { allowStills, audit, UPRIGHT } from './audit.ts';
import { bundle } from './bundle.ts';
import { withDailiesPlayed } from './dailies.ts';
import { button, pointsOf } from './editor.ts';
import { arrived, deliver, expect, frames, open, skipScene, status, test, until } from './game.ts';
import { mockGamepad } from './gamepad.ts';
import { aiming } from './golfing.ts';
import { SHARED_TUNING } from './monkey.ts';

const inPhase = (page, name) => until(page, (now, phase) => now.phase === phase, name);

test.beforeEach(({ page }) => skipScene(page));

test.describe('on a phone, nothing is too small, out of reach or faulted by axe-core', () => {
  test.use({ hasTouch: true, viewport: UPRIGHT });
  test.beforeEach(({ page }) => allowStills(page));

  /** Opens a dialog by its button, audits it and leaves it. */
  async function visit(page, name) {
    await button(page, name).tap();
    await page.getByRole('dialog').waitFor();
    await audit(page, String(name));
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  }

  test('Today, and a daily’s results', async ({ page }) => {
    const results = await withDailiesPlayed(page);
    await open(page, results);
    await button(page, /^Bronze/).waitFor();
    await audit(page, 'daily results');
    await page.evaluate(() => location.assign('#/today'));
    await arrived(page, 'title');
    await audit(page, 'today');
    await button(page, 'Share result').first().tap();
    await audit(page, 'result as text');
    await page.keyboard.press('Escape');
    await button(page, /\b19\b.*Silver/).tap();
    await audit(page, 'a past day');
    await page.keyboard.press('Escape');
    await audit(page, 'title with a streak');
  });

  test('the title, the settings and golf', async ({ page }) => {
    await open(page, '#/');
    await audit(page, 'title');
    await button(page, 'Open').tap();
    await page.getByRole('dialog').waitFor();
    // A second asking takes the place of the first.
    await button(page, 'Open').dispatchEvent('click');
    await audit(page, 'open');
    await button(page, 'Close').tap();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await button(page, 'Settings').tap();
    for (const name of ['General', 'Golf', 'Flyer', 'Comfort', 'Save']) {
      await page.getByRole('dialog').getByRole('button', { name, exact: true }).tap();
      await audit(page, `settings ${name}`);
    }
    await button(page, 'General').tap();
    await button(page, /^Language/).tap();
    await button(page, 'The browser’s language').waitFor();
    await audit(page, 'languages');
    await page.keyboard.press('Escape');
    await button(page, 'Done').tap();

    await button(page, /^Minigolf/).tap();
    await arrived(page, 'courses');
    await audit(page, 'picker');
    await visit(page, /^Achievements/);
    await button(page, '1 player').tap();
    await button(page, 'Add player').tap();
    await audit(page, 'players');
    await button(page, 'Ball of player 2').tap();
    await audit(page, 'ball');
    await button(page, 'Done').tap();
    await button(page, 'Remove player 2').tap();
    // The button that had the focus has gone.
    await page.keyboard.press('Escape');
    await button(page, 'Practice').tap();
    await visit(page, 'Play');

    await button(page, 'Round').tap();
    await button(page, 'Play').tap();
    await aiming(page);
    await audit(page, 'golf');
    await visit(page, 'Scorecard');
    await visit(page, 'Pause');
    await page.keyboard.press('KeyP');
    await button(page, 'Pick up').waitFor();
    await audit(page, 'a question');
    await button(page, 'Cancel').tap();

    await button(page, 'Pause').tap();
    await button(page, 'Photo mode').tap();
    await arrived(page, 'photo');
    await audit(page, 'photo mode');
    await button(page, 'Close photo mode').tap();
    await button(page, 'Tuning panel').tap();
    await page.locator('[data-tunable]').first().waitFor({ state: 'attached' });
    // One folder of each kind of control: switches, sliders and colours.
    for (const folder of ['Inspect', 'Materials', 'Felt'])
      await page.locator('.lil-title', { hasText: folder }).first().tap();
    // A folder starts to unfold a frame after the tap.
    await frames(page);
    await expect(page.locator('.lil-transition')).toHaveCount(0);
    await audit(page, 'tuning panel', '[data-side-panel], dialog[open]');
    await button(page, 'Share link').tap();
    await button(page, 'Copy link').waitFor();
    await audit(page, 'sharing a tuning');
    await button(page, 'Close').tap();
    await page.getByRole('textbox', { name: 'Name', exact: true }).focus();
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    await page.getByRole('textbox', { name: 'Name', exact: true }).click();
    await button(page, 'Type on screen').click();
    await button(page, 'Backspace').waitFor();
    await audit(page, 'on-screen keyboard');
  });

  test('a shared tuning, and the benchmark', async ({ page }) => {
    await open(page, SHARED_TUNING);
    await button(page, 'Try it').waitFor();
    await audit(page, 'a shared tuning');
    await page.evaluate(() => location.assign('#/benchmark'));
    await arrived(page, 'benchmark');
    await audit(page, 'benchmark');
    await button(page, 'Stop').tap();
    await button(page, 'Run again').waitFor();
    await audit(page, 'benchmark results');
  });

  test('the flyer, its replay, the sortie and the hangar', async ({ page }) => {
    const chest = await bundle(new URL('chest-page.ts', import.meta.url), 'chest');
    await open(page, '#/flyer/birdie');
    await audit(page, 'flyer waiting');
    for (const name of [/^Planes/, 'Medals', /birdie/]) await visit(page, name);
    await button(page, '2 players').tap();
    await until(page, (now) => now.ready && now.mode === 'versus');
    await audit(page, 'two players waiting');
    await button(page, /^Take off/).tap();
    await inPhase(page, 'flying');
    await button(page, 'Pause').tap();
    await button(page, 'End flight').tap();
    await button(page, /^Fly again/).waitFor();
    await audit(page, 'two players’ results');
    await button(page, 'Menu').tap();
    await button(page, 'Journey').tap();
    await until(page, (now) => now.ready && now.mode === 'journey');
    for (const name of ['Logbook', /^Planes/]) await visit(page, name);
    await button(page, /^Take off/).tap();
    await inPhase(page, 'flying');
    await audit(page, 'flying');
    await button(page, 'Pause').tap();
    await button(page, 'End flight').tap();
    await button(page, /^Fly again/).waitFor();
    await audit(page, 'flyer results');
    await visit(page, 'Challenge a friend');
    await button(page, 'Watch').tap();
    await until(page, (now) => now.ready && now.screen === 'replay' && now.verified !== null);
    await audit(page, 'replay');
    await visit(page, 'Share');

    await page.evaluate(() => location.assign('#/flyer/birdie?mode=sortie'));
    await arrived(page, 'flyer');
    await audit(page, 'sortie waiting');
    await button(page, /^Take off/).tap();
    await inPhase(page, 'flying');
    await audit(page, 'sortie');
    await page.evaluate(`${chest}; chest.show()`);
    await audit(page, 'chest');
    await page.getByRole('dialog').getByRole('button').first().tap();
    await button(page, 'Pause').tap();
    await button(page, /^Head home/).tap();
    await button(page, 'Save replay').waitFor();
    await audit(page, 'sortie results');
    await button(page, /^To the hangar/).tap();
    await arrived(page, 'hangar');
    await audit(page, 'hangar');
    await button(page, 'Hold').tap();
    await audit(page, 'hold');
    await button(page, 'Garden').tap();
    await audit(page, 'garden');
  });

  test('the editor and a challenge', async ({ page }) => {
    await open(page, '#/editor');
    await audit(page, 'editor');
    for (const name of ['Course and holes', 'Share', 'All pieces', 'Help']) await visit(page, name);
    for (const sheets of [['Add a hole'], ['My courses', 'Import']]) {
      await button(page, 'Course and holes').tap();
      for (const name of sheets) {
        await button(page, name).tap();
        await audit(page, name);
      }
      for (let depth = 0; depth < 2; depth++) await page.keyboard.press('Escape');
    }
    await button(page, 'Paint').tap();
    await audit(page, 'paints');
    await button(page, 'Windmill').tap();
    const [{ x, y }] = await pointsOf(page, [0, 0, -2]);
    await page.touchscreen.tap(x, y);
    await button(page, 'Options').tap();
    await audit(page, 'options', '.ed-inspector');
    await button(page, 'Draw').tap();
    await audit(page, 'drawing');
    await visit(page, 'SVG');
    await deliver(
      page,
      'paste',
      '<svg xmlns="http://www.w3.org/2000/svg"><circle cx="9" cy="9" r="8"/></svg>',
    );
    await until(page, (now) => now.greens.length > 0);
    await button(page, 'Options').tap();
    await audit(page, 'a green’s options', '.ed-inspector');
    await button(page, 'Sculpt').tap();
    await audit(page, 'sculpting');
    await deliver(page, 'drop', released('course.json').replaceAll('"cup"', '"floor"'));
    await button(page, 'Open it in the editor').waitFor();
    await audit(page, 'an unfinished course');
    await page.evaluate((link) => location.assign(link), new URL(released('round.link')).hash);
    await until(page, (now) => now.ready && now.screen === 'replay' && now.verified !== null);
    await audit(page, 'invitation');
  });
});

/** Steps the focus one way, as a player would, until it is on the control. */
async function reach(control, step) {
  await control.waitFor();
  for (let steps = 0; steps < 25 && !(await control.evaluate((it) => it.matches(':focus'))); steps++)
    await step();
  await expect(control).toBeFocused();
}

test('a gamepad alone putts, changes settings, flies, crashes and retries, and may be pulled out', async ({
  page,
}) => {
  const pad = await mockGamepad(page);
  const choose = async (name, way = 'Down') => {
    await reach(button(page, name), () => pad.press(way));
    await pad.press('A');
  };
  await open(page, '#/');
  await pad.plug();
  await choose(/^Minigolf/);
  await arrived(page, 'courses');
  await choose('Play');
  const { heading } = await aiming(page);
  await pad.lean(0.15, 0);
  expect((await frames(page)).heading).toBe(heading);
  await pad.lean(1, 0);
  await until(page, (now, before) => now.heading !== before, heading);
  await pad.lean(0, 0);
  await pad.press('A');
  await inPhase(page, 'power');
  await pad.press('A');
  await until(page, (now) => now.strokes === 1);

  await pad.press('Menu');
  await choose('Settings', 'Right');
  const rumble = page.getByLabel('Gamepad rumble');
  await reach(rumble, () => pad.press('Down'));
  await pad.press('A', 'Up', 'Right');
  await expect(rumble).not.toBeChecked();
  await expect(page.getByLabel('Sensitivity')).toHaveValue('1.05');
  await reach(page.getByLabel('Master'), () => pad.press('Up'));
  await pad.press('Up', 'A');
  await choose('The browser’s language', 'Down');
  await expect(button(page, 'Language English')).toBeFocused();
  await pad.press('Up');
  await choose('Flyer', 'Left');
  await reach(page.getByLabel('Ghost of your best run'), () => pad.press('Down'));
  await pad.press('Down');
  await choose(/^Left, gamepad/, 'Right');
  await pad.press('LS');
  await expect(button(page, 'Left, gamepad: LS')).toBeFocused();
  await pad.press('B');
  await choose('Quit to title', 'Right');
  await arrived(page, 'title');
  await choose(/^Flyer/, 'Right');
  await arrived(page, 'flyer');

  await pad.press('Y');
  await expect(page.getByRole('dialog')).toBeVisible();
  await pad.press('B');
  await pad.press('A');
  await inPhase(page, 'flying');
  await pad.unplug();
  expect((await status(page)).paused).toBe(true);
  await pad.plug();
  // A pause that opens by itself ignores, for a moment, the button that was playing.
  await expect(page.locator('[data-fresh]')).toHaveCount(0);
  await choose('Resume');
  await pad.lean(0, 1);
  await inPhase(page, 'over');
  await pad.lean(0, 0);
  await button(page, /^Fly again/).waitFor();
  // The results ignore the first moments' presses, which were meant for the flight.
  while ((await status(page)).phase === 'over') await pad.press('A');
  await inPhase(page, 'flying');
});

test('a mouse alone, and then keys alone, go from the title into each game and play', async ({ page }) => {
  const { mouse, keyboard } = page;
  await open(page, '#/');
  await button(page, /^Minigolf/).click();
  await button(page, 'Play').click();
  const { heading } = await aiming(page);
  await mouse.move(320, 150);
  await mouse.move(380, 150, { steps: 3 });
  await until(page, (now, before) => now.heading !== before, heading);
  await mouse.click(380, 150);
  await inPhase(page, 'power');
  await mouse.click(380, 150);
  await until(page, (now) => now.strokes === 1);
  await button(page, 'Pause').click();
  await button(page, 'Quit to title').click();
  await button(page, /^Flyer/).click();
  await button(page, /^Take off/).click();
  await inPhase(page, 'flying');
  await mouse.move(300, 200);
  await mouse.down();
  await frames(page);
  await mouse.move(400, 200);
  await until(page, (now) => now.offset > 1);
  await mouse.up();

  const choose = async (name, key = 'ArrowDown') => {
    await reach(button(page, name), () => keyboard.press(key));
    await keyboard.press('Enter');
  };
  await keyboard.press('Escape');
  await choose('Restart', 'Tab');
  await inPhase(page, 'waiting');
  await keyboard.press('Space');
  await keyboard.down('ArrowLeft');
  await until(page, (now) => now.offset < -1);
  await keyboard.up('ArrowLeft');
  await keyboard.press('Escape');
  await choose('Quit to title', 'Tab');
  await arrived(page, 'title');
  await choose('Settings', 'Tab');
  await page.getByRole('dialog').waitFor();
  await keyboard.press('Escape');
  await choose(/^Minigolf/);
  await arrived(page, 'courses');
  await choose('Play');
  await aiming(page);
  await keyboard.press('Space');
  await keyboard.press('Space');
  await until(page, (now) => now.strokes === 1);
});

test('the comfort settings and fullscreen act at once', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, '#/');
  await button(page, 'Settings').click();
  await button(page, 'Comfort').click();
  await page.getByLabel('Reduce motion').check();
  await expect(page.locator(':root')).toContainClass('reduced-motion');
  const height = async () => (await button(page, 'Comfort').boundingBox()).height;
  await expect.poll(height).toBeCloseTo(44, 0);
  await button(page, 'Largest').click();
  await expect.poll(height).toBeCloseTo(44 * 1.3, 0);
  await button(page, 'General').click();
  for (const on of [true, false]) {
    await page.getByLabel('Fullscreen').click();
    await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(on);
  }
});
