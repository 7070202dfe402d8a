// npx tsx scripts/pictures/chip.ts: photographs a chip being aimed in the built game, for the manual.
import { frames, open, until } from '../../tests/e2e/game.ts';
import { aiming } from '../../tests/e2e/golfing.ts';
import { withSite } from '../../tests/e2e/site.ts';

await withSite(async (newPage) => {
  // Play runs in a small window, which a software renderer fills far sooner.
  const page = await newPage({ viewport: { width: 480, height: 300 }, reducedMotion: 'reduce' });
  await open(page, '#/golf/meadow/5?chips=1', { quality: 'medium' });
  await aiming(page);
  for (const key of ['x', 'l', 'l', 'l', 'k', 'k', 'k']) await page.keyboard.press(key);
  await until(page, (now) => now.spin === -2 && now.physics === 'ready');
  // An arc is best seen from the side.
  await page.mouse.move(150, 220);
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(300, 220);
  await frames(page);
  await page.mouse.up({ button: 'right' });
  await page.setViewportSize({ width: 960, height: 540 });
  await frames(page, 8);
  await page.screenshot({ path: 'docs/images/chip.jpg', quality: 70, timeout: 0 });
});
