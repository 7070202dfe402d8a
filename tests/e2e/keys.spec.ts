import { expect, frames, open, skipScene, status, test, until } from './game.ts';

test('on AZERTY the key in the place of W works and is shown as Z, and a change of tab lets go of it', async ({
  page,
  context,
}) => {
  await skipScene(page);
  await page.setViewportSize({ width: 1000, height: 500 });
  await open(page, '#/golf/meadow/1');
  const height = (await until(page, (now) => now.scene === 'play')).camera[1];
  const devtools = await context.newCDPSession(page);
  await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', code: 'KeyW', key: 'z' });
  await expect(page.locator('.prompts').getByText('Z', { exact: true })).toBeVisible();
  await until(page, (now, before) => now.camera[1] > before + 0.2, height);

  // The keys are released in the other tab, so the page never hears of it.
  await page.keyboard.down('ArrowRight');
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    delete document.hidden;
  });
  const { paused, heading } = await frames(page);
  expect(paused).toBe(true);
  await page.getByRole('button', { name: 'Resume' }).click();
  await frames(page, 4);
  expect(await status(page)).toMatchObject({ paused: false, heading, strokes: 0 });
});
