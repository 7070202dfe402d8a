// npx tsx scripts/icons.ts: draws the app's icons from public/icon.svg, with the margin that a round mask needs.
import { readFileSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tests/e2e/chromium.ts';

const browser = await chromium.launch(launchOptions);
for (const size of [192, 512]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(
    `<body style="margin: 17%; background: #2f7fe0">${readFileSync('public/icon.svg', 'utf8')}`,
  );
  await page.screenshot({ path: `public/icon-${size}.png` });
}
// The browser would build several shaders to draw the vector picture, just when it has most to do.
const page = await browser.newPage();
const picture = await page.evaluate(
  async (svg) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
    await image.decode();
    const canvas = Object.assign(document.createElement('canvas'), { width: 192, height: 192 });
    canvas.getContext('2d')!.drawImage(image, 0, 0, 192, 192);
    return canvas.toDataURL('image/webp', 0.7);
  },
  readFileSync('public/icon.svg', 'utf8'),
);
writeFileSync('src/app/loading-icon.webp', Buffer.from(picture.split(',')[1]!, 'base64'));
await browser.close();
