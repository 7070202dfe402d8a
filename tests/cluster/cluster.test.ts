// Two processes with Redis and PostgreSQL, behind the repository's nginx site. The tests follow on from each other.
import { spawnSync } from 'node:child_process';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BoardClient } from '#protocol/board-client.ts';
import { dialServer } from '#protocol/connection.ts';
import { RoomClient } from '#protocol/room-client.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { CLI } from '../cli/run.ts';
import { dailyFlight, postOf, rapier, utcToday } from '../server/plays.ts';
import { freePorts, preparePostgres, startBirdie, startNginx, startRedis, stopAll } from './processes.ts';

const [sitePort, redisPort, postgresPort, ...ports] = await freePorts(5);
const site = `http://127.0.0.1:${sitePort}/`;
const database = `postgres://birdie@127.0.0.1:${postgresPort}/postgres`;
const BOARD = { game: 'flyer', day: utcToday() };
const boards = new BoardClient(site);
const processes = [];
const golfers = [];
/** Every entry that a process has answered for. */
const entries = [];
const stores = {};

const until = (look, timeout = 20_000) => expect.poll(look, { timeout, interval: 20 });
const health = (base) => fetch(`${base}api/health`).then((response) => response.json());

async function startProcess(index) {
  processes[index] = await startBirdie([
    `--port=${ports[index]}`,
    `--public-address=127.0.0.1:${sitePort}/p/${index + 1}`,
    `--redis=redis://127.0.0.1:${redisPort}`,
    `--database=${database}`,
    '--trust-proxy',
  ]);
}

/** A player who putts softly whenever told to, and whose round runs in real time. */
class Golfer {
  strokes = 0;
  conflicts = 0;
  /** How often the connection was made again. */
  returns = 0;
  queue;
  match;

  constructor(client) {
    this.client = client;
    let away = false;
    client.listen({
      conflict: () => this.conflicts++,
      change: () => {
        if (away && client.connection === 'connected') this.returns++;
        away = client.connection !== 'connected';
      },
    });
    golfers.push(this);
  }

  start() {
    const { feed } = this.client;
    this.queue = new CommandQueue([feed.player]);
    this.match = new Match(GOLF, rapier, feed.header, [this.queue]);
    feed.drive(this.match);
    this.timer = setInterval(() => this.match.advance(0.05), 50);
  }

  /** Resolves once the server has acknowledged it. The ball may still be rolling. */
  async send(command) {
    await until(() => this.match.sim.state.phase).toBe('aim');
    const { feed } = this.client;
    const before = feed.acknowledged;
    this.queue.push(command);
    await until(() => feed.acknowledged).toBe(before + 1);
  }

  putt() {
    this.strokes++;
    return this.send(strikeCommand(0.3 + 0.02 * golfers.indexOf(this), 0));
  }
}

function enterRoom(server, name, entry) {
  const looks = [{ colour: golfers.length, pattern: 'plain', trail: 'none' }];
  return RoomClient.enter(dialServer(new URL(server)), { name, looks, ...entry });
}

async function startRound() {
  const enter = async (name, entry) => new Golfer(await enterRoom(site, name, entry));
  const host = await enter('Ada', { settings: { course: 'meadow', holes: 1, holeSeconds: 600 } });
  const pair = [host, await enter('Ben', { code: host.client.state.code })];
  host.client.send({ type: 'start' });
  await until(() => pair.every(({ client }) => client.feed)).toBe(true);
  for (const { client } of pair) client.send({ type: 'ready', round: 1 });
  await until(() =>
    pair.every(({ client }) => client.serverNow() >= (client.state.round.startsAt ?? Infinity)),
  ).toBe(true);
  for (const golfer of pair) golfer.start();
}

/** Each is a new player's flight, a second longer than the last. */
async function postEntry() {
  const player = entries.length + 1;
  const { value, problem } = await boards.post(BOARD, postOf(dailyFlight(BOARD.day, 2 + player), player));
  expect(problem).toBeUndefined();
  entries.push({ id: value.id, name: value.name, score: value.score });
}

async function expectNothingLost() {
  await until(() => golfers.map(({ client }) => client.me.score)).toEqual(
    golfers.map(({ strokes }) => strokes),
  );
  expect(golfers.map(({ conflicts }) => conflicts)).toEqual(golfers.map(() => 0));
  const { value: page } = await boards.page(BOARD);
  expect(page.entries.map(({ rank: _, ...entry }) => entry)).toEqual(expect.arrayContaining(entries));
  expect(page.total).toBe(entries.length);
}

/** Ends a process while balls roll and a post is on its way. Its rooms must take the next strokes within 15 s. */
async function loseProcess(index, signal) {
  await Promise.all(golfers.map((golfer) => golfer.putt()));
  const returns = golfers.map((golfer) => golfer.returns);
  const posting = postEntry();
  const ended = processes[index].stop(signal);
  let playedOn = 0;
  for (const golfer of golfers) golfer.putt().then(() => playedOn++);
  const returned = () => golfers.filter((golfer, at) => golfer.returns > returns[at]).length;
  await until(() => [returned(), playedOn], 15_000).toEqual([golfers.length, golfers.length]);
  await posting;
  await expectNothingLost();
  return ended;
}

beforeAll(async () => {
  stores.startPostgres = preparePostgres(postgresPort);
  [stores.postgres, stores.redis] = await Promise.all([
    stores.startPostgres(),
    startRedis(redisPort),
    startNginx(sitePort, ports),
  ]);
});

afterAll(async () => {
  for (const { client, timer } of golfers) {
    clearInterval(timer);
    client.close();
  }
  await stopAll();
});

test('killing a process in mid-round loses no stroke or entry, and its rooms go on within 15 s', async () => {
  // The second starts later, so that both rooms are known to be on the first.
  await startProcess(0);
  await Promise.all([startRound(), startRound(), postEntry()]);
  await startProcess(1);
  await postEntry();
  // Someone who asks the second for a seat is sent on to the first.
  const { code } = golfers[0].client.state;
  const watcher = await enterRoom(`${site}p/2/`, 'Cy', { code });
  expect(watcher.state.players.map(({ name }) => name)).toEqual(['Ada', 'Ben', 'Cy']);
  watcher.leave();
  await loseProcess(0, 'SIGKILL');
});

test('a process that is stopped hands its rooms on, and their rounds end as the players saw them', async () => {
  await startProcess(0);
  expect(await loseProcess(1, 'SIGTERM')).toBe(0);
  await Promise.all(golfers.map((golfer) => golfer.send({ type: 'pick-up' })));
  await until(() => golfers.every(({ client }) => client.state.phase === 'results')).toBe(true);
  for (const { client, strokes, match } of golfers) {
    const claim = client.feed.claim();
    expect(claim.commands.filter(({ type }) => type === 'strike')).toHaveLength(strokes);
    expect(verifyAgainst([GOLF], rapier, claim)).toEqual({ ok: true, score: match.sim.score });
  }
  expect(processes.flatMap(({ log }) => log()).filter(({ level }) => level === 'error')).toEqual([]);
});

test('nginx serves the site and keeps the metrics private, and the operator removes an entry', async () => {
  const statusOf = async (path, headers) => (await fetch(site + path, { headers })).status;
  expect(await Promise.all(['', 'metrics', 'p/1/metrics'].map((path) => statusOf(path)))).toEqual([
    200, 404, 404,
  ]);
  expect(await statusOf('api/health', { origin: new URL(site).origin })).toBe(200);
  const { id } = entries.pop();
  expect(spawnSync(process.execPath, [CLI, 'boards', '--database', database, '--remove', id]).status).toBe(0);
  expect(await boards.replay(id)).toEqual({ problem: 'not-found' });
});

test('a process outlives a restart of PostgreSQL and of Redis, and its health says which is away', async () => {
  const { url } = processes[0];
  await stores.postgres.stop();
  expect(await health(url)).toEqual({ ok: true, boards: false });
  await stores.redis.stop();
  await until(() => health(url)).toMatchObject({ error: 'busy' });
  await Promise.all([stores.startPostgres(), startRedis(redisPort)]);
  await until(() => health(url)).toEqual({ ok: true, boards: true });
  expect((await new BoardClient(url).page(BOARD)).value.total).toBe(entries.length);
});
