// Steps in the tuning panel.
import { readFileSync } from 'node:fs';
import { expect } from './game.ts';

export function panelOf(page) {
  const root = page.locator('[data-side-panel]');
  const dial = (id) => root.locator(`[data-tunable="${id}"]`);
  const button = (name) => root.getByRole('button', { name, exact: true });
  const search = (text) => root.getByRole('textbox', { name: 'Search the dials' }).fill(text);
  /** Gives the keys back to the game. */
  const leave = () => page.evaluate(() => document.activeElement.blur());
  return {
    root,
    dial,
    button,
    search,
    leave,
    field: (id) => dial(id).locator('input'),
    async open() {
      await page.keyboard.press('Backquote');
      await root.locator('[data-tunable]').first().waitFor({ state: 'attached' });
    },
    /** Finds a control by searching for its name, and ticks it or types in it. */
    async set(name, value) {
      // Each match shows in the same place, so with no click between them two ticks would be a double click.
      await root.locator('.panel-search').click();
      await search(name);
      const control = root.getByLabel(name, { exact: true }).first();
      await (typeof value === 'boolean' ? control.setChecked(value) : control.fill(String(value)));
      await leave();
    },
    /** The rows of the file that "Save as CSV" gives, by their headings. */
    async csv() {
      await search('csv');
      const [file] = await Promise.all([page.waitForEvent('download'), button('Save as CSV').click()]);
      const [names, ...rows] = readFileSync(await file.path(), 'utf8')
        .trim()
        .split('\r\n');
      const cells = (row) => row.split(',').map((cell, at) => [names.split(',')[at], cell]);
      return rows.map((row) => Object.fromEntries(cells(row)));
    },
    async link() {
      await search('');
      await button('Share link').click();
      const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
      await page.getByRole('button', { name: 'Close', exact: true }).click();
      await expect(page.locator('dialog[open]')).toHaveCount(0);
      return link;
    },
    /** The text of every dial, by its id. */
    values: () =>
      root
        .locator('[data-tunable]')
        .evaluateAll((dials) =>
          Object.fromEntries(
            dials.map((each) => [each.dataset.tunable, each.querySelector('input, select').value]),
          ),
        ),
  };
}
