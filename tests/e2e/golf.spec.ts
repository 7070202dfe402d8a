import { readFileSync } from 'node:fs';
import { COIN_DASH, GOLF_GAMES } from '#sim/golf/rules/game.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { readReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { ACE, SHORT, start as startMatch } from '../sim/golf/rules/match.ts';
import { countColours, expect, frames, open, picture, skipPixels, test, until } from './game.ts';
import { aiming, puttWell, tap, touchScreen } from './golfing.ts';

test.use({ viewport: { width: 480, height: 320 } });

// Only the first test looks at the picture.
test.beforeEach(({ page }, { title }) => title.startsWith('a hole is drawn') || skipPixels(page));

async function savedReplay(page) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save replay' }).click();
  return readReplay(readFileSync(await (await download).path()));
}

async function verifySavedReplay(page) {
  return verifyAgainst(GOLF_GAMES, await loadRapier(), await savedReplay(page));
}

test('a hole is drawn', async ({ page }) => {
  await open(page, '#/golf/meadow/1');
  expect(countColours(await picture(page))).toBeGreaterThan(200);
});

test('keys hole out and lead to the next hole, and Node verifies the browser’s replay', async ({ page }) => {
  const start = await open(page, '#/golf/meadow/1');
  expect(start).toMatchObject({ screen: 'golf', phase: 'aim', strokes: 0, hole: 1 });
  await expect(page.getByLabel('Caddie')).toHaveCount(0);
  let now = start;
  while (now.phase === 'aim') now = await puttWell(page);
  expect(now.ball[1]).toBeLessThan(now.cups[0][1]);
  await page.keyboard.press('Space');
  const next = await until(page, ({ hole, ready }) => hole === 2 && ready);
  expect(next).toMatchObject({ phase: 'aim', strokes: 0, total: now.strokes });
  await page.keyboard.press('Escape');
  expect(await verifySavedReplay(page)).toEqual({ ok: true, score: now.strokes });
});

test('two players reach the scorecard, through a reload on each hole', async ({ page }) => {
  const name = '<b>Åsa</b> & co';
  await open(page, '#/golf');
  await page.getByRole('button', { name: '1 player' }).click();
  await page.getByRole('button', { name: 'Add player' }).click();
  await page.getByLabel('Name of player 2').fill(name);
  await page.getByRole('button', { name: 'Done' }).click();
  // The last two holes of the front nine, each played to the stroke limit.
  await page.evaluate(() => location.assign('#/golf/range/8?mode=front&players=2'));
  const limits = [];
  for (const hole of [8, 9]) {
    const { par } = await until(page, (now, goal) => now.hole === goal && now.ready, hole);
    limits.push(par + 5);
    for (let stroke = 1; stroke <= 2 * (par + 5); stroke++) {
      await tap(page);
      // The first player's "Stroke limit" makes way for the second's name.
      if (stroke === 2 * (par + 5) - 1) await expect(page.locator('.banner h2')).toHaveText(name);
      if (stroke !== 3) continue;
      await page.reload();
      expect(await aiming(page)).toMatchObject({ hole, player: 1, strokes: 1 });
    }
    if (hole === 8) await page.getByRole('button', { name: 'Next hole' }).click();
  }
  await until(page, ({ phase }) => phase === 'finished');
  const row = page.getByRole('row').filter({ hasText: name });
  await expect(row.getByRole('cell')).toHaveText([...limits, limits[0] + limits[1]].map(String));
  expect(await verifySavedReplay(page)).toEqual({ ok: true, score: limits[0] + limits[1] });
});

test('practice gives a hint from a worker and an undo, and builds no shader in play', async ({ page }) => {
  const start = await open(page, '#/golf/meadow/1?mode=practice');
  await expect(page.getByLabel('Caddie', { exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'Hint' }).click();
  expect((await until(page, ({ hint }) => hint > 0)).hint).toBeLessThanOrEqual(1);
  await page.keyboard.press('KeyV');
  await tap(page);
  expect((await aiming(page)).ball).not.toEqual(start.ball);
  await page.keyboard.press('KeyU');
  expect(await until(page, ({ strokes }) => strokes === 0)).toMatchObject({
    ball: start.ball,
    shaders: start.shaders,
  });
});

test('a challenge is played in its own mode and under its own rules', async ({ page }) => {
  const { match, putt, send } = startMatch({ holes: [SHORT] }, { game: COIN_DASH, rules: 1 });
  putt(ACE);
  send('next-hole');
  expect(await open(page, `${challengeAddress(match.replay())}?play`)).toMatchObject({
    mode: 'dash',
    coins: 0,
  });
  await expect(page.getByText('Ghost: 5 coins')).toBeVisible();
  await tap(page);
  await page.keyboard.press('Escape');
  const replay = await savedReplay(page);
  expect(replay).toMatchObject({ mode: 'dash', rules: 1 });
  expect(verifyAgainst(GOLF_GAMES, await loadRapier(), replay).ok).toBe(true);
});

test('a refused mouse capture is no error and no stroke, and a pause lets go of the keys', async ({
  page,
}) => {
  await page.addInitScript(() => {
    localStorage.setItem('birdie.golf-settings', JSON.stringify({ version: 1, data: { capture: true } }));
    Element.prototype.requestPointerLock = () =>
      Promise.reject(new DOMException('Too soon', 'SecurityError'));
  });
  await open(page, '#/golf/meadow/1');
  await page.mouse.click(240, 160);
  await until(page, ({ phase }) => phase === 'power');
  await page.mouse.down();
  await page.keyboard.down('ArrowLeft');
  await frames(page);
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await until(page, ({ paused }) => paused);
  await page.mouse.up();
  await page.keyboard.press('Escape');
  const { heading } = await until(page, ({ paused, phase }) => !paused && phase === 'aim');
  expect(await frames(page, 4)).toMatchObject({ heading, strokes: 0 });
});

test.describe('by touch alone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 260, height: 560 } });

  test('Play, look with two fingers and pull to putt, upright and sideways', async ({ page }) => {
    await open(page, '#/golf');
    await page.getByRole('button', { name: 'Play', exact: true }).tap();
    const start = await aiming(page);
    const touch = await touchScreen(page);
    await touch('touchStart', [60, 200], [140, 200]);
    await touch('touchMove', [120, 220], [200, 220]);
    const looked = await touch('touchEnd');
    expect(looked).toMatchObject({ heading: start.heading, strokes: 0, style: 'pull' });
    expect(looked.camera).not.toEqual(start.camera);
    for (const [stroke, viewport] of [page.viewportSize(), { width: 560, height: 260 }].entries()) {
      await page.setViewportSize(viewport);
      await aiming(page);
      const x = viewport.width / 2;
      await touch('touchStart', [x, 120]);
      expect((await touch('touchMove', [x, 152])).power).toBeCloseTo(0.2, 1);
      await touch('touchEnd');
      await until(page, (now, strokes) => now.strokes === strokes, stroke + 1);
    }
  });
});

test('an unknown course or hole leads to the title, with the reason', async ({ page }) => {
  expect((await open(page, '#/golf/meadow/99')).screen).toBe('title');
  await expect(page.getByText('Meadow has no hole "99"')).toBeVisible();
  await page.evaluate(() => location.assign('#/golf/moon/1'));
  await expect(page.getByText('There is no course "moon"')).toBeVisible();
});
