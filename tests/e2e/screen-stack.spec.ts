import { released } from '../sim/replay/plays.ts';
import { button } from './editor.ts';
import {
  arrived,
  deliver,
  difference,
  expect,
  frames,
  open,
  picture,
  skipPixels,
  status,
  test,
  until,
} from './game.ts';
import { aiming, SHORT_ROUND_STROKES, shortRound, tap } from './golfing.ts';

const back = (page) => page.evaluate(() => history.back());
const address = (page) => page.evaluate(() => location.hash);

test('Watch returns to a round’s results, by Close and by Back, and Back closes only the top dialog', async ({
  page,
}) => {
  await skipPixels(page);
  await open(page, '#/');
  await page.evaluate((link) => location.assign(link), shortRound());
  for (let stroke = 0; stroke < SHORT_ROUND_STROKES; stroke++) await tap(page);
  await button(page, 'Play again').waitFor();
  const [{ total, phase }, before] = [await status(page), await address(page)];

  await button(page, 'Watch').click();
  await until(page, (now) => now.ready && now.screen === 'replay' && now.verified);
  await expect(button(page, 'Play again')).toBeHidden();
  await button(page, 'Close the replay').click();
  expect(await arrived(page, 'golf')).toMatchObject({ total, phase });
  expect(await address(page)).toBe(before);

  await button(page, 'Watch').click();
  await until(page, (now) => now.ready && now.screen === 'replay' && now.verified);
  await button(page, 'Share').click();
  await page.getByRole('textbox', { name: 'Link', exact: true }).waitFor();
  await back(page);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect((await frames(page)).screen).toBe('replay');
  await back(page);
  expect(await arrived(page, 'golf')).toMatchObject({ total, phase });
  await expect(button(page, 'Play again')).toBeVisible();
  await back(page);
  await arrived(page, 'title');
});

test('Watch returns to a flight’s results, and a reload keeps the replay', async ({ page }) => {
  await skipPixels(page);
  await open(page, '#/flyer/birdie');
  await page.keyboard.press('Space');
  await page.keyboard.down('ArrowDown');
  const { score, distance } = await until(page, (now) => now.phase === 'over');
  await page.keyboard.up('ArrowDown');
  await button(page, 'Watch').click();
  await arrived(page, 'replay');
  await page.keyboard.press('Escape');
  expect(await arrived(page, 'flyer')).toMatchObject({ phase: 'over', paused: false, score, distance });
  await button(page, 'Watch').click();
  await arrived(page, 'replay');
  await page.reload();
  expect(await arrived(page, 'replay')).toMatchObject({ game: 'flyer', score });
  await button(page, 'Close the replay').click();
  expect(await arrived(page, 'flyer')).toMatchObject({ seed: 'birdie', phase: 'over', score, distance });
});

test('a dropped replay of the other game leaves the hole, its picture and its pause as they were', async ({
  page,
}) => {
  await page.setViewportSize({ width: 400, height: 300 });
  await open(page, '#/golf/aurora/1');
  await tap(page);
  const { ball } = await aiming(page);
  await page.keyboard.press('Escape');
  await until(page, (now) => now.paused);
  const before = await picture(page);
  await deliver(page, 'drop', released('flight.replay.json'));
  expect(await arrived(page, 'replay')).toMatchObject({ paused: false });
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(difference(before, await picture(page))).toBeGreaterThan(30);
  await back(page);
  expect(await arrived(page, 'golf')).toMatchObject({ paused: true, strokes: 1, ball });
  expect(difference(before, await picture(page))).toBeLessThan(4);
  await back(page);
  await until(page, (now) => now.screen === 'golf' && !now.paused);
});
