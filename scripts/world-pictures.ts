// npx tsx scripts/world-pictures.ts: draws the course picker's picture of each golf world into public/worlds/.
import { writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { WORLDS } from '../src/sim/golf/course/course.ts';
import { bundle } from '../tests/e2e/bundle.ts';
import { launchOptions } from '../tests/e2e/chromium.ts';

const content = await bundle(new URL('world-pictures-page.ts', import.meta.url), 'pictures');
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage();
  await page.addScriptTag({ content });
  for (const world of WORLDS) {
    const address = await page.evaluate<string>(`pictures.pictureOf('${world}')`);
    const picture = Buffer.from(address.split(',')[1]!, 'base64');
    writeFileSync(`public/worlds/${world}.webp`, picture);
    console.log(`public/worlds/${world}.webp: ${picture.length} bytes`);
  }
} finally {
  await browser.close();
}
