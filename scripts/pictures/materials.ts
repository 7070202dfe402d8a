// npx tsx scripts/pictures/materials.ts: photographs the material lab for the manual, after a build.
import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { frames, open, picture } from '../../tests/e2e/game.ts';
import { dropFiles, FELT_POINT } from '../../tests/e2e/materials.ts';
import { withSite } from '../../tests/e2e/site.ts';
import { hdrFile } from '../../tests/lab/materials/skies.ts';

const SIZE = { width: 960, height: 540 };
const CELL = { width: 480, height: 270 };
const ALONE = '#overlay { visibility: hidden !important }';

function image(colourAt: (u: number, v: number) => number[]): Buffer {
  const png = new PNG({ width: 256, height: 256 });
  for (let at = 0; at < 256 * 256; at++)
    png.data.set([...colourAt((at % 256) / 256, Math.floor(at / 256) / 256), 255], 4 * at);
  return PNG.sync.write(png);
}

const wave = (share: number): number => Math.sin(8 * Math.PI * share);
const QUILT = {
  'quilt.png': image((u, v) => (wave(u + v) * wave(u - v) > 0 ? [238, 226, 196] : [44, 92, 150])),
  'quilt_normal.png': image((u, v) => {
    const [one, other] = [u + v, u - v].map(
      (share) => 1 - 2 * (((8 * share) % 1) + 1) + 2 * Number(share >= 0),
    );
    return [128 - 30 * (one! + other!), 128 + 30 * (one! - other!), 245];
  }),
};

/** An evening with bands of cloud. */
function evening(u: number, v: number): number[] {
  const height = Math.max(0, 1 - 2 * v);
  const fromSun = Math.hypot(2 * (u - 0.33), v - 0.42);
  const band = Math.sin(70 * v + 2 * Math.sin(10 * Math.PI * u) + Math.sin(26 * Math.PI * u + 40 * v));
  const glow =
    Math.exp(-7 * height) + 1.5 * Math.exp(-7 * fromSun) + 0.6 * Math.max(0, band) ** 2 * (1 - height);
  return fromSun < 0.008 ? [9000, 5400, 2400] : [0.12 + 1.3 * glow, 0.16 + 0.5 * glow, 0.5 + 0.1 * glow];
}

async function choose(page: Page, tunable: string, label: string): Promise<void> {
  await page.locator(`[data-tunable="${tunable}"] select`).selectOption(label, { force: true });
}

async function save(page: Page, name: string, style = '.notices { display: none }'): Promise<void> {
  await page.screenshot({ path: `docs/images/materials-${name}.jpg`, quality: 62, style, timeout: 0 });
}

await withSite(async (newPage) => {
  const page: Page = await newPage({ viewport: SIZE });
  const sheet: Page = await newPage({ viewport: { width: 960, height: 360 } });
  /** One small picture for each of a list's choices. */
  const saveSheet = async (name: string, list: string, from: number): Promise<void> => {
    const select = page.locator(list);
    let cells = '';
    for (const label of (await select.locator('option').allTextContents()).slice(from)) {
      await select.selectOption(label, { force: true });
      await frames(page);
      const source = PNG.sync.write(await picture(page)).toString('base64');
      cells += `<div style="background: url(data:image/png;base64,${source}) 0 0 / cover">
        <span style="background: #23395b; color: white; padding: 2px 8px">${label}</span></div>`;
    }
    await select.selectOption({ index: 0 }, { force: true });
    const layout =
      'margin: 0; height: 100vh; display: grid; grid: 1fr 1fr / repeat(3, 1fr); font: 15px sans-serif';
    await sheet.setContent(`<body style="${layout}">${cells}</body>`);
    await save(sheet, name);
  };
  const notice = (text: string): Promise<void> => page.locator('.notices').getByText(text).waitFor();

  await open(page, '#/golf/meadow/6', { quality: 'medium' });
  await page.keyboard.press('Backquote');
  await page.getByText('Materials', { exact: true }).click();
  await page.getByText('Pick a surface').click();
  await page.mouse.click(SIZE.width * FELT_POINT[0]!, SIZE.height * FELT_POINT[1]!);
  await page.locator('[data-tunable="meadow-felt.finish"]').waitFor();
  await frames(page);
  await save(page, 'pick');
  await page.setViewportSize(CELL);
  await saveSheet('channels', 'select:has(option:text("Overdraw"))', 1);
  await saveSheet('tone', '[data-tunable="environment.toneMapping"] select', 0);
  await page.setViewportSize(SIZE);

  await choose(page, 'meadow-felt.finish', 'Wet marble');
  await frames(page);
  await save(page, 'finish', ALONE);

  await choose(page, 'meadow-felt.finish', 'As built');
  await dropFiles(page, QUILT, FELT_POINT);
  await notice('normals from');
  await frames(page);
  await save(page, 'image', ALONE);

  for (const name of Object.keys(QUILT)) await page.getByText(`image ${name}`).dispatchEvent('click');
  await choose(page, 'meadow-felt.finish', 'Hammered gold');
  await dropFiles(page, { 'evening.hdr': hdrFile(1024, 512, evening) }, FELT_POINT);
  await notice('The sky is now');
  await frames(page);
  await save(page, 'sky', ALONE);
});
