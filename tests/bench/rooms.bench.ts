// What rooms cost a server that has one core, with `birdie bots` as its players on loopback.
import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { dialServer } from '#protocol/connection.ts';
import { RoomClient } from '#protocol/room-client.ts';
import { startRooms } from '#server/rooms/index.ts';
import { apiHandler } from '#server/router.ts';
import { createServices } from '#server/services.ts';
import { type Bench, liveHeap } from './bench.ts';

const GOLFERS = 8;
/** Golfers also wait for each other and for the next hole, so this gives a stroke at least every 10 s. */
const SECONDS_BETWEEN_STROKES = 5;
const canPin = spawnSync('taskset', ['-c', '1', 'true']).status === 0;

function birdie(core: number, words: string): [string, string[]] {
  const command = ['lib/cli/main.js', ...words.split(' '), '--json'];
  return canPin ? ['taskset', ['-c', `${core}`, process.execPath, ...command]] : [process.execPath, command];
}

async function usage(url: string): Promise<{ cpu: number; megabytes: number }> {
  const text = await (await fetch(`${url}metrics`)).text();
  const metric = (name: string): number => Number(new RegExp(`^${name} (.*)`, 'm').exec(text)![1]);
  return {
    cpu: metric('process_cpu_seconds_total'),
    megabytes: metric('process_resident_memory_bytes') / 1e6,
  };
}

/** Plays on a server of its own, on which every hole has first been played, so that its start-up is not counted. */
async function load(rooms: number, play: string) {
  const data = mkdtempSync(join(tmpdir(), 'birdie-'));
  const [program, words] = birdie(0, 'serve --port 0');
  const server = spawn(program, [...words, '--data', data], { stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const { url } = JSON.parse((await once(server.stdout, 'data'))[0]);
    await promisify(execFile)(...birdie(1, `bots ${url} --rooms 18 --players 1 --holes 1`));
    const idle = await usage(url);
    const { stdout } = await promisify(execFile)(...birdie(1, `bots ${url} --rooms ${rooms} ${play}`));
    const { cpu, megabytes } = await usage(url);
    const lines = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const sum = (field: string): number => lines.reduce((total, line) => total + line[field], 0);
    const relays: number[] = lines.flatMap((line) => line.relayMilliseconds).sort((a, b) => a - b);
    return {
      agreed: sum('agreed'),
      relay: (share: number) => relays[Math.floor(share * relays.length)]!,
      secondsPerStroke: (sum('seconds') * GOLFERS) / sum('strokes'),
      kilobytes: Math.max(...lines.map((line) => line.bytesPerSecond)) / 1000,
      corePerRoom: (cpu - idle.cpu) / sum('seconds'),
      megabytes,
      addedMegabytes: megabytes - idle.megabytes,
    };
  } finally {
    server.kill();
    await once(server, 'close');
    rmSync(data, { recursive: true });
  }
}

/** A room that has been left counts against its maker's address until the server next sweeps, so this may have to wait. */
async function openRoom(server: URL, tries = 50): Promise<RoomClient> {
  const player = { name: 'Ann', looks: [{ colour: 0, pattern: 'band', trail: 'plain' }] };
  try {
    return await RoomClient.enter(dialServer(server), player);
  } catch (error) {
    if (error.code !== 'too-many' || tries === 1) throw error;
    await setTimeout(100);
    return openRoom(server, tries - 1);
  }
}

/** Opens a room, plays a stroke, and leaves it. */
async function visit(server: URL): Promise<void> {
  const host = await openRoom(server);
  host.send({ type: 'start' });
  while (!host.feed) await setTimeout(2);
  const commands = [{ type: 'strike', speed: 500, heading: 0, tick: 0, player: 0 }];
  host.send({ type: 'play', match: host.feed.header.id, first: 0, commands, through: 1 });
  while (host.feed.acknowledged === 0) await setTimeout(2);
  host.leave();
}

/** It runs in this process, where the heap can be collected before it is read. */
async function churn(bench: Bench): Promise<void> {
  const services = createServices();
  const http = createServer().listen(0, '127.0.0.1');
  await once(http, 'listening');
  const rooms = await startRooms(http, services);
  http.on('request', apiHandler(rooms.routes, services));
  const server = new URL(`http://127.0.0.1:${(http.address() as AddressInfo).port}/`);
  const after = async (visits: number): Promise<{ heap: number; resident: number }> => {
    for (let done = 0; done < visits; done += 10)
      await Promise.all(Array.from({ length: 10 }, () => visit(server)));
    // A request's timer holds it for some seconds after its answer, and its finalisers run after a collection.
    await setTimeout(9000);
    liveHeap();
    await setTimeout(1000);
    return { heap: liveHeap(), resident: process.memoryUsage.rss() };
  };
  // The first rooms add compiled code to the heap.
  const [early, late] = [await after(500), await after(500)];
  await rooms.close();
  http.close().closeAllConnections();
  bench.report('heap after 500 more rooms, over that before them', late.heap / early.heap, '×', {
    atMost: 1.05,
  });
  bench.report('the whole process, likewise', late.resident / early.resident, '×', { atMost: 1.15 });
}

export default async function run(bench: Bench): Promise<void> {
  if (!canPin) console.log('  Without taskset and two cores, the server is not kept to one core.');
  const golf = `--players ${GOLFERS} --holes 3 --every ${SECONDS_BETWEEN_STROKES}`;
  const few = await load(10, golf);
  const many = await load(20, golf);
  bench.report('rooms of 8 golfers that agree with the server, of 20', many.agreed, '', { atLeast: 20 });
  bench.report("between a golfer's strokes", many.secondsPerStroke, 's', { atMost: 10 });
  bench.report('a stroke reaches all the others: median', many.relay(0.5), 'ms');
  bench.report('a stroke reaches all the others: 95th percentile', many.relay(0.95), 'ms', { atMost: 100 });
  bench.report('sent to each golfer, in the busiest room', many.kilobytes, 'kB/s', { atMost: 2 });
  bench.report('processor for 20 rooms', 2000 * many.corePerRoom, '% of a core');
  bench.report('processor for each of 20 rooms, over each of 10', many.corePerRoom / few.corePerRoom, '×', {
    atMost: 1.1,
  });
  bench.report('memory with 20 rooms', many.megabytes, 'MB');
  bench.report('of which the rooms added', many.addedMegabytes, 'MB');
  bench.report('memory with 20 rooms, over that with 10', many.megabytes / few.megabytes, '×', { atMost: 2 });
  const races = await load(5, '--players 12 --holes 3 --play race');
  bench.report('processor for each of 5 races of 12', 100 * races.corePerRoom, '% of a core');
  bench.report('sent to each pilot', races.kilobytes, 'kB/s');
  await churn(bench);
}
