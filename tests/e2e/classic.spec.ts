import { expect, frames, until } from './game.ts';
import { tap } from './golfing.ts';
import { makeRoom, roomScores, test } from './rooms.ts';

function ballAt(page, spot) {
  return until(page, ({ ball }, [x, z]) => Math.hypot(ball[0] - x, ball[2] - z) < 0.002, spot);
}

test('the ball is placed on the tee by mouse and keys, and played from there in a room', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await makeRoom(page, 'course=classic&holes=1&seconds=300');
  await frames(page);
  await page.keyboard.press('Enter');
  await until(page, (now) => now.screen === 'golf' && now.ready && now.inControl);
  const plan = page.getByRole('img', { name: 'The tee area' });
  await plan.click({ position: { x: 130, y: 40 } });
  await ballAt(page, [0.3, 0]);
  await page.keyboard.press('KeyB');
  await expect(page.getByText('Move the ball')).toBeVisible();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Space');
  await ballAt(page, [0.3, -0.05]);

  await tap(page);
  await expect.poll(() => roomScores(page)).toEqual([1]);
});
