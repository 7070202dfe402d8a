// These provoke errors on purpose, so they use the plain `test`, which does not fail on them.
import { expect, test } from '@playwright/test';
import { allowStills, audit } from './audit.ts';
import { countColours, open, picture, skipPixels, status, until } from './game.ts';

test('with neither WebGPU nor WebGL2, the page says so plainly', async ({ page }) => {
  await page.addInitScript(() => {
    delete Navigator.prototype.gpu;
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await page.goto('');
  await expect(page.getByRole('dialog')).toContainText('WebGPU or WebGL2');
});

test('a failed download offers a retry, and an unexpected error its details', async ({ page }) => {
  for (const kind of ['js', 'wasm']) {
    await page.route(`**/rapier-*.${kind}`, (route) => route.abort());
    await page.goto(`?renderer=webgl&quality=low&missing=${kind}#/flyer/retry`);
    await expect(page.getByRole('dialog')).toContainText('A download failed');
    await page.unrouteAll();
  }
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Try again' }).click()]);
  expect(await until(page, (now) => now.ready)).toMatchObject({ screen: 'flyer', seed: 'retry' });

  await page.addScriptTag({ content: 'setTimeout(() => { throw new Error("planted"); })' });
  await expect(page.getByRole('dialog')).toContainText('planted');
  await expect(page.getByRole('button', { name: 'Copy details' })).toBeVisible();
});

test('a first script that fails offers a retry, which keeps the address', async ({ page }) => {
  await skipPixels(page);
  await page.route('**/assets/index-*.js', (route) => route.abort());
  await page.goto('?renderer=webgl&quality=low#/flyer/retry');
  await expect(page.getByText('Birdie did not arrive')).toBeVisible();
  await page.unrouteAll();
  await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
  expect(await until(page, (now) => now.ready)).toMatchObject({ screen: 'flyer', seed: 'retry' });
  await expect(page.getByText('Try again')).toHaveCount(0);
});

test('a menu that cannot be downloaded does not end the flight', async ({ page, context }) => {
  await skipPixels(page);
  await allowStills(page);
  await open(page, '#/flyer/birdie');
  await page.keyboard.press('Space');
  await until(page, (now) => now.distance > 5);
  await page.keyboard.press('Escape');
  const { distance } = await until(page, (now) => now.paused);
  await context.setOffline(true);
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Reload and try again' }).click();
  await expect(page.getByRole('alert')).toContainText('still no connection');
  await audit(page, 'a failed download');
  await page.getByRole('button', { name: 'Play on' }).click();
  await expect(page.getByRole('button', { name: 'Settings' })).toBeFocused();
  await page.keyboard.press('Escape');
  await until(page, (now, before) => now.distance > before, distance);
});

test('after a lost context the picture comes back, on the same stroke', async ({ page }) => {
  await open(page, '#/golf/meadow/2');
  await page.keyboard.press('Space');
  await until(page, (now) => now.phase === 'power');
  await page.keyboard.press('Space');
  const before = await until(page, (now) => now.phase === 'aim' && now.strokes > 0);
  const lost = await page.locator('#stage canvas').elementHandle();
  await lost.evaluate((canvas) =>
    canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext(),
  );
  await page.waitForFunction((canvas) => !canvas.isConnected, lost);
  await page.getByRole('button', { name: 'Resume' }).click();
  await until(page, (now) => now.ready && !now.paused);
  expect(await status(page)).toMatchObject({ phase: 'aim', strokes: before.strokes, ball: before.ball });
  expect(countColours(await picture(page))).toBeGreaterThan(200);
});

test('after a lost WebGPU device the flight goes on from the same metre', async ({ page }) => {
  // A page can only destroy its device, which three.js takes as meant, so the loss is reported in the browser's stead.
  await page.addInitScript(() => {
    const lost = () =>
      new Promise((resolve) =>
        Object.assign(window, { loseDevice: () => resolve({ reason: 'unknown', message: 'planted' }) }),
      );
    Object.defineProperty(GPUDevice.prototype, 'lost', { get: lost });
  });
  await page.setViewportSize({ width: 240, height: 240 });
  expect((await open(page, '#/flyer/birdie', { renderer: 'webgpu' })).backend).toBe('webgpu');
  await page.keyboard.press('Space');
  await until(page, (now) => now.distance > 5);
  const lost = await page.locator('#stage canvas').elementHandle();
  const { distance } = await page.evaluate(() => {
    window.loseDevice();
    return window.birdie.status();
  });
  await page.waitForFunction((canvas) => !canvas.isConnected, lost);
  expect(await until(page, (now) => now.ready)).toMatchObject({ backend: 'webgpu', paused: true, distance });
  expect(countColours(await picture(page))).toBeGreaterThan(200);
  await page.getByRole('button', { name: 'Resume' }).click();
  await until(page, (now, before) => now.distance > before, distance);
});
