import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { chromium } from '@playwright/test';
import { bundle } from '../../tests/e2e/bundle.ts';
import { launchOptions } from '../../tests/e2e/chromium.ts';
import type { Sheet } from './page.ts';
import { parseViews } from './shots.ts';

/** Draws each file's views in a browser. Its extension gives its format. */
export async function saveSheets(
  files: Readonly<Record<string, readonly string[]>>,
  layout: Omit<Sheet, 'type'>,
): Promise<void> {
  const sheets = Object.entries(files).map(([file, names]) => ({ file, views: names.flatMap(parseViews) }));
  const content = await bundle(new URL('page.ts', import.meta.url), 'views');
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage();
    page.on('console', (message) => console.log(message.text()));
    page.on('pageerror', (error) => console.error(error));
    await page.addScriptTag({ content });
    for (const { file, views } of sheets) {
      const sheet = { ...layout, type: `image/${extname(file).slice(1).replace('jpg', 'jpeg')}` };
      const data = await page.evaluate<string>(
        `views.drawSheet(${JSON.stringify(views)}, ${JSON.stringify(sheet)})`,
      );
      writeFileSync(file, Buffer.from(data.split(',')[1]!, 'base64'));
      console.log(file);
    }
  } finally {
    await browser.close();
  }
}
