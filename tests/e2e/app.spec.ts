import {
  countColours,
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

test('the title leads to both games by keys, and Quit leads back', async ({ page }) => {
  await skipPixels(page);
  await open(page, '#/');
  await expect(page.getByRole('button', { name: /Minigolf/ })).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await until(page, (now) => now.ready && now.screen === 'flyer');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Quit to title' }).click();
  await until(page, (now) => now.ready && now.screen === 'title');
  await page.keyboard.press('Enter');
  await until(page, (now) => now.ready && now.screen !== 'title');
  expect(page.url()).toMatch(/#\/golf$/);
});

test('an unknown address, course or hole leads to the title with a notice, as text', async ({ page }) => {
  await skipPixels(page);
  await open(page, '#/<b>nowhere</b>');
  await expect(page.locator('.notices')).toContainText('<b>nowhere</b>');
  for (const [hash, words] of [
    ['#/golf/moor/1', 'moor'],
    ['#/golf/meadow/99', '99'],
  ]) {
    await page.evaluate((hash) => location.assign(hash), hash);
    await expect(page.locator('.notices')).toContainText(words);
    expect((await status(page)).screen).toBe('title');
  }
});

test('losing focus pauses, and leaves no key held', async ({ page }) => {
  await skipPixels(page);
  await open(page, '#/golf/meadow/1');
  const start = await status(page);
  await page.keyboard.down('ArrowRight');
  await until(page, (now, heading) => now.heading !== heading, start.heading);
  // The release happens in another window, so the page never hears of it.
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  const paused = await frames(page);
  expect(paused.paused).toBe(true);
  expect((await frames(page)).tick).toBe(paused.tick);
  await page.getByRole('button', { name: 'Resume' }).click();
  expect(await frames(page, 4)).toMatchObject({
    paused: false,
    heading: paused.heading,
    strokes: 0,
    phase: 'aim',
  });
});

test('volumes are remembered, and the canvas follows the window', async ({ page }) => {
  await skipPixels(page);
  await open(page, '#/');
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('slider', { name: 'Music' }).fill('0.25');
  await page.reload();
  await until(page, (now) => now.ready);
  await page.setViewportSize({ width: 300, height: 500 });
  await frames(page);
  expect(await page.locator('#stage canvas').evaluate(({ width, height }) => [width, height])).toEqual([
    300, 500,
  ]);
  await page.getByRole('button', { name: 'Settings' }).click();
  await expect(page.getByRole('slider', { name: 'Music' })).toHaveValue('0.25');
});

for (const hash of ['#/golf/meadow/1', '#/flyer/birdie']) {
  test(`both backends draw the same picture of ${hash}`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 200 });
    const pictures = [];
    for (const renderer of ['webgl', 'webgpu']) {
      expect((await open(page, hash, { renderer })).backend).toBe(renderer);
      pictures.push(await picture(page));
      expect(countColours(pictures.at(-1))).toBeGreaterThan(200);
    }
    // Water, clouds and leaves have moved on by different times.
    expect(difference(...pictures)).toBeLessThan(8);
  });
}

test('a null adapter falls back to WebGL2', async ({ page }) => {
  await page.addInitScript(() => Object.assign(navigator.gpu, { requestAdapter: async () => null }));
  expect((await open(page, '#/', { renderer: 'webgpu' })).backend).toBe('webgl');
  expect(countColours(await picture(page))).toBeGreaterThan(200);
});
