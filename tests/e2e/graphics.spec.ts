// Devices that differ from ours, and what is drawn when nothing needs to be.
import { arrived, expect, open, skipScene, status, test, until } from './game.ts';

/** Gives the page a display of exactly 60 Hz, however slowly this machine draws. */
function steadyDisplay() {
  const request = requestAnimationFrame.bind(window);
  let lastTime = 0;
  window.refreshes = 0;
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      if (time !== lastTime) window.refreshes++;
      lastTime = time;
      callback((window.refreshes * 1000) / 60);
    });
}

function framesInOneSecond(page) {
  return page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const before = window.birdie.status().frames;
    for (let refresh = 0; refresh < 60; refresh++) await new Promise(requestAnimationFrame);
    return window.birdie.status().frames - before;
  });
}

test('menus, a pause, a hidden tab and the frame limit draw less, and a new pixel ratio stays sharp', async ({
  page,
}) => {
  await skipScene(page);
  await page.addInitScript(steadyDisplay);
  await open(page, '#/');
  expect(await framesInOneSecond(page)).toBe(30);
  await page.evaluate(() => location.assign('#/golf/meadow/1'));
  await arrived(page, 'golf');
  expect(await framesInOneSecond(page)).toBe(60);

  const { width, height } = page.viewportSize();
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setDeviceMetricsOverride', {
    width,
    height,
    deviceScaleFactor: 1.25,
    mobile: false,
  });
  await expect(page.locator('#stage canvas')).toHaveJSProperty('width', Math.floor(width * 1.25));

  await page.keyboard.press('Escape');
  await until(page, (now) => now.paused);
  expect(await framesInOneSecond(page)).toBeLessThanOrEqual(5);
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByLabel(/30 frames a second/).check();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Resume' }).click();
  await until(page, (now) => !now.paused);
  expect(await framesInOneSecond(page)).toBe(30);

  await page.evaluate(() => Object.defineProperty(document, 'hidden', { value: true }));
  expect(await framesInOneSecond(page)).toBe(0);
});

test("WebGPU's compatibility mode gets WebGL2", async ({ page }) => {
  await skipScene(page);
  await page.addInitScript(() => {
    const { has } = GPUSupportedFeatures.prototype;
    GPUSupportedFeatures.prototype.has = function (name) {
      window.askedForWebGpu = true;
      return name !== 'core-features-and-limits' && has.call(this, name);
    };
  });
  expect((await open(page, '#/', { renderer: 'webgpu' })).backend).toBe('webgl');
  expect(await page.evaluate(() => window.askedForWebGpu)).toBe(true);
});

for (const [what, method] of [
  ['a texture', 'createTexture'],
  ['a pipeline', 'createRenderPipeline'],
]) {
  test(`when WebGPU refuses ${what}, the game goes on in WebGL2`, async ({ context }) => {
    // The refusal is logged as an error, which the usual page would fail on.
    const page = await context.newPage();
    await skipScene(page);
    await page.addInitScript((method) => {
      const create = GPUDevice.prototype[method];
      GPUDevice.prototype[method] = function (wanted) {
        return create.call(this, { ...wanted, sampleCount: 3, multisample: { count: 3 } });
      };
    }, method);
    await open(page, '#/golf/meadow/1', { renderer: 'webgpu' });
    expect(await until(page, (now) => now.ready && now.backend === 'webgl')).toMatchObject({
      screen: 'golf',
    });
    await expect(page.getByText('Birdie now uses WebGL2')).toBeVisible();
  });
}

test('the benchmark times both games, says what the browser lacks, and gives the graphics back', async ({
  page,
}) => {
  await skipScene(page);
  await page.addInitScript(() => delete Navigator.prototype.gpu);
  await page.goto('?quality=low#/benchmark');
  await until(page, (now) => now.finished && now.ready);
  const figures = String.raw`: \d+\.\d / \d+\.\d / [\d,]+\.\d\s+`;
  await expect(page.locator('.report')).toContainText(
    new RegExp(
      String.raw`WebGL2 · Low · \d+×\d+\s+Golf by day${figures}Golf by night${figures}Flyer${figures}`,
    ),
  );
  await expect(page.locator('.report')).toContainText('cannot run Birdie on WebGPU');
  await page.getByRole('button', { name: 'Run again' }).click();
  await until(page, (now) => now.ready && now.finished === false);
  await page.getByRole('button', { name: 'Stop' }).click();
  await page.getByRole('button', { name: 'Menu' }).click();
  await arrived(page, 'title');
  expect((await status(page)).quality).toBe('low');
});
