import { hdrFile, violetSky } from '../lab/materials/skies.ts';
import { bundle } from './bundle.ts';
import { arrived, difference, expect, frames, open, picture, status, test } from './game.ts';
import { dropFiles, FELT_POINT, magentaShare, plainPng, restyleFelt } from './materials.ts';

test('the material lab picks, restyles and shows channels, and changes nothing else', async ({ page }) => {
  await page.addScriptTag({ content: await bundle(new URL('materials-page.ts', import.meta.url), 'lab') });
  const { unchanged, picked, channels, changed, sandChanged } = await page.evaluate('lab.golf("webgl")');
  expect(Object.entries(unchanged).filter(([, pixels]) => pixels > 0)).toEqual([]);
  expect(Object.entries(changed).filter(([, pixels]) => pixels < 20)).toEqual([]);
  expect(sandChanged).toBe(true);
  expect(picked).toEqual(['golf-sand', 'meadow-felt', 'golf-ice']);

  const offBy = ({ felt }, colour) => Math.max(...felt.map((value, at) => Math.abs(value - colour[at])));
  expect(offBy(channels.albedo, [0x4f, 0xab, 0x50])).toBeLessThan(20);
  expect(offBy(channels.normals, [128, 255, 128])).toBeLessThan(20);
  expect(offBy(channels.roughness, [235, 235, 235])).toBeLessThan(6);
  expect(offBy(channels.shadows, [255, 255, 255])).toBeLessThan(6);
  expect(offBy(channels.occlusion, [255, 255, 255])).toBeLessThan(6);
  expect(offBy(channels.overdraw, [20, 41, 107])).toBeLessThan(6);
  expect(Object.entries(channels).filter(([, { shades }]) => shades < 10)).toEqual([]);

  const fight = await page.evaluate('lab.sortie("webgl")');
  expect(fight).toMatchObject({ picked: 'flyerRings', sky: undefined });
  expect(fight.changed).toBeGreaterThan(20);
});

test('a dropped image and sky outlast a reload, bad files change nothing, and a click picks', async ({
  page,
}) => {
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  const labAsked = () => asked.some((url) => /\/lab-[^/]*\.js/.test(url));
  await page.setViewportSize({ width: 720, height: 240 });
  await open(page, '#/golf/meadow/1');
  const plain = await picture(page);
  expect(magentaShare(plain)).toBe(0);
  expect(labAsked()).toBe(false);
  await page.keyboard.press('Backquote');
  await restyleFelt(page);
  expect(labAsked()).toBe(true);

  const sky = hdrFile(128, 64, violetSky);
  const bad = { 'cut.png': plainPng([0, 0, 0], 64).subarray(0, 70), 'cut.hdr': sky.subarray(0, 5000) };
  for (const [name, bytes] of Object.entries(bad)) {
    await dropFiles(page, { [name]: bytes }, FELT_POINT);
    await expect(page.locator('.notices')).toContainText(`${name} was not used, and nothing has changed.`);
  }
  expect(magentaShare(await picture(page))).toBeGreaterThan(0.05);
  await dropFiles(page, { 'violet.hdr': sky }, FELT_POINT);
  await expect(page.locator('.notices')).toContainText('The sky is now violet.hdr.');

  await page.reload();
  await arrived(page, 'golf');
  await expect.poll(async () => magentaShare(await picture(page))).toBeGreaterThan(0.05);
  await page.keyboard.press('Backquote');
  const panel = page.locator('.lil-gui.lil-root');
  await panel.getByText('Materials', { exact: true }).click();
  await panel.getByText('Pick a surface').click();
  await page.mouse.dblclick(720 * FELT_POINT[0], 240 * FELT_POINT[1]);
  await panel.getByText('Remove colour image magenta.png').click();
  await page.locator('[data-tunable="meadow-felt.finish"] select').selectOption('Velvet');
  await expect(page.locator('[data-tunable="meadow-felt.sheen"] input')).toHaveValue('1.00');
  await page.locator('[data-tunable="meadow-felt.finish"] select').selectOption('As built');
  await frames(page);
  const underViolet = difference(plain, await picture(page));
  await panel.getByText('Remove sky violet.hdr').dispatchEvent('click');
  await expect.poll(async () => difference(plain, await picture(page))).toBeLessThan(underViolet / 3);
  expect(await page.evaluate(() => localStorage['birdie.has-images'])).toBeUndefined();
  expect((await status(page)).strokes).toBe(0);
});
