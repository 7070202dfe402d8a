import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { builtInCourse } from '#content/courses.ts';
import { ROOM_LIMITS } from '#protocol/limits.ts';
import type { RoomPlay } from '#protocol/room.ts';
import type { RoomClient } from '#protocol/room-client.ts';
import { SIMULATOR } from '#server/rooms/simulation/simulator.ts';
import { verifyParsed } from '#sim/api/verify.ts';
import { nextInteger, nextUnit, pick, type Random, seededRandom } from '#sim/core/random.ts';
import { isOver, scoresOf, World } from './world.ts';

const STRIKE = { type: 'strike', speed: 2691, heading: 0, tick: 0, player: 0 };
const ODD_VALUES = [null, -1, 0.5, 1e308, '', '__proto__', true, [], {}, [[]], { type: 'strike' }];

/** One hole, or a short race, between two bots. `meddle` is called in every step. */
async function round(
  play: RoomPlay,
  meddle?: (world: World, clients: RoomClient[]) => void,
): Promise<number[]> {
  const world = new World();
  const clients = await world.open(['Ann', 'Bob'], {
    play,
    holes: 1,
    firstHole: 1,
    raceSeconds: 6,
    seed: 'heron',
  });
  const bots = world.automate(...clients);
  clients[0].send({ type: 'start' });
  await world.until(() => clients[1].feed);
  await world.until(() => isOver(...clients)() || meddle?.(world, clients));
  await world.pass(0.1);
  expect(bots.map(({ agrees }) => agrees)).toEqual([true, true]);
  expect(world.failures).toEqual([]);
  expect((await verifyParsed(clients[0].feed!.claim()!)).ok).toBe(true);
  return scoresOf(clients[0]);
}

/** A message that must not count: broken, forbidden, out of time, or about a match or a turn of someone else's. */
function badMessage(random: Random, [ann, bob]: RoomClient[]): unknown {
  const { header, player, acknowledged: first, through: tick } = bob.feed!;
  const order = header.game === 'golf' ? STRIKE : { type: 'stick', x: 100, y: -100, boost: 1, roll: 0 };
  const command = { ...order, tick, player };
  const batch = { type: 'play', match: header.id, first, commands: [command], through: tick + 1 };
  const withCommand = (changes: object): object => ({ ...batch, commands: [{ ...command, ...changes }] });
  const odd = pick(random, ODD_VALUES);
  return pick(random, [
    JSON.stringify(batch).slice(0, nextInteger(random, 0, 40)),
    odd,
    { ...batch, [pick(random, Object.keys(batch))]: pick(random, ODD_VALUES.slice(0, 7)) },
    { ...batch, commands: [odd] },
    { ...batch, score: 0 },
    { ...batch, first: first + 50 },
    { ...withCommand({ tick: 900_000 }), through: 900_001 },
    withCommand({ [pick(random, ['type', 'tick', 'player', 'strokes'])]: odd }),
    withCommand({ speed: 1e6 }),
    withCommand({ loft: 3000 }),
    { ...batch, commands: [{ type: pick(random, ['undo', 'restart-hole']), tick, player }] },
    { ...batch, commands: [{ type: 'tune', key: 'gravity', millionths: 1e6, tick, player }] },
    header.seats.length > 1 ? withCommand({ player: 0 }) : { ...batch, match: ann.feed!.header.id },
    { type: 'remove', seat: ann.seat },
    { type: 'lobby' },
  ]);
}

describe.each(['together', 'turns', 'race'] as const)('%s', (play) => {
  let undisturbed: Promise<number[]> | undefined;
  const trueScores = (): Promise<number[]> => (undisturbed ??= round(play));

  test('has the same scores when messages come late, twice or never', async () => {
    const random = seededRandom('network', play);
    const scores = await round(play, (world) => {
      world.carry = (message, deliver) => {
        const copies = message.type === 'play' ? pick(random, [0, 1, 1, 1, 1, 2, 3]) : 1;
        for (let copy = 0; copy < copies; copy++)
          setTimeout(() => deliver(JSON.stringify(message)), 300 * nextUnit(random));
      };
    });
    expect(scores).toEqual(await trueScores());
  });

  test('counts no malformed or forbidden message', async () => {
    const random = seededRandom('mischief', play);
    let log: readonly object[] = [];
    const scores = await round(play, (world, clients) => {
      world.say('Bob', badMessage(random, clients));
      log = clients[1].feed!.confirmed;
    });
    // Each refusal makes Bob's bot start afresh, so only Ann plays as she would have.
    const forbidden = /"speed":(2691|1000000),|"x":100,"y":-100,"boost":1|undo|restart|tune/;
    expect(JSON.stringify(log)).not.toMatch(forbidden);
    expect(log.length).toBeGreaterThan(1);
    expect(scores[0]).toBe((await trueScores())[0]);
  });

  test('loses nothing when its process is killed again and again', async () => {
    let steps = 0;
    const scores = await round(play, (world) => {
      if (++steps % 7 === 0) world.kill();
    });
    expect(steps).toBeGreaterThan(21);
    expect(scores).toEqual(await trueScores());
  });
});

describe('a room', () => {
  async function started(play: RoomPlay): Promise<{ world: World; ann: RoomClient; bob: RoomClient }> {
    const world = new World();
    const [ann, bob] = await world.open(['Ann', 'Bob'], { play, holes: 2 });
    ann.send({ type: 'start' });
    await world.pass(0.1);
    return { world, ann, bob };
  }

  function batchOf(client: RoomClient, ...commands: { tick: number; [field: string]: unknown }[]): object {
    const { header, acknowledged } = client.feed!;
    return {
      type: 'play',
      match: header.id,
      first: acknowledged,
      commands,
      through: commands.at(-1)!.tick + 1,
    };
  }

  test("refuses a stroke out of turn, and the spending of another's turn", async () => {
    const { world, ann, bob } = await started('turns');
    world.say('Bob', batchOf(bob, { ...STRIKE, player: 1 }));
    world.say('Bob', { ...batchOf(bob, STRIKE), commands: [], through: 100 });
    await world.pass(2);
    expect([scoresOf(ann), ann.feed!.through]).toEqual([[0, 0], 0]);
    world.say('Ann', { ...batchOf(ann, { ...STRIKE, speed: 100 }), through: 1000 });
    await world.until(() => ann.state.round!.turn === bob.seat);
    expect(scoresOf(ann)).toEqual([1, 0]);
    expect(ann.feed!.through).toBeLessThan(120);
  });

  test('refuses a stroke in the past, and the next hole before the room is there', async () => {
    const { world, ann } = await started('together');
    world.say('Ann', batchOf(ann, STRIKE));
    await world.until(() => ann.me!.done);
    world.say('Ann', batchOf(ann, { ...STRIKE, tick: 5 }));
    world.say('Ann', batchOf(ann, { type: 'next-hole', tick: ann.feed!.through, player: 0 }));
    await world.pass(1);
    expect(ann.feed!.confirmed).toEqual([STRIKE]);
  });

  test('refuses a flight that runs ahead of the clock', async () => {
    const { world, ann, bob } = await started('race');
    for (const client of [ann, bob]) client.send({ type: 'ready', round: 1 });
    const batch = { ...batchOf(ann, STRIKE), commands: [], through: 300 };
    await world.pass(4);
    world.say('Ann', batch);
    await world.pass(4);
    expect(bob.feeds[0].through).toBe(0);
    world.say('Ann', batch);
    await world.pass(0.1);
    expect(bob.feeds[0].through).toBeGreaterThan(0);
  });

  test('acknowledges nothing that it could not save, and goes on when it can', async () => {
    const { world, ann, bob } = await started('together');
    world.storeIsDown = true;
    world.say('Ann', batchOf(ann, STRIKE));
    await world.pass(1);
    expect([ann.feed!.acknowledged, scoresOf(bob)]).toEqual([0, [0, 0]]);
    // The store comes back empty, and is given the whole room again.
    world.saved.clear();
    world.storeIsDown = false;
    await world.until(() => ann.feed!.acknowledged === 1);
    world.kill();
    const again = await world.enter('Ann', { secret: ann.secret });
    expect([again.feed!.confirmed, again.me!.score]).toEqual([[STRIKE], 1]);
  });

  test('hangs up on a flood, and the others do not notice', async () => {
    const { world, ann, bob } = await started('together');
    const refused: string[] = [];
    bob.listen({ refused: (code) => refused.push(code) });
    world.offline.add('Bob');
    for (let sent = 0; sent < 10 * ROOM_LIMITS.messages.burst; sent++) world.say('Bob', { type: 'ping' });
    await world.pass(0.1);
    expect([refused, bob.connection, ann.connection]).toEqual([['too-many'], 'reconnecting', 'connected']);
  });

  test('refuses strokes while it is over its share of simulation', async () => {
    const { world, ann, bob } = await started('together');
    world.simulator = {
      ...SIMULATOR,
      golf: async (job) => ({ ...(await SIMULATOR.golf(job)), seconds: 16 }),
    };
    world.say('Ann', batchOf(ann, STRIKE));
    await world.pass(0.1);
    world.say('Bob', batchOf(bob, STRIKE));
    await world.pass(10);
    expect(scoresOf(ann)).toEqual([1, 0]);
    world.say('Bob', batchOf(bob, STRIKE));
    await world.pass(0.1);
    expect(scoresOf(ann)).toEqual([1, 1]);
  });

  test('goes back to its lobby if its simulation fails', async () => {
    const { world, ann } = await started('together');
    world.simulator = { ...SIMULATOR, golf: () => Promise.reject(new Error('out of memory')) };
    world.say('Ann', batchOf(ann, STRIKE));
    await world.pass(0.1);
    expect([ann.state.phase, ann.connection, world.failures.length]).toEqual(['lobby', 'connected', 1]);
  });
});

test('a short job overtakes the long ones on its thread', async () => {
  const setup = JSON.stringify({ holes: builtInCourse('meadow')!.holes.slice(0, 1) });
  const job = { setup, rules: 3, checkpoint: null, commands: [], from: 0, sender: 0, lastHole: 0 };
  // Each reading of the clock is a millisecond later, so slices are counted and not timed.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now++);
  onTestFinished(() => clock.mockRestore());
  const ended: number[] = [];
  const run = (through: number): Promise<unknown> =>
    SIMULATOR.golf({ ...job, through }).then(() => ended.push(through));
  await Promise.all([run(2000), run(2000), run(100)]);
  expect(ended).toEqual([100, 2000, 2000]);
});
