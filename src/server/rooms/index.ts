// Rooms as a part of the server: their routes, limits, threads and metrics.
import { randomInt } from 'node:crypto';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { availableParallelism } from 'node:os';
import { Counter, Gauge } from 'prom-client';
import type { ServerPart, ServerServices } from '#server/services.ts';
import { WorkerPool } from '#server/worker-pool.ts';
import { hashToUint32 } from '#sim/core/hash.ts';
import { RoomDirectory } from './directory.ts';
import { roomRoutes } from './routes.ts';
import type { Simulator, SimulatorThread } from './simulation/jobs.ts';
import { openSockets } from './sockets.ts';
import { NO_STORE, redisStore } from './store.ts';

const UPDATE_MILLISECONDS = 100;
/** Each thread has its own copy of the holes in play, so past this many it is better to add processes. */
const MAX_THREADS = 4;

/** A room keeps to one thread, which then has its holes cached. A job that a dying thread loses is tried once more. */
function simulatorOn(pool: WorkerPool<SimulatorThread>, slot: number): Simulator {
  const twice = <Result>(call: () => Promise<Result>): Promise<Result> => call().catch(call);
  return {
    golf: (job) => twice(() => pool.call(slot, 'golf', job)),
    flight: (job) => twice(() => pool.call(slot, 'flight', job)),
    course: (data) => pool.call(slot, 'course', data),
  };
}

function ownAddress(http: Server): string {
  const { address, port } = http.address() as AddressInfo;
  const host = address === '0.0.0.0' || address === '::' ? '127.0.0.1' : address;
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** `http` is already listening. */
export async function startRooms(http: Server, services: ServerServices): Promise<ServerPart> {
  const { log, redis, publicAddress = ownAddress(http) } = services;
  const threads = Math.min(MAX_THREADS, Math.max(1, availableParallelism() - 1));
  const pool = new WorkerPool<SimulatorThread>(
    new URL('./simulation/worker.ts', import.meta.url),
    threads + 1,
  );
  // Compiling a heavy hole cannot be interrupted, so uploaded courses have the last thread to themselves.
  const slotOf = (code: string, uploaded = false): number =>
    uploaded ? threads : hashToUint32(code) % threads;
  const sockets = openSockets(http, services);
  const registers = [services.metrics];
  const counter = (name: string, help: string, label: string): Counter =>
    new Counter({ name, help, labelNames: [label], registers });
  const opened = counter('birdie_rooms_opened_total', 'Rooms made here, or taken over', 'how');
  const refusals = counter('birdie_room_refusals_total', 'Messages that rooms refused', 'code');

  const directory = new RoomDirectory({
    store: redis ? await redisStore(redis, publicAddress) : NO_STORE,
    surroundings: (room) => ({
      simulator: (uploaded) => simulatorOn(pool, slotOf(room, uploaded)),
      now: Date.now,
      newSeed: () => String(randomInt(1e9)),
      refused: (code) => refusals.inc({ code }),
      failed: (error) => log.error({ err: error, room }, 'room failed'),
    }),
    opened({ data: { code } }, restored) {
      // A thread that cannot start is reported by the first job that needs it.
      pool.call(slotOf(code), 'warmUp').catch(() => {});
      opened.inc({ how: restored ? 'restored' : 'made' });
      log.info({ room: code }, restored ? 'room taken over' : 'room opened');
    },
    closed(room) {
      sockets.release(room);
      log.info({ room: room.data.code }, 'room closed');
    },
  });

  const gauge = (name: string, help: string, read: () => number): void => {
    const made: Gauge = new Gauge({ name, help, registers, collect: () => made.set(read()) });
  };
  gauge('birdie_rooms', 'Rooms in this process', () => directory.rooms.size);
  gauge('birdie_players', 'Players connected to this process', () =>
    [...directory.rooms.values()].reduce((sum, room) => sum + room.connections, 0),
  );
  gauge('birdie_room_jobs', "Rooms' simulations that are running or waiting", () => pool.pending);

  const timer = setInterval(() => directory.update(), UPDATE_MILLISECONDS);
  return {
    routes: roomRoutes(directory, sockets, services),
    async close() {
      clearInterval(timer);
      await directory.close();
      sockets.close();
      await pool.close();
    },
  };
}
