import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { BoardClient } from '#protocol/board-client.ts';
import { findServer } from '#protocol/config.ts';
import { CLI } from '../cli/run.ts';
import { dailyFlight, dailyRound, postOf, utcToday } from '../server/plays.ts';
import { freePorts, startBirdie, stopAll, temporaryFolder } from './processes.ts';

const day = utcToday();
const [GOLF, FLYER] = ['golf', 'flyer'].map((game) => ({ game, day }));
const metricsOf = async ({ url }) => (await fetch(`${url}metrics`)).text();

afterEach(stopAll);

test('with no set-up it keeps boards in the user’s folder, through a clean stop and a kill', async () => {
  const home = temporaryFolder();
  const first = await startBirdie(['--port=0'], home);
  expect(await findServer(first.url)).toEqual({ url: first.url });
  expect(await (await fetch(`${first.url}api/health`)).json()).toEqual({ ok: true, boards: true });

  // The thread that verifies has yet to start, so the post is still waiting when the signal comes.
  const posting = new BoardClient(first.url).post(GOLF, postOf(dailyRound(day), 1));
  await expect.poll(() => metricsOf(first), { interval: 5 }).toContain('birdie_board_queue 1');
  expect(await first.stop()).toBe(0);
  const { value: round } = await posting;
  expect(first.output.stdout).toBe(`{"url":"${first.url}"}\n`);
  expect(first.log()).toMatchObject([
    { level: 'info', msg: 'stopping', signal: 'SIGTERM' },
    { level: 'info', msg: 'board post', game: 'golf', outcome: 'accepted', entry: round.id },
  ]);

  const second = await startBirdie(['--port=0'], home);
  const flight = dailyFlight(day, 5);
  const answers = await Promise.all(
    Array.from({ length: 6 }, () => new BoardClient(second.url).post(FLYER, postOf(flight, 1))),
  );
  expect(answers.map(({ problem = 'ok' }) => problem).sort()).toEqual([
    'busy',
    'busy',
    'ok',
    'ok',
    'ok',
    'ok',
  ]);
  const metrics = await metricsOf(second);
  expect(metrics).toContain('birdie_board_posts_total{game="flyer",outcome="accepted"} 4');
  expect(metrics).toContain('process_resident_memory_bytes');
  await second.stop('SIGKILL');

  const { stdout } = spawnSync(process.execPath, [CLI, '--json', 'boards', '--day', day], {
    env: second.env,
    encoding: 'utf8',
  });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([round, { score: flight.result.score }]);
});

test('--host gives the address for friends, to the terminal and to this machine’s own browser', async () => {
  const NODE_OPTIONS = `--import=${new URL('./home-network.js', import.meta.url)}`;
  const { url, output } = await startBirdie(['--host', '--port=0'], temporaryFolder(), { NODE_OPTIONS });
  const { port } = new URL(url);
  const networkUrl = `http://192.0.2.5:${port}/`;
  expect(JSON.parse(output.stdout)).toEqual({ url: `http://127.0.0.1:${port}/`, network: [networkUrl] });
  expect(await findServer(url)).toEqual({ url, networkUrl });
});

test('--no-online is a static host, and a home that cannot be written costs only the boards', async () => {
  const home = temporaryFolder();
  const plain = await startBirdie(['--port=0', '--no-online'], home);
  expect(await findServer(plain.url)).toEqual({ missing: 'not-named' });
  expect([(await fetch(plain.url)).status, (await fetch(`${plain.url}api/health`)).status]).toEqual([
    200, 404,
  ]);
  expect(readdirSync(home)).toEqual([]);

  writeFileSync(join(home, 'file'), '');
  const { url, log } = await startBirdie(['--port=0'], join(home, 'file'));
  expect(await (await fetch(`${url}api/health`)).json()).toEqual({ ok: true, boards: false });
  expect(await new BoardClient(url).page(GOLF)).toEqual({ problem: 'no-boards' });
  expect(log()).toMatchObject([{ level: 'warn', msg: expect.stringContaining('there are no leaderboards') }]);
});

test('a store that is named and missing ends it at once, without printing the password', async () => {
  const [port] = await freePorts(1);
  for (const [option, scheme, name] of [
    ['--redis', 'redis', 'Redis'],
    ['--database', 'postgres', 'PostgreSQL'],
  ]) {
    const words = [
      CLI,
      '--port=0',
      '--data',
      temporaryFolder(),
      option,
      `${scheme}://me:hunter2@127.0.0.1:${port}`,
    ];
    expect(spawnSync(process.execPath, words, { encoding: 'utf8', timeout: 30_000 })).toMatchObject({
      status: 1,
      stdout: '',
      stderr: `birdie: cannot use ${name} at 127.0.0.1:${port}: connect ECONNREFUSED 127.0.0.1:${port}\n`,
    });
  }
});
