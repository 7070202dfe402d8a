import { button, prove, settled } from './editor.ts';
import { expect, open, skipScene, test, until } from './game.ts';
import { aiming } from './golfing.ts';

test.use({ viewport: { width: 800, height: 570 } });

test('a stroke gets loft by key and spin by its button, and flies', async ({ page }) => {
  await skipScene(page);
  await open(page, '#/golf/meadow/1?chips=1');
  const { ball } = await aiming(page);
  for (const key of ['l', 'l', 'l']) await page.keyboard.press(key);
  await page.getByRole('button', { name: /^Spin/ }).click();
  await until(page, (now) => now.loft === 45 && now.spin === 2);
  await expect(page.getByRole('button', { name: /^Loft/ })).toContainText('Chip 45°');
  await page.keyboard.press('Space');
  await until(page, (now) => now.power > 0.5);
  const flown = until(page, (now, y) => now.ball[1] > y + 0.05, ball[1]);
  await page.keyboard.press('Space');
  await flown;
  expect(await aiming(page)).toMatchObject({ loft: 0, spin: 1 });
});

test('the editor gives a hole its physics, and proves and plays it under them', async ({ page }) => {
  await skipScene(page);
  await open(page, '#/editor');
  await button(page, 'Course and holes').click();
  await button(page, 'Moon').click();
  await expect(page.getByText('Gravity: 1.62')).toBeVisible();

  await button(page, 'Duplicate').click();
  await button(page, 'Delete').click();
  await expect(page.getByText('is deleted')).toBeVisible();
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByText('is deleted')).toHaveCount(0);
  await button(page, 'Build').click();
  expect(await prove(page)).toMatchObject({ proof: 'proved', tuning: { gravity: 1.62 } });

  await button(page, 'Course and holes').click();
  await button(page, 'Pinball').click();
  await button(page, 'Build').click();
  expect((await settled(page)).proof).toBe('none');
  await button(page, 'Play').click();
  await aiming(page);
  await expect(page.getByText('Physics: Pinball')).toBeVisible();
  await expect(page.getByText('Physics changed')).toHaveCount(0);
});
