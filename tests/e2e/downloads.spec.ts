import { expect, test } from '@playwright/test';
import { button } from './editor.ts';
import { arrived, open, skipScene, status, until } from './game.ts';

test('courses and worlds download when they are wanted, and a world that fails does not end the flight', async ({
  page,
}) => {
  const asked = new Set();
  page.on('request', (request) => asked.add(/assets\/([a-z]+)-[\w-]{8}\.js/.exec(request.url())?.[1]));
  const downloaded = () =>
    ['meadow', 'harbour', 'aurora', 'range', 'canyon', 'coast', 'en'].filter((name) => asked.has(name));
  await page.route('**/rapier-*.js*', (route) => route.abort());
  await skipScene(page);

  // Rapier fails until the flight, which must then get it without a reload.
  await open(page, '#/editor');
  expect(downloaded()).toEqual([]);
  await page.evaluate(() => location.assign('#/golf'));
  await arrived(page, 'courses');
  expect(downloaded()).toEqual(['meadow']);
  await page.getByRole('button', { name: /Harbour/ }).click();
  for (const name of ['Practice', 'Play']) await button(page, name).click();
  await expect(page.getByRole('button', { name: /Slipway/ })).toBeVisible();
  expect(downloaded()).toEqual(['meadow', 'harbour']);

  await page.unroute('**/rapier-*.js*');
  await page.route('**/canyon-*.js', (route) => route.abort());
  await page.evaluate(() => location.assign('#/flyer/birdie'));
  await arrived(page, 'flyer');
  expect(downloaded()).toEqual(['meadow', 'harbour']);
  await page.getByRole('button', { name: /Take off/ }).click();
  await expect(page.getByRole('dialog', { name: 'A download failed' })).toBeVisible();
  await expect(button(page, 'Reload and try again')).toBeVisible();
  const { distance } = await status(page);
  for (const name of ['Play on', 'Resume']) await button(page, name).click();
  await until(page, (now, before) => now.distance > before, distance);
  expect(downloaded()).toEqual(['meadow', 'harbour', 'canyon']);
});
