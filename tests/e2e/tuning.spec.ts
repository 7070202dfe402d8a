import { readFileSync } from 'node:fs';
import { FLYER_FINISHES, FLYER_VIEW_TUNABLES } from '#flyer/view/tunables.ts';
import { GOLF_VIEW_TUNABLES } from '#golf/view/tunables.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { LAYER_DIALS } from '#platform/tunables/finish.ts';
import { bundle } from './bundle.ts';
import { expect, frames, open, skipPixels, status, test, until } from './game.ts';

test('every tunable of a material or the environment changes the very next frame', async ({ page }) => {
  await page.addScriptTag({
    content: await bundle(new URL('tunables-page.ts', import.meta.url), 'tunables'),
  });
  const { 'no tunable': noise, ...changes } = await page.evaluate('tunables.walk()');
  const sets = [
    ENVIRONMENT,
    ...[...GOLF_VIEW_TUNABLES, ...FLYER_VIEW_TUNABLES].filter(({ table }) => 'roughness' in table),
  ];
  // The layers need the material lab, and materials.spec.ts turns them.
  const named = (sets, scene = '') =>
    sets.flatMap(({ id, table }) =>
      Object.keys(table)
        .filter((key) => !(key in LAYER_DIALS))
        .map((key) => `${scene}${id}.${key}`),
    );
  const names = [
    ...named(sets),
    ...named([FLYER_FINISHES.rings], 'fight: '),
    ...named([FLYER_FINISHES.plane, FLYER_FINISHES.paint], 'hangar: '),
  ];
  expect(noise).toBe(0);
  expect(names.filter((name) => !(changes[name] >= 3))).toEqual([]);
});

test('the panel freezes, steps, loads presets, refuses a bad one, and wires every control to its tunable', async ({
  page,
}) => {
  await skipPixels(page);
  await page.setViewportSize({ width: 800, height: 600 });
  await open(page, '#/golf/meadow/1', { quality: 'high' });
  const toolKey = page.locator('.tool kbd').first();
  await expect(toolKey).toBeVisible();
  await page.keyboard.press('Backquote');
  const press = (name) => page.locator('.lil-gui').getByText(name, { exact: true }).click();
  await press('Inspect');
  await expect(toolKey).toBeHidden();
  await press('Freeze');
  const frozen = await frames(page);
  await press('Single step');
  expect((await frames(page, 4)).tick).toBe(frozen.tick + 1);
  await press('Collider wireframes');
  expect((await frames(page)).drawCalls).toBeGreaterThan(frozen.drawCalls);
  await press('Freeze');

  await page.getByRole('combobox', { name: 'Preset' }).selectOption('Moon');
  await until(page, (now) => now.tuned);
  const gravity = page.locator('[data-tunable="golf.gravity"] input');
  await expect(gravity).toHaveValue('1.62');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Import file')]);
  const bad = { format: 'birdie-preset', version: 1, golf: { gravity: 5, bounce: 7 } };
  await chooser.setFiles({
    name: 'bad.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(bad)),
  });
  await expect(page.locator('.notices')).toContainText('"golf" › "bounce"');
  await expect(gravity).toHaveValue('1.62');

  await press('Reset everything');
  const turned = await page.locator('[data-tunable]').evaluateAll((controls) =>
    controls.map((control) => {
      const input = control.querySelector('input, select');
      if (input.type === 'checkbox') input.click();
      else if (input.matches('select')) input.selectedIndex = (input.selectedIndex + 1) % input.length;
      else input.value = input.type === 'color' ? '#123456' : Number(input.value) * 0.9 || 0.5;
      input.dispatchEvent(new Event(input.matches('select') ? 'change' : 'input'));
      return control.dataset.tunable;
    }),
  );
  const [file] = await Promise.all([page.waitForEvent('download'), press('Export file')]);
  const { golf, picture } = JSON.parse(readFileSync(await file.path(), 'utf8'));
  const exported = Object.entries({ golf, ...picture }).flatMap(([id, changes]) =>
    Object.keys(changes).map((key) => `${id}.${key}`),
  );
  expect(turned.length).toBeGreaterThan(80);
  expect(exported.sort()).toEqual(turned.sort());
  expect((await status(page)).screen).toBe('golf');

  // A modal dialog makes the rest of the page inert, but not the panel.
  await page.getByRole('button', { name: 'Pause' }).click();
  await expect(page.locator('dialog:modal')).toBeVisible();
  await press('Save');
  await expect(page.getByRole('combobox', { name: 'Preset' }).locator('option')).toHaveText([
    'Defaults',
    'Moon',
    'Ice rink',
    'Pinball',
    'My preset',
  ]);
  await press('Delete');
  await expect(page.locator('.lil-gui .lil-option .lil-display').first()).toHaveText('Unsaved changes');
});
