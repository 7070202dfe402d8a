import { button } from './editor.ts';
import { arrived, deliver, expect, open, skipScene, test, until } from './game.ts';
import { handsOn } from './hands.ts';

test.beforeEach(({ page }) => skipScene(page));

/** Every press from the title, and the sign of having arrived. */
const WAYS = {
  putt: [[/^Minigolf/, 'Play'], (page) => until(page, (now) => now.screen === 'golf' && now.phase === 'aim')],
  fly: [
    [/^Flyer/, /^Take off/],
    (page) => until(page, (now) => now.mode === 'journey' && now.phase === 'flying'),
  ],
  friends: [['Play with friends'], (page) => arrived(page, 'room')],
  editor: [['Build a hole'], (page) => arrived(page, 'editor')],
  lab: [['Physics lab'], (page) => page.getByText('Golf physics', { exact: true }).waitFor()],
};

// A scene takes seconds to load, so the ways are shared out among the devices. access.spec.ts takes each device
// into golf, and checks that a finger and a D-pad reach every button of the title.
const DEVICES = { finger: ['fly'], keys: ['lab'], mouse: ['putt', 'friends'], gamepad: ['editor'] };

for (const [device, ways] of Object.entries(DEVICES)) {
  test.describe(device, () => {
    if (device === 'finger')
      test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 640 } });

    test(`from an empty profile, a stranger finds Today and: ${ways}`, async ({ page }) => {
      const hands = await handsOn(page, device);
      // The simulated players are not wanted here.
      await page.route('**/targets.worker-*', (route) => route.fulfill({ contentType: 'text/javascript' }));
      await open(page, '#/');
      for (const [[first]] of Object.values(WAYS))
        await expect(button(page, first)).toBeInViewport({ ratio: 1 });
      await hands.press(/^Today/);
      await page.getByRole('dialog', { name: 'Today' }).waitFor();
      await hands.press('Close');
      for (const [presses, arrival] of ways.map((way) => WAYS[way])) {
        await page.evaluate(() => location.assign('#/'));
        await arrived(page, 'title');
        await hands.press(...presses);
        await arrival(page);
      }
    });
  });
}

test('Today works out targets, follows midnight, flies a past day, and gives a text that opens as a challenge', async ({
  page,
}) => {
  await page.clock.setFixedTime('2027-01-02T23:59:00Z');
  await page.addInitScript(() => {
    navigator.clipboard.writeText = async (copied) => void Object.assign(window, { copied });
    const rounds = { 'daily/2027-01-01': { strokes: 25, par: 26 } };
    localStorage['birdie.golf-records'] ??= JSON.stringify({ version: 1, data: { rounds } });
  });
  const flight = page.getByRole('region', { name: 'Daily flight' });
  await open(page, '#/today');
  await expect(page.getByText('1 day in a row')).toBeVisible();
  await expect(flight.getByRole('listitem')).toHaveText(['Bronze 1,050', 'Silver 10,400', 'Gold 73,600']);
  await expect(page.getByRole('list', { name: 'Targets in strokes' })).toHaveText(/28.*26.*19/, {
    timeout: 120_000,
  });

  await page.clock.setFixedTime('2027-01-03T02:00:00Z');
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(page.getByRole('heading', { name: '3 January 2027' })).toBeVisible();
  await expect(page.getByText('No streak yet')).toBeVisible();
  await button(page, '2 January 2027').click();
  await expect(page.getByText('does not count for your streak')).toBeVisible();
  await flight.getByRole('button', { name: 'Play' }).click();
  expect(await arrived(page, 'flyer')).toMatchObject({ seed: 'daily-2027-01-02' });
  await button(page, /^Take off/).click();
  await until(page, (now) => now.phase === 'flying');
  for (const name of ['Pause', 'End flight', /Bronze at 1,050 points/, 'Copy text'])
    await button(page, name).click();
  await button(page, 'Copied').waitFor();
  const text = await page.evaluate(() => window.copied);
  expect(text).toMatch(/^✈️ Birdie · Daily flight · 2 Jan 2027\n\d+ points.*\nhttp.*#\/challenge\/[\w-]+$/);
  await button(page, 'Close').click();
  await deliver(page, 'paste', text);
  await until(page, (now) => now.screen === 'replay' && now.verified === true);
});
