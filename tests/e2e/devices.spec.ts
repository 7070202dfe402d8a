// Long walks with one device alone. Each takes half a minute, so the devices are shared out among the walks.
import { allowStills, audit } from './audit.ts';
import { button, settled, tileAt } from './editor.ts';
import { arrived, expect, open, skipScene, status, test, until } from './game.ts';
import { aiming, SHORT_ROUND_STROKES, shortRound } from './golfing.ts';
import { handsOn } from './hands.ts';

const PHONE = { hasTouch: true, isMobile: true };
const DEVICES = {
  gamepad: ['gamepad', {}],
  keys: ['keys', {}],
  mouse: ['mouse', {}],
  'upright phone': ['finger', { ...PHONE, viewport: { width: 390, height: 844 } }],
  'sideways phone': ['finger', { ...PHONE, viewport: { width: 844, height: 390 } }],
};

const field = (page, name) => page.getByRole('textbox', { name, exact: true });

function walk(title, names, steps) {
  for (const name of names) {
    const [device, options] = DEVICES[name];
    test.describe(name, () => {
      test.use(options);
      test(title, async ({ page }) => {
        await skipScene(page);
        await steps(page, await handsOn(page, device));
      });
    });
  }
}

walk(
  'a party plays the daily nine, then practice and a coin dash',
  ['keys', 'upright phone'],
  async (page, hands) => {
    const leave = async () => {
      await hands.pause();
      await hands.press('Courses');
      await arrived(page, 'courses');
    };
    await open(page, '#/');
    await hands.press('Settings', 'Golf');
    await hands.choose(page.getByLabel('Caddie', { exact: true }));
    await hands.press('Done', 'Open', 'Close', /^Minigolf/, /^Achievements/, 'Done');
    await hands.press('1 player', 'Add player', 'Ball of player 2', 'Done');
    await hands.type(field(page, 'Name of player 2'), 'jo');
    await hands.press('Done', /Daily nine/, 'Play');
    await hands.stroke();
    await expect(page.getByRole('list', { name: 'Order of play' })).toContainText('jo');
    await aiming(page);
    await hands.press('Scorecard', 'Back to the hole');
    await leave();
    await hands.press(/Meadow/, 'Practice', 'Play', /^2 /);
    await hands.press('Overhead view');
    await hands.stroke();
    await hands.press('Undo');
    await until(page, (now) => now.strokes === 0);
    await leave();
    await hands.press('Coin dash', 'Play');
    await hands.stroke();
    await leave();
    await hands.press('Back to the title');
    await arrived(page, 'title');
  },
);

walk(
  'a shared hole is tuned, played out, passed on and watched',
  ['gamepad', 'sideways phone'],
  async (page, hands) => {
    await allowStills(page);
    await open(page, shortRound());
    await aiming(page);
    await expect(page.locator('.hole-name')).toHaveText('Sent Par 1');
    await hands.pause();
    await hands.press('Tuning panel');
    await hands.next(page.getByRole('combobox', { name: 'Preset' }));
    await expect(page.locator('[data-tunable="golf.gravity"] input')).toHaveValue('1.62');
    await hands.press('Reset everything');
    await hands.type(field(page, 'Name'), 'up');
    await hands.press('Save');
    await expect(page.locator('.notices')).toContainText('Saved the preset “up”');
    await hands.press('Close panel', 'Resume');
    for (let stroke = 0; stroke < SHORT_ROUND_STROKES; stroke++) await hands.stroke();
    await button(page, 'Play again').waitFor();
    await audit(page, 'golf results');
    await hands.press('Challenge a friend', 'Close', 'Watch');
    await arrived(page, 'replay');
    await hands.press('Speed 1×', 'Free camera');
    expect(await status(page)).toMatchObject({ speed: 2, freeCamera: true });
    await hands.press('Share', 'Close', 'Close the replay');
    await arrived(page, 'golf');
  },
);

walk(
  'a hole is built, named, proved, shared and tried',
  ['gamepad', 'keys', 'upright phone'],
  async (page, hands) => {
    await open(page, '#/editor');
    await hands.press('All pieces', 'Bumper');
    await hands.build();
    expect(tileAt(await settled(page), [0, 0, -1]).tile).toBe('bumper');
    await hands.press('Undo', 'Course and holes');
    await hands.type(field(page, 'Course name'), 'we');
    await hands.press('Build', 'Prove');
    await until(page, (now) => now.proof === 'proved' && now.course === 'we');
    await hands.press('Share');
    await expect(field(page, 'Link')).toHaveValue(/#\/course\//);
    await hands.press('Close', 'Play');
    await hands.stroke();
    await hands.press('Edit');
    await arrived(page, 'editor');
    await hands.press(
      'Course and holes',
      'Add a hole',
      'Plain lane',
      'Course and holes',
      'My courses',
      'Close',
    );
    expect((await status(page)).holes).toBe(2);
  },
);

walk(
  'every mode is flown, from a typed seed to the hangar',
  ['gamepad', 'mouse', 'sideways phone'],
  async (page, hands) => {
    await open(page, '#/flyer/birdie');
    await hands.press(/birdie/);
    await hands.type(field(page, 'Seed'), 'sky');
    if (await button(page, 'Use this seed').isVisible()) await hands.press('Use this seed');
    await until(page, (now) => now.seed === 'sky');
    const modes = {
      Classic: 'endless',
      Daily: 'daily',
      Journey: 'journey',
      Calm: 'calm',
      '2 players': 'versus',
      Sortie: 'sortie',
    };
    for (const [mode, id] of Object.entries(modes)) {
      await hands.press(mode);
      await until(page, (now, id) => now.ready && now.mode === id, id);
      await hands.press(/^Take off/);
      await hands.fly();
      await hands.pause();
      await hands.press(/^(End flight|Head home)/, mode === 'Sortie' ? /hangar/i : /^Menu/);
    }
    await arrived(page, 'hangar');
    await hands.press('Hold', 'Fly');
    await arrived(page, 'flyer');
  },
);

test('a gamepad is told what the browser refuses it, rebinds the editor, and answers an error', async ({
  page,
}) => {
  await skipScene(page);
  const hands = await handsOn(page, 'gamepad');
  await allowStills(page);
  const counts = (isActive) =>
    page.evaluate(
      (value) => Object.defineProperty(navigator, 'userActivation', { value, configurable: true }),
      { isActive },
    );
  await open(page, '#/');
  await hands.press('Settings');
  expect((await status(page)).sound).not.toBe('waiting');
  await counts(false);
  await hands.choose(page.getByLabel('Fullscreen'));
  await expect(page.locator('.notices')).toContainText('will not do that for a gamepad');
  await counts(true);
  await hands.press('Save');
  await Promise.all([page.waitForEvent('filechooser'), hands.press('Import a save')]);

  await hands.press('Golf', 'Editor', 'Place, gamepad: A');
  await hands.pad.press('X');
  await expect(page.getByRole('alert')).toContainText('X is already “Erase here”');
  await hands.pad.press('X', 'B');
  await hands.press('Build a hole');
  const { tiles } = await settled(page);
  await hands.pad.press('X', 'Left', 'X');
  const built = await settled(page);
  expect(built.tiles).toHaveLength(tiles.length + 1);
  await hands.pad.press('View', 'Down');
  expect((await status(page)).cursor).toEqual(built.cursor);

  await page.evaluate(() => window.dispatchEvent(new ErrorEvent('error', { error: new Error('planted') })));
  await audit(page, 'trouble');
  await hands.reach(button(page, 'Go to the title'));
  await Promise.all([page.waitForEvent('load'), hands.pad.hold('A').catch(() => {})]);
  await arrived(page, 'title');
});
