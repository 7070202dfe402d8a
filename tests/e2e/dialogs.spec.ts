import { button } from './editor.ts';
import { deliver, expect, frames, open, skipScene, test } from './game.ts';
import { aiming } from './golfing.ts';

const openDialogs = (page) => () =>
  page.evaluate(() => [...document.querySelectorAll('dialog:modal')].map(({ ariaLabel }) => ariaLabel));

test.beforeEach(({ page }) => skipScene(page));

test('Escape and Back close only the top dialog, and the focus returns to its opener', async ({ page }) => {
  await open(page, '#/golf');
  await button(page, '1 player').click();
  const name = page.getByRole('textbox', { name: 'Name of player 1' });
  for (const leave of [() => page.keyboard.press('Escape'), () => page.evaluate(() => history.back())]) {
    await name.click();
    await button(page, 'Type on screen').click();
    await expect.poll(openDialogs(page)).toHaveLength(2);
    await leave();
    await expect.poll(openDialogs(page)).toEqual(['Players']);
    await expect(name).toBeFocused();
  }
  await page.keyboard.press('Escape');
  await expect.poll(openDialogs(page)).toEqual([]);
  expect((await frames(page)).screen).toBe('courses');
});

test('the pause menu opens under a dialog of the app, and the tuning panel works over it', async ({
  page,
}) => {
  await open(page, '#/golf/meadow/1');
  await aiming(page);
  await deliver(page, 'drop', 'not a course');
  await expect.poll(openDialogs(page)).toEqual(['Paused', 'Open a file or link']);
  await page.keyboard.press('Escape');
  await expect.poll(openDialogs(page)).toEqual(['Paused']);
  await button(page, 'Tuning panel').click();
  await button(page, 'Close panel').click();
  await button(page, 'Tuning panel').click();
  await frames(page);
  await page.evaluate(() => history.back());
  await expect(button(page, 'Close panel')).toBeHidden();
  expect(await openDialogs(page)()).toEqual(['Paused']);
  await page.evaluate(() => history.back());
  await expect.poll(openDialogs(page)).toEqual([]);

  await page.keyboard.press('Backquote');
  await page.getByRole('textbox', { name: 'Name', exact: true }).click();
  await button(page, 'Type on screen').click();
  await expect.poll(openDialogs(page)).toEqual(['Name']);
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await expect.poll(openDialogs(page)).toEqual(['Paused', 'Name']);
  await button(page, 'Done').click();
  await button(page, 'Resume').click();
  expect((await frames(page)).paused).toBe(false);
});

test('no number of Escapes closes the error screen', async ({ page }) => {
  await open(page, '#/');
  await button(page, 'Settings').click();
  await expect.poll(openDialogs(page)).toEqual(['Settings']);
  await page.evaluate(() => window.dispatchEvent(new ErrorEvent('error', { error: new Error('planted') })));
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press('Escape');
  expect(await openDialogs(page)()).toEqual(['Something went wrong']);
  await expect(button(page, 'Try again')).toBeFocused();
});
