import { saveClip, savePhoto } from './capture.ts';
import { countColours, difference, expect, open, picture, skipScene, test, until } from './game.ts';
import { aiming, tap } from './golfing.ts';
import { magentaShare, restyleFelt } from './materials.ts';
import { panelOf } from './panel.ts';

test('a restyled, retuned hole travels as a link, a photo and a clip', async ({ page, browser }) => {
  test.setTimeout(300_000);
  await open(page, '#/golf/meadow/1');
  await aiming(page);
  const panel = panelOf(page);
  await panel.open();
  expect(magentaShare(await picture(page))).toBe(0);
  await restyleFelt(page);
  expect(magentaShare(await picture(page))).toBeGreaterThan(0.1);

  await panel.set('Gravity (m/s²)', 6.5);
  await until(page, (now) => now.tuned);
  const [link, dials] = [await panel.link(), await panel.values()];
  expect(dials['golf.gravity']).toBe('6.50');
  await panel.button('Close panel').click();

  await page.setViewportSize({ width: 320, height: 200 });
  await tap(page);
  await aiming(page);
  const photo = await savePhoto(page);
  expect(countColours(photo)).toBeGreaterThan(50);
  expect(magentaShare(photo)).toBeGreaterThan(0.1);
  const { frames } = await saveClip(page);
  expect(magentaShare(frames[0])).toBeGreaterThan(0.05);
  expect(difference(frames[0], frames.at(-1))).toBeGreaterThan(1);
  await page.close();

  const friend = await browser.newPage();
  await skipScene(friend);
  await open(friend, new URL(link).hash);
  await expect(friend.getByRole('dialog', { name: 'A shared tuning' })).toContainText('Gravity (m/s²)6.5');
  await friend.getByRole('button', { name: 'Try it' }).click();
  expect(await aiming(friend)).toMatchObject({ course: 'meadow', hole: 1, tuned: true });
  const theirs = panelOf(friend);
  await theirs.open();
  expect(await theirs.values()).toEqual(dials);
  await friend.close();
});
