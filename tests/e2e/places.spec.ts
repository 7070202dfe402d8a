import { expectToFit } from './fit.ts';
import { arrived, expect, frames, open, until } from './game.ts';
import { aiming, tap } from './golfing.ts';
import { makeRoom, roomScores, test } from './rooms.ts';

/** Picks up, and follows every frame from there until the camera is on its way to the next tee. */
async function travelOn(page) {
  const { hole } = await aiming(page);
  const curtains = await page.evaluateHandle(() => {
    const seen = [];
    new MutationObserver((changes) => seen.push(changes)).observe(document.querySelector('#loading'), {
      attributes: true,
    });
    return seen;
  });
  await page.keyboard.press('KeyP');
  await page.getByRole('dialog').getByRole('button', { name: 'Pick up' }).click();
  const { scene } = await until(page, (now, left) => now.hole > left && now.scene !== 'changing', hole);
  expect(await curtains.evaluate(({ length }) => length)).toBe(0);
  return scene;
}

test.use({ viewport: { width: 900, height: 600 } });

test('the places play alone and in a room, with no curtain between holes and a hidden ball to find', async ({
  page,
}) => {
  await open(page, '#/golf');
  await page.getByRole('button', { name: /Castle/ }).click();
  await expect(page.getByRole('button', { name: /Practise hole/ })).toHaveCount(18);
  await expectToFit(page, '#overlay button:not(.map-pin)');
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await until(page, (now) => now.scene === 'flyover');
  await page.keyboard.press('Space');

  // The mouse also aims, so the camera's turn is worked out once it is in place.
  await aiming(page);
  await page.mouse.move(450, 200);
  const { hiddenBall, ball, heading } = await frames(page);
  const bearing = (Math.atan2(hiddenBall[0] - ball[0], ball[2] - hiddenBall[2]) * 180) / Math.PI;
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(450 + (((bearing - heading + 540) % 360) - 180) / 0.3, 170, { steps: 4 });
  await page.mouse.up({ button: 'right' });
  await expect(page.getByText('1 of 18 found')).toBeVisible();
  expect(await travelOn(page)).toBe('flyover');
  await page.evaluate(() => location.assign('#/golf'));
  await arrived(page, 'courses');
  await expect(page.getByRole('button', { name: /Castle.*Hidden balls 1\/18/ })).toBeVisible();

  for (const course of ['castle', 'temple', 'classic']) {
    // With reduced motion the camera cuts from hole to hole.
    const reduced = course !== 'temple';
    await page.emulateMedia({ reducedMotion: reduced ? 'reduce' : 'no-preference' });
    if (course !== 'castle') {
      await page.evaluate((id) => location.assign(`#/golf/${id}/1`), course);
      await until(page, (now, id) => now.course === id && now.screen === 'golf', course);
      if (!reduced)
        await until(page, (now) => now.scene === 'flyover').then(() => page.keyboard.press('Space'));
      expect(await tap(page)).toMatchObject({ course, strokes: 1 });
    }
    await makeRoom(page, `course=${course}&holes=2&seconds=300`);
    await frames(page);
    await page.keyboard.press('Enter');
    await until(page, (now) => now.screen === 'golf' && now.ready && now.inControl);
    expect(await travelOn(page)).toBe(reduced ? 'play' : 'flyover');
    const { total, hiddenBall: next } = await until(page, (now) => now.hiddenBall);
    expect([await roomScores(page), next.length]).toEqual([[total], 3]);
  }
});
