import { builtInCourse } from '#content/courses.ts';
import { holeKey } from '#golf/play/progress/scoring.ts';
import { allowStills, audit } from './audit.ts';
import { button } from './editor.ts';
import { arrived, expect, frames, open, skipScene, status, test, until } from './game.ts';
import { aiming, shortRound, tap } from './golfing.ts';

test.beforeEach(({ page }) => skipScene(page));

async function pickUp(page) {
  await aiming(page);
  await page.keyboard.press('KeyP');
  await page
    .getByRole('dialog', { name: 'Pick up the ball?' })
    .getByRole('button', { name: 'Pick up' })
    .click();
  await until(page, ({ scene }) => scene !== 'play');
}

test('a hole is aimed before Rapier arrives, a stroke outlasts a failed download, and the next hole needs no wait', async ({
  page,
}) => {
  let refuse = null;
  const refusal = new Promise((resolve) => {
    refuse = resolve;
  });
  let broken = true;
  await page.route('**/*.wasm*', async (route) => {
    await refusal;
    // A cut-off file fails as a lost connection does, but without an error in the console.
    await (broken ? route.fulfill({ contentType: 'application/wasm', body: '\0asm' }) : route.continue());
  });
  await allowStills(page);
  const start = await open(page, '#/golf/meadow/1');
  await page.keyboard.down('ArrowLeft');
  await until(page, (now, heading) => now.heading !== heading, start.heading);
  await page.keyboard.up('ArrowLeft');
  await page.keyboard.press('Space');
  await page.keyboard.press('Space');
  await expect(page.getByText('Your stroke will follow.')).toBeVisible();
  refuse();
  await expect(page.getByText('could not be downloaded. Your stroke is kept.')).toBeVisible();
  expect((await status(page)).strokes).toBe(0);
  await audit(page, 'missing physics', '.physics-note');
  broken = false;
  await button(page, 'Try again').click();
  await until(page, ({ strokes, physics }) => strokes === 1 && physics === 'ready');

  await until(page, ({ nextHoleReady }) => nextHoleReady);
  await page.locator('#loading').evaluate((screen) => {
    new MutationObserver(() => screen.setAttribute('data-seen', '')).observe(screen, {
      attributeFilter: ['class'],
    });
  });
  await pickUp(page);
  await until(page, ({ hole, ready }) => hole === 2 && ready);
  await expect(page.locator('#loading')).not.toHaveAttribute('data-seen');
});

test('nothing moves behind the scorecard, Restart asks, and a second tab’s strokes are taken up', async ({
  page,
  context,
}) => {
  const holes = { [holeKey('meadow', builtInCourse('meadow').holes[0])]: { strokes: 3, par: 2 } };
  await page.addInitScript(
    (text) => localStorage.setItem('birdie.golf-records', text),
    JSON.stringify({ version: 2, data: { holes } }),
  );
  await open(page, '#/golf/meadow/1');
  await expect(page.getByText('Your best: 3')).toBeVisible();
  await tap(page);
  await aiming(page);
  await page.keyboard.press('KeyC');
  await button(page, 'Back to the hole').evaluate((control) => control.blur());
  const { heading, hash } = await frames(page);
  for (const key of ['KeyR', 'KeyP', 'Space', 'Space']) await page.keyboard.press(key);
  await page.keyboard.press('ArrowLeft', { delay: 50 });
  expect(await frames(page)).toMatchObject({ heading, hash, strokes: 1 });
  await page.keyboard.press('KeyC');
  await button(page, 'Pause').click();
  await button(page, 'Restart').click();
  await expect(page.getByText('Your strokes on this hole will be erased.')).toBeVisible();
  await button(page, 'Cancel').click();
  await button(page, 'Pause').click();

  const second = await context.newPage();
  await skipScene(second);
  await second.goto(page.url());
  expect((await tap(second)).strokes).toBe(2);
  await second.close();
  await button(page, 'Resume').click();
  await until(page, ({ ready, strokes }) => ready && strokes === 2);
  await page.keyboard.press('KeyR');
  await until(page, ({ strokes }) => strokes === 0);
});

test('past midnight the picker has the new daily nine, and lists yesterday’s with its own players', async ({
  page,
}) => {
  await page.clock.setFixedTime('2027-01-31T23:59:00Z');
  await allowStills(page);
  await open(page, '#/golf/daily/1?players=2');
  await pickUp(page);
  await page.evaluate(() => location.assign('#/golf/meadow/1?mode=dash'));
  await until(page, ({ mode }) => mode === 'dash');
  await tap(page);
  await page.evaluate(() => location.assign('#/golf'));
  await arrived(page, 'courses');
  await expect(button(page, /^Daily nine/)).toContainText('31 January');
  await page.clock.setFixedTime('2027-02-01T00:01:00Z');
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(button(page, /^Daily nine/)).toContainText('1 February');

  await button(page, '1 player').click();
  await page.getByLabel('Name of player 1').fill('Newcomer');
  await button(page, 'Done').click();
  await button(page, /2 unfinished rounds/).click();
  await expect(page.getByRole('listitem')).toHaveText([
    /Meadow · Coin dash .* You/,
    /Daily nine · 31 January .* Player 1 +Player 2/,
  ]);
  await audit(page, 'unfinished rounds');
  await button(page, /^Daily nine · 31 January/).click();
  await aiming(page);
  await expect(page.getByLabel('Order of play')).toHaveText(/Player 1.*Player 2/);
  expect(page.url()).toContain('date=2027-01-31');
});

test('a shared course’s result outlasts a reload, and Play again starts afresh', async ({ page }) => {
  await open(page, shortRound());
  await pickUp(page);
  await button(page, 'Play again').waitFor();
  await page.reload();
  expect(await arrived(page, 'golf')).toMatchObject({ phase: 'finished', total: 6 });
  await expect(page.getByTitle('Picked up')).toHaveText('6');
  await button(page, 'Play again').click();
  expect((await aiming(page)).total).toBe(0);
});

test('the second press of a putt, as the dash’s bell rings, does not press Play again', async ({ page }) => {
  await page.clock.install();
  await open(page, '#/golf/meadow/1?mode=dash');
  await page.keyboard.press('Space');
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 10_000));
  while ((await status(page)).scene !== 'results') await page.clock.fastForward(250);
  await page.clock.runFor(100);
  await expect(button(page, 'Play again')).toBeFocused();
  await page.keyboard.press('Space');
  expect(await status(page)).toMatchObject({ scene: 'results', ready: true });
  await page.clock.runFor(1000);
  await page.keyboard.press('Space');
  expect((await status(page)).ready).toBe(false);
});
