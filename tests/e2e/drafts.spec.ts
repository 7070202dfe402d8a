import { readFileSync } from 'node:fs';
import { button, clickCell, settled } from './editor.ts';
import { arrived, deliver, expect, open, skipScene, status, test, until } from './game.ts';

test.use({ viewport: { width: 800, height: 570 } });

/** Runs in the page. */
function fillStorage() {
  Storage.prototype.setItem = () => {
    throw new DOMException('Full', 'QuotaExceededError');
  };
}

test('with storage full, an unfinished course is undone, shared, saved as a file and opened again', async ({
  page,
}) => {
  await skipScene(page);
  await page.addInitScript(fillStorage);
  await open(page, '#/editor');
  const holes = async () => (await status(page)).holes;

  await button(page, 'Course and holes').click();
  // Two quick clicks on one spot would count as a double click.
  for (const x of [14, 28]) await button(page, 'Duplicate').click({ position: { x, y: 20 } });
  expect(await holes()).toBe(3);
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).dblclick();
  expect(await holes()).toBe(2);
  await page.keyboard.press('Control+z');
  expect(await holes()).toBe(3);
  await page.getByRole('textbox', { name: 'Course name' }).fill('Typed');
  await page.keyboard.press('Control+z');
  await expect(page.getByRole('textbox', { name: 'Course name' })).toHaveValue('My course');
  await button(page, 'Build').click();

  await page.keyboard.press('x');
  await clickCell(page, [3, 0, -4]);
  const unfinished = await settled(page);
  expect(unfinished).toMatchObject({ hole: 3, problems: ['It needs a cup'] });
  await button(page, 'Course and holes').click();
  await page.getByRole('dialog').locator('.ed-hole').first().click();
  await button(page, 'Build').click();

  await button(page, 'Not saved here: save it as a file').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save as a file').click(),
  ]);
  const file = readFileSync(await download.path(), 'utf8');
  await button(page, 'This hole').click();
  await expect(button(page, 'Copy link')).toBeVisible();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await button(page, 'Every hole').click();
  await button(page, 'Hole 3: It needs a cup').click();
  expect(await settled(page)).toMatchObject({ hole: 3, brush: 'cup' });

  const reopened = async (opening) => {
    const before = page.url();
    await opening();
    await page.waitForURL((url) => url.href !== before);
    return settled(page);
  };
  await deliver(page, 'drop', file);
  expect(await reopened(() => button(page, 'Open it in the editor').click())).toMatchObject({
    hole: 3,
    tiles: unfinished.tiles,
  });
  for (const name of ['Course and holes', 'My courses', 'Import']) await button(page, name).click();
  await expect(page.getByRole('dialog', { name: 'Import a course' })).toBeVisible();
  expect(await reopened(() => deliver(page, 'drop', file))).toMatchObject({ holes: 3 });

  // A browser sends no paste event after a key press that the page has cancelled.
  await page.evaluate(() =>
    addEventListener('keydown', ({ defaultPrevented }) => Object.assign(window, { defaultPrevented })),
  );
  for (const keys of ['Control+a', 'Control+c', 'Control+v']) await page.keyboard.press(keys);
  await until(page, (now) => now.brush === 'stamp');
  expect(await page.evaluate(() => window.defaultPrevented)).toBe(false);
  await deliver(page, 'paste', link);
  await arrived(page, 'golf');
});
