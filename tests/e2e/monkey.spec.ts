import { expect, frames, open, skipPixels, test } from './game.ts';
import { monkey } from './monkey.ts';

test('random input on every screen raises no error, and the game runs on', async ({ page }) => {
  await skipPixels(page);
  await open(page, '#/');
  await monkey(page, 'sample', 400);
  await frames(page);
  await expect(page.getByText('Something went wrong')).toHaveCount(0);
});
