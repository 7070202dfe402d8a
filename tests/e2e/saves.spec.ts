import { readFileSync } from 'node:fs';
import { migratedSave } from '../app/released-save.ts';
import { released } from '../sim/replay/plays.ts';
import { button } from './editor.ts';
import { expect, frames, open, skipScene, test, until } from './game.ts';
import { aiming, tap } from './golfing.ts';

const SAVE = released('save.json');

test.beforeEach(({ page }) => skipScene(page));

const notices = (page) => page.locator('.notices');

async function openSettings(page, name) {
  await button(page, 'Settings').click();
  await button(page.getByRole('dialog'), name).click();
}

async function importFile(page, text) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Import a save').click(),
  ]);
  await chooser.setFiles({ name: 'save.json', mimeType: 'application/json', buffer: Buffer.from(text) });
}

async function exported(page) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export everything').click(),
  ]);
  return JSON.parse(readFileSync(await file.path(), 'utf8'));
}

test('a key that is taken warns, swaps, works in play, and goes by file to a fresh profile', async ({
  page,
  browser,
  baseURL,
}) => {
  const { keyboard } = page;
  await open(page, '#/golf/meadow/1');
  await keyboard.press('Escape');
  await openSettings(page, 'Golf');
  await button(page, 'Putt, keyboard: Space').click();
  await keyboard.press('Escape');
  await button(page, 'Putt, keyboard: Space').click();
  await keyboard.press('ControlLeft');
  await expect(page.getByRole('alert')).toContainText('belongs to the menus or the browser');
  await keyboard.press('KeyV');
  await expect(page.getByRole('alert')).toContainText('V is already “Overhead view”');
  await expect(page.getByRole('alert')).toBeInViewport();
  await keyboard.press('KeyV');
  await expect(button(page, 'Overhead view, keyboard: Space')).toBeVisible();
  await button(page, 'Done').click();
  await button(page, 'Resume').click();
  for (const strokes of [1, 2]) {
    if (strokes === 2) await page.reload();
    await aiming(page);
    await keyboard.press('Space');
    expect((await frames(page)).phase).toBe('aim');
    await keyboard.press('KeyV');
    await keyboard.press('KeyV');
    await until(page, (now, goal) => now.strokes === goal && now.phase === 'aim', strokes);
  }
  await keyboard.press('Escape');
  await openSettings(page, 'Save');
  const mine = await exported(page);
  expect(mine.parts.settings.data.remaps).toEqual({ golf: { Space: 'KeyV', KeyV: 'Space' } });
  await page.goto('about:blank');

  const other = await browser.newPage({ baseURL, serviceWorkers: 'block' });
  await skipScene(other);
  await open(other, '#/');
  await openSettings(other, 'Save');
  const fresh = await exported(other);
  await importFile(other, SAVE.slice(0, 500));
  await expect(other.getByRole('alert')).toContainText('nothing has changed');
  await importFile(other, JSON.stringify(mine));
  await expect(other.getByRole('alert')).toContainText('has been imported');
  expect(await exported(other)).toEqual(mine);
  await button(other, 'Undo the import').click();
  expect(await exported(other)).toEqual(fresh);
  await other.close();
});

const TROUBLES = {
  blocked: {
    words: 'blocks storage',
    cause: () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      }),
  },
  full: {
    words: 'Storage is full',
    cause: () => {
      for (let size = 2 ** 22, key = 0; size >= 1; ) {
        try {
          localStorage.setItem(String(key++), 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    },
  },
  damaged: {
    words: 'its last good copy is in use',
    cause: () => {
      localStorage.setItem('birdie.golf-settings', '{"version":1,"da');
      localStorage.setItem('birdie.golf-settings.copy', '{"version":1,"data":{"guide":true}}');
    },
  },
};

for (const [trouble, { words, cause }] of Object.entries(TROUBLES)) {
  test(`with storage ${trouble}, the player is told, plays on and can export`, async ({ page }) => {
    await page.addInitScript(cause);
    await open(page, '#/golf/meadow/1');
    await Promise.all([expect(notices(page)).toContainText(words), tap(page)]);
    await page.keyboard.press('Escape');
    await openSettings(page, 'Save');
    const { parts } = await exported(page);
    expect(parts['golf-rounds'].data[0].commands.at(-1)[1].type).toBe('strike');
    expect(parts['golf-settings'].data.guide).toBe(trouble === 'damaged');
  });
}

/** tests/app/save-file.test.ts cuts in at every write. */
test('a page closed partway through an import loses nothing', async ({ page: first, context }) => {
  let page = first;
  await open(page, '#/');
  await openSettings(page, 'Save');
  const empty = JSON.stringify(await exported(page));
  await importFile(page, SAVE);
  await expect(page.getByRole('alert')).toContainText('has been imported');
  for (const writes of [1, 3, 16]) {
    // No close can be timed to one write, so those after it are made to go nowhere.
    await page.evaluate((left) => {
      const { setItem } = Storage.prototype;
      Storage.prototype.setItem = function (key, text) {
        if (left-- > 0) setItem.call(this, key, text);
        else window.cutOff = true;
      };
    }, writes);
    await importFile(page, empty);
    await expect.poll(() => page.evaluate(() => window.cutOff)).toBe(true);
    await page.close();
    page = await context.newPage();
    await skipScene(page);
    await open(page, '#/');
    await expect(notices(page)).toBeEmpty();
    await openSettings(page, 'Save');
    await button(page, 'Undo the import').click();
    expect(await exported(page)).toMatchObject(migratedSave());
  }
});
