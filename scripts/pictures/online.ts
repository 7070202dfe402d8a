// npx tsx scripts/pictures/online.ts: photographs a room's lobby and a race in the built game, for the manual.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import pino from 'pino';
import sirv from 'sirv';
import { PLAYER_LOOKS } from '#golf/view/balls/looks.ts';
import { dialServer } from '#protocol/connection.ts';
import { RoomClient } from '#protocol/room-client.ts';
import { startServer } from '#server/server.ts';
import { Autopilot, FLYER_GAMES, raceSetup, SKILLS } from '#sim/flyer/index.ts';
import { Match } from '#sim/match/match.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { launchOptions } from '../../tests/e2e/chromium.ts';
import { frames, open, status, until } from '../../tests/e2e/game.ts';

const NAMES = ['Ada', 'Ben', 'Chiyo', 'Dev', 'Esme'];
const SIZE = { width: 1200, height: 720 };
/** Play runs in a small window, which a software renderer fills far sooner. */
const SMALL = { width: 400, height: 300 };

async function photograph(page: Page, name: string, quality: number): Promise<void> {
  await page.setViewportSize(SIZE);
  await frames(page);
  await page.screenshot({ path: `docs/images/${name}.jpg`, quality, timeout: 0 });
  await page.setViewportSize(SMALL);
  console.log(`docs/images/${name}.jpg`);
}

/** The friends keep just ahead of the page, however slowly it draws. */
async function race(page: Page, friends: RoomClient[]): Promise<void> {
  const rapier = await loadRapier();
  await until(page, (now) => now.room?.phase === 'playing');
  const flights = friends.map((friend) => {
    const { seed, number } = friend.state.round!;
    const { flight, raceSeconds } = friend.state.settings;
    const match = new Match(FLYER_GAMES[flight], rapier, { setup: raceSetup(flight, seed, raceSeconds) });
    friend.feed!.drive(match);
    match.addSource(new Autopilot(match.sim, SKILLS.ace));
    friend.send({ type: 'ready', round: number });
    return match;
  });
  await until(page, (now) => now.tick > 0);
  for (let tick = 0; tick < 110; tick = (await frames(page, 1)).tick)
    for (const match of flights) while (match.tick < tick + 40) match.step();
  await photograph(page, 'race', 32);
}

const data = mkdtempSync(join(tmpdir(), 'birdie-'));
const log = pino({ level: 'silent' });
const server = await startServer({ port: 0, host: '127.0.0.1', site: sirv('dist'), data, log });
const browser = await chromium.launch({
  ...launchOptions,
  args: [...launchOptions.args, '--host-resolver-rules=MAP birdie.test 127.0.0.1'],
});
const friends: RoomClient[] = [];
try {
  const page = await browser.newPage({ baseURL: `http://birdie.test:${server.port}/`, viewport: SMALL });
  await open(page, '#/room/new?seed=birdie', { quality: 'medium' });
  const { code } = (await status(page)).room;
  const dial = dialServer(new URL(`http://127.0.0.1:${server.port}/`));
  for (const name of NAMES)
    friends.push(await RoomClient.enter(dial, { code, name, looks: [...PLAYER_LOOKS] }));
  await page.getByRole('button', { name: 'Meadow' }).waitFor();
  await photograph(page, 'lobby', 64);
  await page.getByRole('button', { name: 'Race' }).click();
  await page.getByRole('button', { name: 'Start' }).click();
  await race(page, friends);
} finally {
  for (const friend of friends) friend.leave();
  await browser.close();
  await server.close();
  rmSync(data, { recursive: true });
}
