import { validateBytes } from 'gltf-validator';
import { enterPhotoMode, saved, shoot } from './capture.ts';
import {
  arrived,
  countColours,
  difference,
  expect,
  frames,
  open,
  skipScene,
  status,
  test,
  until,
} from './game.ts';
import { mockGamepad } from './gamepad.ts';
import { aiming, tap, touchScreen } from './golfing.ts';

/** The mean step between neighbouring pixels, which blur lowers. */
function sharpness({ data }) {
  return difference({ data: data.subarray(4) }, { data: data.subarray(0, -4) });
}

function brightness({ data }) {
  return difference({ data }, { data: data.map((value, at) => (at % 4 === 3 ? value : 0)) });
}

test('a photo follows the blur and the hour, and the game is left as it was', async ({ page }) => {
  await page.setViewportSize({ width: 400, height: 300 });
  await open(page, '#/golf/meadow/1');
  const { ball, heading } = await aiming(page);
  await enterPhotoMode(page);
  await expect(page.getByRole('button', { name: 'Pause' })).toBeHidden();
  const plain = await shoot(page);
  expect([plain.width, plain.height]).toEqual([400, 300]);
  expect(countColours(plain)).toBeGreaterThan(100);

  await page.getByRole('slider', { name: 'Blur' }).fill('1');
  await page.getByRole('slider', { name: 'Focus' }).fill('-2');
  await frames(page);
  expect(sharpness(await shoot(page))).toBeLessThan(0.8 * sharpness(plain));
  await page.getByRole('slider', { name: 'Blur' }).fill('0');
  await page.getByRole('slider', { name: 'Time of day' }).fill('23');
  await frames(page);
  expect(brightness(await shoot(page))).toBeLessThan(0.8 * brightness(plain));

  await page.goBack();
  expect(await arrived(page, 'golf')).toMatchObject({ paused: true, ball, heading, strokes: 0 });
  await enterPhotoMode(page);
  expect(difference(await shoot(page), plain)).toBeLessThan(1);
});

test('a clip can be cancelled, and a browser that cannot encode says so', async ({ page }) => {
  await skipScene(page);
  await open(page, '#/golf/meadow/1');
  await aiming(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Save clip' })).toBeDisabled();
  await page.keyboard.press('Escape');
  // A press in the frame that ends the pause is not the game's.
  await until(page, (now) => !now.paused);
  await frames(page);
  await tap(page);
  const { ball } = await aiming(page);

  // An encoder that never has room holds the clip on an early frame.
  await page.evaluate(() => {
    Object.defineProperty(VideoEncoder.prototype, 'encodeQueueSize', { get: () => 1000 });
    VideoEncoder.prototype.encode = () => {};
  });
  await page.keyboard.press('KeyG');
  await until(page, (now) => now.ready && now.clipFramesDone > 0);
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect(await arrived(page, 'golf')).toMatchObject({ paused: true, ball, strokes: 1 });

  await page.addInitScript(() => delete window.VideoEncoder);
  await page.reload();
  await arrived(page, 'golf');
  await page.keyboard.press('KeyG');
  await expect(page.getByText('This browser cannot encode video')).toBeVisible();
  expect(await status(page)).toMatchObject({ screen: 'golf', ball, strokes: 1 });
});

test('fingers, the wheel and a gamepad work photo mode over a split screen, and the editor exports its hole', async ({
  page,
}) => {
  await skipScene(page);
  const pad = await mockGamepad(page);
  await open(page, '#/flyer/birdie?mode=versus');
  const start = await enterPhotoMode(page);
  const touch = await touchScreen(page);
  await touch('touchStart', [100, 150], [200, 150]);
  const slid = await touch('touchMove', [140, 150], [240, 150]);
  await touch('touchEnd');
  expect(slid.camera[0]).toBeLessThan(start.camera[0] - 0.3);
  expect(slid.camera[1]).toBeCloseTo(start.camera[1]);

  await page.mouse.move(150, 150);
  await page.mouse.wheel(0, -500);
  const near = await until(page, (now, focus) => now.focus < 0.6 * focus, slid.focus);

  await pad.lean(0, -1);
  await until(page, (now, z) => now.camera[2] < z - 1, near.camera[2]);
  await pad.lean(0, 0);
  await pad.hold('Right');
  await until(page, (now, hour) => now.hour > hour + 0.2, start.hour);
  await pad.hold('Right', false);
  expect((await saved(page, () => pad.press('A'))).name).toMatch(/^birdie-[\d-]+\.png$/);
  await pad.press('B');
  expect(await arrived(page, 'flyer')).toMatchObject({ phase: 'waiting' });

  await page.evaluate(() => location.assign('#/editor'));
  await arrived(page, 'editor');
  await page.getByRole('button', { name: 'Share' }).click();
  const { name, bytes } = await saved(page, () => page.getByRole('button', { name: 'Hole as glTF' }).click());
  const { issues, info } = await validateBytes(bytes);
  expect([name.endsWith('-1.glb'), issues.numErrors]).toEqual([true, 0]);
  expect(info.totalTriangleCount).toBeGreaterThan(1000);
});
