import { enterPhotoMode, shoot } from './capture.ts';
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
import { aiming, tap } from './golfing.ts';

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
