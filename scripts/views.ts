// Draws chosen views of the built-in holes on one sheet, with no build: `npx tsx scripts/views.ts --help`.
// With no views it makes the contact sheet of every tee.
import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { chromium } from '@playwright/test';
import { Command, Option } from 'commander';
import { COURSES } from '#content/courses.ts';
import { QUALITY_LEVELS } from '#platform/render/quality.ts';
import { bundle } from '../tests/e2e/bundle.ts';
import { launchOptions } from '../tests/e2e/chromium.ts';
import type { Sheet } from './views/page.ts';
import { parseViews, VIEW_HELP } from './views/shots.ts';

const command = new Command('views')
  .argument('[views...]', VIEW_HELP)
  .option('--out <file>', 'a .png, .jpg or .webp file', 'docs/images/tees.jpg')
  .option('--size <pixels>', 'of each view', '400x225')
  .option('--columns <count>', 'views in a row', '6')
  .addOption(new Option('--quality <level>').choices(QUALITY_LEVELS).default('low'))
  .option('--no-labels')
  .parse();
const { out, size, columns, quality, labels } = command.opts();
const everyTee = COURSES.map(({ id }) => id).filter((id) => id !== 'range');
const views = (command.args.length > 0 ? command.args : everyTee).flatMap(parseViews);
const [width, height] = size.split('x').map(Number);
const type = `image/${extname(out).slice(1).replace('jpg', 'jpeg')}`;
const sheet: Sheet = { width, height, columns: Number(columns), quality, type, labelled: labels };

const content = await bundle(new URL('views/page.ts', import.meta.url), 'views');
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage();
  page.on('console', (message) => console.log(message.text()));
  page.on('pageerror', (error) => console.error(error));
  await page.addScriptTag({ content });
  const data = await page.evaluate<string>(
    `views.drawSheet(${JSON.stringify(views)}, ${JSON.stringify(sheet)})`,
  );
  writeFileSync(out, Buffer.from(data.split(',')[1]!, 'base64'));
  console.log(out);
} finally {
  await browser.close();
}
