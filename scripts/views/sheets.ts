import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { chromium } from '@playwright/test';
import { bundle } from '../../tests/e2e/bundle.ts';
import { launchOptions } from '../../tests/e2e/chromium.ts';
import { isFlightView, parseFlightViews } from './flight-shots.ts';
import { parseViews } from './shots.ts';
import type { Sheet } from './studio.ts';

/** Draws each file's views in a browser. Its extension gives its format. */
export async function saveSheets(
  files: Readonly<Record<string, readonly string[]>>,
  layout: Omit<Sheet, 'type'>,
): Promise<void> {
  const flying = Object.values(files).flat().some(isFlightView);
  const parse: (name: string) => object[] = flying ? parseFlightViews : parseViews;
  const sheets = Object.entries(files).map(([file, names]) => ({ file, views: names.flatMap(parse) }));
  const content = await bundle(new URL(flying ? 'flight-page.ts' : 'page.ts', import.meta.url), 'views');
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
