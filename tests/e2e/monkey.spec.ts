import { expect, frames, open, skipPixels, test } from './game.ts';
import { mockGamepad } from './gamepad.ts';
import { monkey } from './monkey.ts';

test('random input on every screen raises no error, and the game runs on', async ({ page }) => {
  await skipPixels(page);
  const pad = await mockGamepad(page);
  await open(page, '#/');
  await monkey(page, pad, 'sample', 400);
  await frames(page);
  await expect(page.getByText('Something went wrong')).toHaveCount(0);
});
