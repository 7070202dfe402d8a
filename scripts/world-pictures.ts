// npx tsx scripts/world-pictures.ts: draws the course picker's picture of each golf world into public/worlds/.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { WORLDS } from '../src/sim/golf/course/course.ts';
import { launchOptions } from '../tests/e2e/chromium.ts';

const outDir = mkdtempSync(join(tmpdir(), 'birdie-worlds-'));
const site = {
  configFile: false,
  root: 'scripts/world-pictures',
  logLevel: 'error',
  build: { outDir },
} as const;
await build(site);
const server = await preview({ ...site, preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls!.local[0]!);
  for (const world of WORLDS) {
    const address = await page.evaluate<string>(`window.pictureOf('${world}')`);
    const picture = Buffer.from(address.split(',')[1]!, 'base64');
    writeFileSync(`public/worlds/${world}.webp`, picture);
    console.log(`public/worlds/${world}.webp: ${picture.length} bytes`);
  }
} finally {
  await browser.close();
  await server.close();
  rmSync(outDir, { recursive: true });
}
