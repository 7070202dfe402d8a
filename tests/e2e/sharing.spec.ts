import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { verifyParsed } from '#sim/api/verify.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { speedAt } from '#sim/golf/solver/meter.ts';
import { RoutePlanner } from '#sim/golf/solver/route/route.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { readSharedItem } from '#sim/replay/shared-item.ts';
import { rapier, recordFlight, released } from '../sim/replay/plays.ts';
import { button, clickCell, prove, settled, takePiece } from './editor.ts';
import { countColours, deliver, expect, frames, open, skipPixels, status, test, until } from './game.ts';
import { aiming, tap, touchScreen } from './golfing.ts';

const FULL_PULL_PIXELS = 160;

const hashOf = (link) => new URL(link).hash;
const linkShown = (page) => page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
const checked = (page) => until(page, (now) => now.ready && now.screen === 'replay' && now.verified !== null);

/** Pulls back with a finger, on the game's own aim, by as much as leaves the least way to go. */
async function holeOut(page, hole) {
  const sim = new HoleSim(rapier, compileHole(hole));
  const route = new RoutePlanner(sim.hole);
  const touch = await touchScreen(page);
  for (let state = startOfHole(sim.hole); state.balls[0].status !== 'holed'; ) {
    const { heading, strokes } = await aiming(page);
    const [best] = Array.from({ length: 45 }, (_, step) => {
      const pixels = 16 + 3 * step;
      const result = playStroke(sim, state, { speed: speedAt(pixels / FULL_PULL_PIXELS), heading });
      const left =
        { holed: -1, out: Infinity }[result.outcome] ?? route.remaining(result.ball.position, result.state);
      return { pixels, left, state: result.state };
    }).sort((a, b) => a.left - b.left);
    await touch('touchStart', [200, 300]);
    await touch('touchMove', [200, 300 + best.pixels]);
    await touch('touchEnd');
    await until(page, (now, before) => now.strokes > before && now.phase !== 'rolling', strokes);
    state = best.state;
  }
  sim.dispose();
}

test('a hole is built, proved and sent; a friend holes out on a phone, and their challenge verifies', async ({
  page,
  browser,
  baseURL,
}) => {
  await skipPixels(page);
  await page.setViewportSize({ width: 800, height: 570 });
  await open(page, '#/editor');
  await settled(page);
  await page.keyboard.press('8');
  await clickCell(page, [0, 0, -3]);
  await clickCell(page, [0, 0, -1]);
  // Behind the tee, so that the friend's strokes need no timing.
  await takePiece(page, 'slider');
  await clickCell(page, [0, 0, 1]);
  await page.keyboard.press('Escape');
  expect((await prove(page)).proof).toBe('proved');
  await button(page, 'Share').click();
  await expect(page.getByRole('img', { name: 'The link as a QR code' })).toBeVisible();
  const link = await linkShown(page);
  const [hole] = readSharedItem(link).data.holes;
  expect(link.length).toBeLessThan(500);
  expect(hole.tiles.map(({ tile }) => tile)).toEqual(expect.arrayContaining(['gate', 'plate', 'slider']));
  await page.goto('about:blank');

  const phone = await browser.newContext({
    baseURL,
    viewport: { width: 390, height: 700 },
    hasTouch: true,
    isMobile: true,
    serviceWorkers: 'block',
  });
  const friend = await phone.newPage();
  await skipPixels(friend);
  await open(friend, `${hashOf(link)}).`);
  await holeOut(friend, hole);
  const { total } = await until(friend, (now) => now.phase === 'finished');
  await button(friend, 'Challenge a friend').click();
  const challenge = await linkShown(friend);
  await button(friend, 'Close').click();
  await button(friend, 'Keep this course').click();
  await button(friend, 'Edit a copy').click();
  expect((await settled(friend)).tiles).toEqual(hole.tiles);
  await phone.close();

  expect(await verifyParsed(readSharedItem(challenge).claim)).toEqual({ ok: true, score: total });
  await open(page, hashOf(challenge));
  expect(await checked(page)).toMatchObject({ phase: 'invitation', verified: true, score: total });
  await button(page, 'Take the challenge').click();
  await until(page, (now) => now.screen === 'golf');
  await tap(page);
  // The friend's first stroke went further than a tap does.
  await until(page, (now) => now.ghost?.[2] < now.ball[2] - 0.5);
});

test('a flight is shared from its results, watched, and flown against; a boast is not verified', async ({
  page,
}) => {
  await skipPixels(page);
  await open(page, '#/flyer/postcard');
  await page.keyboard.press('Space');
  await until(page, (now) => now.score > 0);
  await page.keyboard.down('ArrowDown');
  const { score } = await until(page, (now) => now.phase === 'over');
  await page.keyboard.up('ArrowDown');
  await button(page, 'Challenge a friend').click();
  const link = await linkShown(page);
  await page.keyboard.press('r');
  await page.keyboard.press('Escape');
  expect(await frames(page)).toMatchObject({ phase: 'over', paused: false });

  await button(page, 'Watch').click();
  const { ticks } = await checked(page);
  await page.keyboard.press('Space');
  await until(page, (now) => now.phase === 'paused' || now.phase === 'ended');
  await page.getByRole('slider').click();
  const middle = await until(
    page,
    (now, ticks) => now.phase !== 'winding' && Math.abs(now.tick / ticks - 0.5) < 0.05,
    ticks,
  );
  await page.mouse.move(300, 200);
  await page.mouse.down();
  await page.mouse.move(500, 220);
  await page.mouse.up();
  await page.keyboard.press('ArrowUp');
  const turned = await until(page, (now) => now.freeCamera && now.speed === 2);
  expect(turned.tick).toBe(middle.tick);
  expect(Math.abs(turned.camera[0] - middle.camera[0])).toBeGreaterThan(5);
  await page.keyboard.press('Space');
  expect(await until(page, (now) => now.phase === 'ended')).toMatchObject({
    verified: true,
    score,
    tick: ticks,
  });

  await button(page, 'Play against it').click();
  await until(page, (now) => now.ready && now.screen === 'flyer');
  expect(await status(page)).toMatchObject({ seed: 'postcard', ghost: true });
  await expect(page.getByText(`The challenge: beat ${score}`)).toBeVisible();

  const { claim } = readSharedItem(link);
  await deliver(page, 'paste', challengeAddress({ ...claim, result: { ...claim.result, score: 9000 } }));
  expect(await checked(page)).toMatchObject({ verified: false });
  await expect(page.getByRole('alert')).toContainText(`claims a score of 9,000, but gives ${score}`);
});

test('a bad drop loses nothing, a cut-off link says so, and a replay of other rules plays from its path', async ({
  page,
}) => {
  await skipPixels(page);
  await open(page, hashOf(released('course.link')));
  await tap(page);
  await deliver(page, 'drop', released('course.json').replace('"ramp"', '"<script>"'));
  await expect(page.getByRole('alert')).toContainText(
    'Hole 2, tile 2. Field "tile": "<script>" is not a known name.',
  );
  await deliver(page, 'paste', released('round.link').slice(0, 200));
  await expect(page.getByRole('alert')).toContainText('cut off');
  expect(await status(page)).toMatchObject({ screen: 'golf', strokes: 1 });

  const old = (name) => released(`${name}.replay.json`).replace(/"rules": \d+/, '"rules": 0');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'old.json', mimeType: 'application/json', buffer: Buffer.from(old('round')) });
  expect(await checked(page)).toMatchObject({ game: 'golf', verified: false });
  await expect(page.getByRole('alert')).toContainText('version 0 of the rules');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByText('Hole 2 · Par 3 · 2 strokes')).toBeVisible();
  await deliver(page, 'drop', old('flight'));
  await until(page, (now) => now.game === 'flyer' && now.verified === false && now.tick > 10);
  await deliver(page, 'drop', released('sortie.replay.json'));
  await until(page, (now) => now.mode === 'sortie' && now.tick > 10);
});

test('a result is saved as a picture of the scene', async ({ page }) => {
  await open(page, challengeAddress(recordFlight()));
  await checked(page);
  await button(page, 'Watch it').click();
  await button(page, 'Share').click();
  const saved = page.waitForEvent('download');
  await button(page, 'Save picture').click();
  const file = await saved;
  const card = PNG.sync.read(readFileSync(await file.path()));
  expect([file.suggestedFilename(), card.width]).toEqual([
    expect.stringMatching(/^birdie-weave-\d+\.png$/),
    1200,
  ]);
  const rows = (count) => count * card.width * 4;
  expect(countColours({ data: card.data.subarray(rows(150), rows(400)) })).toBeGreaterThan(100);
});
