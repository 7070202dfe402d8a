// Real rooms, clients and bots, joined by a network that a test can bend, on a clock that it moves.
import { setImmediate } from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';
import { Bot } from '#cli/bots/bot.ts';
import type { Dial } from '#protocol/connection.ts';
import { RoomRefusal } from '#protocol/limits.ts';
import type { RoomSettings } from '#protocol/room.ts';
import { RoomClient, type RoomEntry } from '#protocol/room-client.ts';
import type { ClientMessage } from '#protocol/schemas.ts';
import { RoomDirectory } from '#server/rooms/directory.ts';
import type { Peer } from '#server/rooms/publisher.ts';
import { GameRoom } from '#server/rooms/room.ts';
import type { Simulator } from '#server/rooms/simulation/jobs.ts';
import { SIMULATOR } from '#server/rooms/simulation/simulator.ts';
import type { RoomStore } from '#server/rooms/store.ts';
import { seededRandom } from '#sim/core/random.ts';
import { loadRapier } from '#sim/physics/rapier.ts';

const rapier = await loadRapier();
const STEP = 100;
export const LOOK = { colour: 0xffffff, pattern: 'band', trail: 'plain' };

export class World {
  readonly bots: Bot[] = [];
  readonly failures: unknown[] = [];
  readonly saved = new Map<string, Record<string, string>>();
  simulator: Simulator = SIMULATOR;
  storeIsDown = false;
  /** The names of players who are cut off. */
  readonly offline = new Set<string>();
  /** Carries a client's message. A test may delay, repeat or drop it. */
  carry = (message: ClientMessage, deliver: (text: string) => void, _name: string): void =>
    deliver(JSON.stringify(message));
  directory: RoomDirectory;
  code = '';
  #seeds = 0;
  readonly #links = new Map<string, { room: GameRoom; peer: Peer }>();
  readonly #clients: RoomClient[] = [];

  constructor() {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
    this.directory = this.#startProcess();
    onTestFinished(() => {
      for (const bot of this.bots) bot.dispose();
      for (const client of this.#clients) client.close();
      vi.useRealTimers();
    });
  }

  get room(): GameRoom {
    return this.directory.rooms.get(this.code)!;
  }

  /** A room with these players in it, the first of whom is its host. */
  async open(names: readonly string[], settings: Partial<RoomSettings> = {}): Promise<RoomClient[]> {
    const clients = [await this.enter(names[0]!, { code: undefined, settings })];
    this.code = clients[0]!.state.code;
    for (const name of names.slice(1)) clients.push(await this.enter(name));
    await this.pass(0.1);
    return clients;
  }

  async enter(name: string, entry: Partial<RoomEntry> = {}): Promise<RoomClient> {
    const client = await RoomClient.enter(this.#dial, { code: this.code, name, looks: [LOOK], ...entry });
    this.#clients.push(client);
    return client;
  }

  /** Lets a bot play each seat. A bot's strokes depend only on its name. */
  automate(...clients: RoomClient[]): Bot[] {
    const bots = clients.map((client) => new Bot(client, rapier, { random: seededRandom(client.me!.name) }));
    this.bots.push(...bots);
    return bots;
  }

  /** Says something as a player, past their client. */
  say(name: string, message: unknown): void {
    const { room, peer } = this.#links.get(name)!;
    room.receive(peer, typeof message === 'string' ? message : JSON.stringify(message));
  }

  cut(name: string): void {
    this.offline.add(name);
    this.#links.get(name)!.peer.close();
  }

  /** The process ends with no warning, and another takes its place. */
  kill(): void {
    const dead = this.directory;
    this.directory = this.#startProcess();
    for (const room of dead.rooms.values()) room.close();
  }

  async pass(seconds: number): Promise<void> {
    for (let left = seconds * 1000; left > 0; left -= STEP) {
      vi.advanceTimersByTime(STEP);
      for (const bot of this.bots) if (bot.client.connection !== 'closed') bot.update();
      this.directory.update();
      await setImmediate();
    }
  }

  /** Gives the seconds that it took. */
  async until(isSo: () => unknown, limit = 400): Promise<number> {
    const began = Date.now();
    while (!isSo()) {
      if (Date.now() - began > limit * 1000) throw new Error(`Not so after ${limit} s: ${isSo}`);
      if (this.failures.length > 0) throw this.failures[0];
      await this.pass(STEP / 1000);
    }
    return (Date.now() - began) / 1000;
  }

  #startProcess(): RoomDirectory {
    const { saved } = this;
    const store: RoomStore = {
      durable: true,
      reserve: async (code) => !saved.has(code) && Boolean(saved.set(code, {})),
      claim: async (code) => (saved.has(code) ? { parts: saved.get(code)! } : undefined),
      save: async (code, parts) => {
        if (this.storeIsDown) throw new Error('the store is down');
        if (directory !== this.directory) return 'taken';
        if (!saved.has(code)) return 'missing';
        for (const [key, text] of parts)
          if (text) saved.get(code)![key] = text;
          else delete saved.get(code)![key];
        return 'saved';
      },
      delete: async (code) => void saved.delete(code),
      close: async () => {},
    };
    const simulator: Simulator = {
      golf: (job) => this.simulator.golf(job),
      flight: (job) => this.simulator.flight(job),
      course: (data) => this.simulator.course(data),
    };
    const directory: RoomDirectory = new RoomDirectory({
      store,
      surroundings: () => ({
        simulator: () => simulator,
        now: () => Date.now(),
        newSeed: () => String(++this.#seeds),
        refused: () => {},
        failed: (error) => this.failures.push(error),
      }),
    });
    return directory;
  }

  readonly #dial: Dial = async (code, request, listener) => {
    const { name } = request;
    if (this.offline.has(name)) throw new RoomRefusal('unreachable');
    const room = await (code ? this.directory.find(code) : this.directory.create(request.settings, 'home'));
    if (!(room instanceof GameRoom)) throw new RoomRefusal('unknown-code');
    const { id, secret } = await room.admit(request);
    const peer: Peer = {
      send: (text) => queueMicrotask(() => listener.received(JSON.parse(text), text.length)),
      close() {
        room.disconnect(peer);
        queueMicrotask(listener.closed);
      },
    };
    this.#links.set(name, { room, peer });
    room.connect(peer, id);
    return {
      code: room.data.code,
      secret,
      send: (message) => this.carry(message, (text) => room.receive(peer, text), name),
      uploadCourse: (course) => room.setOwnCourse(secret, course),
      close: () => room.disconnect(peer),
    };
  };
}

export function scoresOf({ state }: RoomClient): number[] {
  return state.players.map(({ score }) => score);
}

export function isOver(...clients: RoomClient[]): () => boolean {
  return () => clients.every(({ state }) => state.phase === 'results');
}
