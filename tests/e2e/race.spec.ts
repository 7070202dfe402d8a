import { readFile } from 'node:fs/promises';
import { FLYER_GAMES } from '#sim/flyer/index.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { readReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { allowStills, audit } from './audit.ts';
import { expect, status, until } from './game.ts';
import { allowDrops, inRoomPhase, joinRoom, makeRoom, roomScores, startRound, test } from './rooms.ts';

/** The menu holds a player's own flight. */
async function hold(page) {
  await page.keyboard.press('Escape');
  await until(page, (now) => now.paused && now.phase === 'countdown');
  return until(page, (now) => now.room.players[now.room.you].score === now.score);
}

async function resume(page) {
  await page.keyboard.press('Escape');
  await until(page, (now) => now.phase !== 'countdown');
}

async function crash(page) {
  await page.keyboard.down('ArrowDown');
  const crashed = await until(page, (now) => now.phase === 'over');
  await page.keyboard.up('ArrowDown');
  return crashed;
}

test('two browsers race, one over plain HTTP with a reload and a lost connection, and agree with the server', async ({
  page: host,
  newPlayer,
  baseURL,
}) => {
  await allowStills(host);
  const code = await makeRoom(host, 'play=race&seed=birdie&seconds=300');
  // A name other than the machine's own is no secure context, as an address on a home network is not.
  const guest = await newPlayer({ baseURL: baseURL.replace('127.0.0.1', 'home.test') });
  const drop = await allowDrops(guest);
  await joinRoom(guest, code);
  expect(await guest.evaluate(() => isSecureContext)).toBe(false);
  await guest.getByRole('button', { name: 'Copy link' }).click();
  await expect(guest.getByText('Copied')).toBeVisible();
  await startRound(host, guest);

  const [, before] = await Promise.all([
    until(host, (now) => now.tick > 0).then(() => hold(host)),
    until(guest, (now) => now.tally.rings > 0).then(() => hold(guest)),
  ]);
  expect(before).toMatchObject({ seed: 'birdie', ending: null, room: { you: 1 } });
  await expect(guest.getByRole('button', { name: 'Restart' })).toHaveCount(0);
  await guest.reload();
  const back = await inRoomPhase(guest, 'playing');
  expect(back).toMatchObject({ tick: before.tick, gamble: before.gamble, room: { you: 1 } });
  expect(back.room.players).toHaveLength(2);
  await hold(guest);

  await resume(host);
  const first = await crash(host);
  await until(host, (now) => now.watching === 1);
  await audit(host, 'watching a race');
  await resume(guest);
  // With no hand on the stick, this seed's flight comes to its first gate.
  await until(guest, (now) => now.score > 0);
  const reconnect = await drop();
  const second = await crash(guest);
  await expect(guest.getByText('Reconnecting')).toBeVisible();
  await reconnect();
  for (const [page, rival] of [
    [host, second],
    [guest, first],
  ]) {
    await page.getByRole('table').waitFor();
    expect(await roomScores(page)).toEqual([first.score, second.score]);
    expect((await status(page)).rivals).toMatchObject([{ score: rival.score, distance: rival.distance }]);
  }
  await audit(host, 'a race’s results');

  const [file] = await Promise.all([
    guest.waitForEvent('download'),
    guest.getByRole('button', { name: 'Save replay' }).click(),
  ]);
  const replay = readReplay(await readFile(await file.path()));
  expect(verifyAgainst([FLYER_GAMES.journey], await loadRapier(), replay)).toEqual({
    ok: true,
    score: second.score,
  });

  await host.getByRole('button', { name: 'Rematch' }).click();
  await until(guest, (now) => now.ready && now.room?.phase === 'playing' && now.ending === null);
});
