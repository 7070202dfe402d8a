import { readFile } from 'node:fs/promises';
import { verifyReplay } from '#sim/api/replay.ts';
import { bundle } from './bundle.ts';
import { expectToFit } from './fit.ts';
import { expect, open, skipPixels, test, until } from './game.ts';

test('classic flight loads no combat; a sortie shoots, collects, heads home and verifies in Node', async ({
  page,
}) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  const hasCombat = async () => (await Promise.all(scripts)).some((code) => code.includes('Admiral Puffer'));
  await skipPixels(page);
  await open(page, '#/flyer/birdie');
  expect(await hasCombat()).toBe(false);

  await page.getByRole('button', { name: 'Sortie' }).click();
  const start = await until(page, (now) => now.ready && now.mode === 'sortie');
  expect(start).toMatchObject({ screen: 'flyer', phase: 'waiting', seed: 'birdie', hull: 100 });
  expect(await hasCombat()).toBe(true);

  await page.keyboard.down('Space');
  await until(page, (now) => now.kills > 0 && Object.keys(now.haul).length > 0);
  await page.keyboard.up('Space');
  await page.keyboard.press('Escape');
  await until(page, (now) => now.paused);
  await expectToFit(
    page,
    '.sortie-hud :is(.fly-figure, .sortie-vitals, .sortie-haul li, .sortie-banners > *, button)',
  );
  await page.getByRole('button', { name: 'Head home' }).click();
  const { score, shaders } = await until(page, (now) => now.phase === 'over');
  await expect(page.getByRole('list', { name: 'Salvage brought home' })).toBeVisible();
  expect(shaders).toBe(start.shaders);
  await expectToFit(page);

  const [file] = await Promise.all([page.waitForEvent('download'), page.getByLabel('Save replay').click()]);
  expect(await verifyReplay(await readFile(await file.path()))).toEqual({ ok: true, score });
});

test('a chest keeps the focus through a pause, and its number keys after a stray click', async ({ page }) => {
  const chest = await bundle(new URL('chest-page.ts', import.meta.url), 'chest');
  await skipPixels(page);
  await open(page, '#/flyer/birdie?mode=sortie');
  await page.keyboard.press('Space');
  await until(page, (now) => now.phase === 'flying');
  await page.evaluate(`${chest}; chest.show()`);
  const first = page.locator('.sortie-offer button').first();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Resume' }).waitFor();
  await page.keyboard.press('Digit2');
  await page.keyboard.press('Escape');
  await expect(first).toBeFocused();
  await page.mouse.click(2, 200);
  await page.keyboard.press('Digit2');
  await expect(first).toHaveCount(0);
});
