// Makes the rooms, plays a round in each, and reports on it.
import { setTimeout } from 'node:timers/promises';
import { BAD_INPUT, Failure } from '#cli/failure.ts';
import { complain, count, type OutputOptions, report } from '#cli/output.ts';
import { dialServer } from '#protocol/connection.ts';
import { ROOM_LIMITS, RoomRefusal } from '#protocol/limits.ts';
import type { RoomPlay } from '#protocol/room.ts';
import { RoomClient } from '#protocol/room-client.ts';
import { seededRandom } from '#sim/core/random.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { Bot } from './bot.ts';

const UPDATE_MILLISECONDS = 25;
/** A room is given up once a player has been cut off from it for this long. */
const PATIENCE_MILLISECONDS = 30_000;
const COURSE_HOLES = 18;
const STROKES_PER_HOLE = 3;
const RACE_SECONDS_PER_HOLE = 10;
const LOOKS = [{ colour: 0xffffff, pattern: 'band', trail: 'plain' }];

export interface BotsOptions extends OutputOptions {
  readonly rooms: number;
  readonly players: number;
  readonly holes: number;
  readonly play: RoomPlay;
  readonly course: string;
  readonly every?: number;
}

interface RoomReport {
  readonly code: string;
  readonly players: number;
  readonly finished: boolean;
  readonly agreed: boolean;
  readonly scores: readonly number[];
  readonly seconds: number;
  readonly strokes: number;
  /** In Together: from each stroke until the last of the other players had its path. */
  readonly relayMilliseconds: readonly number[];
  /** What one player received, on average. */
  readonly bytesPerSecond: number;
}

/** `clients` gathers each as it joins, so that all can leave if a later one is refused. */
async function fill(server: URL, options: BotsOptions, room: number, clients: RoomClient[]): Promise<void> {
  const { play, course, holes, players } = options;
  // Rooms start at different holes, as real ones would.
  const firstHole = (room * holes) % (COURSE_HOLES - holes + 1);
  const settings = { play, course, firstHole, holes, raceSeconds: holes * RACE_SECONDS_PER_HOLE };
  while (clients.length < players) {
    const where = clients[0] ? { code: clients[0].state.code } : { settings };
    const entry = { ...where, name: `Bot ${clients.length + 1}`, looks: LOOKS };
    clients.push(await RoomClient.enter(dialServer(server), entry));
  }
}

async function playRound(
  clients: readonly RoomClient[],
  room: number,
  { every, rooms }: BotsOptions,
): Promise<RoomReport> {
  const rapier = await loadRapier();
  const relays: number[] = [];
  const latest = new Map<number, { readonly at: number; awaited: number }>();
  let strokes = 0;
  const bots = clients.map((client, at) => {
    const struck = (): void => {
      strokes++;
      latest.set(client.seat, { at: performance.now(), awaited: clients.length - 1 });
    };
    client.listen({
      stroke({ seat }) {
        const stroke = latest.get(seat);
        if (stroke && --stroke.awaited === 0) relays.push(Math.round(performance.now() - stroke.at));
      },
    });
    return new Bot(client, rapier, { random: seededRandom('bot', room, at), every, struck });
  });

  // Real rooms do not all tee off at once, so their starts are spread over about one hole.
  await setTimeout((1000 * STROKES_PER_HOLE * (every ?? 0) * room) / rooms);
  const began = performance.now();
  let startAgainAt = began;
  const isOver = (): boolean => clients.every(({ state }) => state.phase === 'results');
  for (let healthyAt = began; !isOver() && performance.now() - healthyAt < PATIENCE_MILLISECONDS; ) {
    if (clients.some(({ connection }) => connection === 'closed')) break;
    const playing = clients[0]!.state.phase !== 'lobby';
    // It is said again until it is obeyed, in case the room is moving to another process just then.
    if (!playing && performance.now() >= startAgainAt) {
      clients[0]!.send({ type: 'start' });
      startAgainAt = performance.now() + 5000;
    }
    if (playing && clients.every(({ connection }) => connection === 'connected'))
      healthyAt = performance.now();
    for (const bot of bots) bot.update();
    await setTimeout(UPDATE_MILLISECONDS);
  }

  const seconds = (performance.now() - began) / 1000;
  const [scores = [], ...others] = clients.map(({ state }) => state.players.map(({ score }) => score));
  for (const bot of bots) bot.update();
  const agreed =
    isOver() && bots.every((bot) => bot.agrees) && others.every((seen) => `${seen}` === `${scores}`);
  for (const bot of bots) bot.dispose();
  const bytes = clients.reduce((sum, client) => sum + client.bytesReceived, 0);
  return {
    code: clients[0]!.state.code,
    players: clients.length,
    finished: isOver(),
    agreed,
    scores,
    seconds: Math.round(seconds),
    strokes,
    relayMilliseconds: relays,
    bytesPerSecond: Math.round(bytes / clients.length / seconds),
  };
}

function describe({ code, players, finished, agreed, scores, seconds }: RoomReport): string {
  const verdict = agreed ? 'all agree with the server' : 'they DISAGREE with the server';
  const outcome = finished
    ? `finished in ${seconds} s with ${scores.join(', ')}, and ${verdict}`
    : 'did not finish';
  return `Room ${code}: ${count(players, 'player')} ${outcome}`;
}

export async function runBots(server: URL, options: BotsOptions): Promise<void> {
  const most = ROOM_LIMITS.players[options.play];
  if (options.players > most) throw new Failure(`--play ${options.play} allows ${most} players at most`);
  const rooms = Array.from({ length: options.rooms }, (): RoomClient[] => []);
  try {
    for (const [room, clients] of rooms.entries()) await fill(server, options, room, clients);
    await Promise.all(
      rooms.map(async (clients, room) => {
        const result = await playRound(clients, room, options);
        const closedBy = clients.find((client) => client.closedBy)?.closedBy;
        if (closedBy) complain(`birdie: the server closed room ${result.code}: ${closedBy}`);
        report(options, result, describe(result));
        if (!result.agreed) process.exitCode = BAD_INPUT;
        for (const client of clients) client.leave();
      }),
    );
  } catch (error) {
    throw error instanceof RoomRefusal ? new Failure(error.message) : error;
  } finally {
    for (const client of rooms.flat()) client.leave();
  }
}
