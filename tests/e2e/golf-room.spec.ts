import { allowStills, audit } from './audit.ts';
import { expect, frames, until } from './game.ts';
import { aiming, puttWell } from './golfing.ts';
import { inRoomPhase, joinRoom, makeRoom, roomScores, startRound, test } from './rooms.ts';

function inControl(page) {
  return until(page, (now) => now.ready && now.inControl && now.scene === 'play' && now.phase === 'aim');
}

/** The softest of strokes, played until the ball stops. */
async function tapBall(page) {
  const { tick } = await inControl(page);
  await page.keyboard.press('Space');
  await page.keyboard.press('Space');
  await until(page, (now, from) => now.phase === 'rolling' || now.tick > from + 240, tick);
  return until(page, (now) => now.phase === 'aim');
}

async function pickUp(page) {
  await inControl(page);
  await page.keyboard.press('KeyP');
  await page.getByRole('dialog').getByRole('button', { name: 'Pick up' }).click();
}

function results(page) {
  return until(page, (now) => now.scene === 'results' && now.room.phase === 'results');
}

test('two pages play a round together, one reloading in the middle, and agree with the server', async ({
  page: host,
  newPlayer,
}) => {
  const guest = await newPlayer();
  await joinRoom(guest, await makeRoom(host, 'course=meadow&play=together&holes=2&seconds=300'));
  await startRound(host, guest);

  const before = await tapBall(guest);
  const seen = await until(host, (now) => now.rivals[0].status === 'resting');
  for (const axis of [0, 1, 2]) expect(seen.rivals[0].ball[axis]).toBeCloseTo(before.ball[axis], 2);
  await expect(host.locator('.name-tags')).toContainText(seen.rivals[0].name);

  await guest.reload();
  await inRoomPhase(guest, 'playing');
  expect(await aiming(guest)).toMatchObject({
    hole: 1,
    strokes: 1,
    ball: before.ball,
    room: { you: 1, players: [{ score: 0 }, { score: 1, connected: true }] },
  });

  // The menu does not stop a room, and offers no restart.
  await host.keyboard.press('Escape');
  const { tick } = await until(host, (now) => now.paused);
  await until(host, (now, from) => now.tick > from + 12, tick);
  await expect(host.getByRole('button', { name: /Restart/ })).toHaveCount(0);
  await host.keyboard.press('Escape');

  await inControl(host);
  while ((await puttWell(host)).phase === 'aim');
  await expect(host.getByText('Watching')).toContainText(seen.rivals[0].name);
  await pickUp(guest);
  for (const page of [host, guest]) await until(page, (now) => now.hole === 2);
  await Promise.all([host, guest].map(pickUp));

  const ends = await Promise.all([host, guest].map(results));
  const totals = ends.map(({ total }) => total);
  expect([await roomScores(host), await roomScores(guest)]).toEqual([totals, totals]);
  expect(totals[0]).toBeLessThan(totals[1]);
  await expect(host.getByRole('heading', { name: 'You win!' })).toBeVisible();
});

test('in turns only the player whose turn it is can strike, and both pages see one round', async ({
  page: host,
  newPlayer,
}) => {
  const guest = await newPlayer();
  await allowStills(guest);
  await joinRoom(guest, await makeRoom(host, 'course=meadow&play=turns&holes=1&seconds=120'));
  await startRound(host, guest);
  await inControl(host);
  await until(guest, (now) => now.scene === 'play');
  await guest.keyboard.press('Space');
  await guest.keyboard.press('Space');
  expect(await frames(guest)).toMatchObject({ phase: 'aim', player: 0, strokes: 0, inControl: false });

  await tapBall(host);
  expect(await inControl(guest)).toMatchObject({
    player: 1,
    strokes: 0,
    room: { players: [{ score: 1 }, {}] },
  });
  await audit(guest, 'golf in a room');
  await pickUp(guest);
  await pickUp(host);
  const ends = await Promise.all([host, guest].map(results));
  const strokes = ends[0].cards.flat();
  expect([ends[1].cards.flat(), await roomScores(guest)]).toEqual([strokes, strokes]);
  expect(ends.map(({ total }) => total)).toEqual(strokes);
  await audit(guest, 'a round’s results in a room');
});
