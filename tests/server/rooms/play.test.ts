import { describe, expect, test } from 'vitest';
import { ROOM_TIMES } from '#protocol/limits.ts';
import type { MatchFeed } from '#protocol/match-feed.ts';
import type { RivalStroke } from '#protocol/room-client.ts';
import { verifyParsed } from '#sim/api/verify.ts';
import { placeCommand, strikeCommand } from '#sim/golf/rules/commands.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import { CHAIN_REACTION } from '../../sim/golf/chain-reaction.ts';
import { piece, rectangle } from '../../sim/golf/green.ts';
import { isOver, scoresOf, World } from './world.ts';

const typesOf = (feed: MatchFeed, player: number): string[] =>
  feed.confirmed.filter((command) => command.player === player).map(({ type }) => type);

test.each(['together', 'turns'] as const)('a free-form hole is played %s, and all agree', async (play) => {
  const world = new World();
  const clients = await world.open(['Ann', 'Bob'], { play });
  await clients[0].uploadCourse({
    format: 'birdie-course',
    version: 2,
    name: 'Mine',
    holes: [CHAIN_REACTION],
  });
  const bots = world.automate(...clients);
  clients[0].send({ type: 'start' });
  await world.until(isOver(...clients));
  expect(bots.map(({ agrees, conflicts }) => [agrees, conflicts])).toEqual(Array(2).fill([true, 0]));
  expect(clients[1].me!.card).toMatchObject([{ holed: true }]);
  expect(await verifyParsed(clients[1].feed!.claim()!)).toMatchObject({ ok: true });
});

test.each(['together', 'turns'] as const)(
  '%s, the server plays a ball from where it was placed',
  async (play) => {
    const world = new World();
    const [ann, bob] = await world.open(['Ann', 'Bob'], { play });
    const pieces = [piece('tee', [0, 0]), piece('tee-area', [0, 0]), piece('cup', [0.2, -2])];
    const hole = { name: 'Lane', par: 2, greens: [rectangle(-0.45, -3, 0.45, 0.5)], pieces };
    await ann.uploadCourse({ format: 'birdie-course', version: 2, name: 'Mine', holes: [hole] });
    ann.send({ type: 'start' });
    for (const client of [ann, bob]) client.send({ type: 'ready', round: 1 });
    await world.pass(0.2);
    const commands = [placeCommand(0.2, 0), strikeCommand(2, 0)].map((command, tick) => ({
      ...command,
      tick,
      player: 0,
    }));
    world.say('Ann', { type: 'play', match: ann.feed!.header.id, first: 0, commands, through: 2 });
    await world.until(() => bob.state.players[0].done, 5);
    expect(bob.state.players[0]).toMatchObject({ score: 1 });
  },
);

test.each(['classic', 'calm'] as const)('a %s race is scored, and all agree', async (flight) => {
  const world = new World();
  const clients = await world.open(['Ann', 'Bob'], { play: 'race', flight, raceSeconds: 5 });
  const bots = world.automate(...clients);
  clients[0].send({ type: 'start' });
  await world.until(isOver(...clients));
  expect(bots.map(({ agrees }) => agrees)).toEqual([true, true]);
  expect(Math.min(...scoresOf(clients[0]))).toBeGreaterThan(0);
});

describe.each(['together', 'turns', 'race'] as const)('%s', (play) => {
  const settings = { play, holes: 2, raceSeconds: 8 };

  test('ends with all agreed, replays that verify, and a rematch', async () => {
    const world = new World();
    const clients = await world.open(['Ann', 'Bob', 'Cy'], { ...settings, surprises: true });
    const bots = world.automate(...clients);
    clients[0].send({ type: 'start' });
    await world.until(isOver(...clients));
    expect(bots.map(({ agrees, conflicts }) => [agrees, conflicts])).toEqual(Array(3).fill([true, 0]));
    expect(clients[1].state).toEqual(clients[0].state);
    const scores = scoresOf(clients[0]);
    expect(Math.min(...scores)).toBeGreaterThan(1);
    const score = play === 'turns' ? Math.min(...scores) : scores[1];
    expect(await verifyParsed(clients[1].feed!.claim()!)).toEqual({ ok: true, score });
    expect(clients[1].feed!.result!.finished).toBe(true);

    clients[0].send({ type: 'start' });
    await world.until(() => clients[1].state.round!.number === 2);
    expect(scoresOf(clients[1])).toEqual([0, 0, 0]);
    expect(clients[1].feed!.result).toBeUndefined();
  });

  test('gives a player who reloads their seat and score', async () => {
    const world = new World();
    const [ann, bob] = await world.open(['Ann', 'Bob'], { ...settings, raceSeconds: 30 });
    world.automate(ann, bob);
    ann.send({ type: 'start' });
    // A race's first points come at its first gate, after 19 s.
    await world.until(() => bob.me!.score > 0);
    const { score } = bob.me!;
    bob.close();
    await world.pass(4);
    const again = await world.enter('Bob', { secret: bob.secret });
    expect(again.seat).toBe(bob.seat);
    expect(again.me!.score).toBeGreaterThanOrEqual(score);
    expect(again.feed!.confirmed.slice(0, bob.feed!.confirmed.length)).toEqual(bob.feed!.confirmed);
    const [bot] = world.automate(again);
    await world.until(isOver(ann, again));
    expect([bot.agrees, bot.conflicts]).toEqual([true, 0]);
  });

  test('does not wait for a player who has gone', async () => {
    const world = new World();
    const [ann, bob] = await world.open(['Ann', 'Bob'], { ...settings, holeSeconds: 600, turnSeconds: 120 });
    const [bot] = world.automate(ann, bob);
    ann.send({ type: 'start' });
    world.cut('Bob');
    expect(await world.until(isOver(ann))).toBeLessThan(ROOM_TIMES.absent + 25);
    expect([bot.agrees, bot.conflicts]).toEqual([true, 0]);
    const limits = ann.state.round!.pars.reduce((sum, par) => sum + par + 5, 0);
    expect(ann.state.players[1]).toMatchObject({ connected: false, score: limits, place: 2 });
  });
});

describe.each(['together', 'turns'] as const)('%s', (play) => {
  test('lets a late arrival watch, and join at the next hole', async () => {
    const world = new World();
    const [ann, bob] = await world.open(['Ann', 'Bob'], { play, holes: 2 });
    world.automate(ann, bob);
    ann.send({ type: 'start' });
    await world.until(() => ann.me!.score > 0);
    const cy = await world.enter('Cy');
    expect([cy.me!.playing, cy.feeds.length]).toEqual([false, 1]);
    world.automate(cy);
    await world.until(isOver(ann, bob, cy));
    const [missed, played] = cy.me!.card;
    expect([missed, played!.holed]).toEqual([null, true]);
    expect(cy.me!.score).toBe(cy.state.round!.pars[0] + 5 + played!.strokes);
    for (const feed of [...ann.feeds, ...cy.feeds]) expect((await verifyParsed(feed.claim()!)).ok).toBe(true);
  });
});

describe('together', () => {
  test("shows a rival's path at once, and its outcome when the ball gets there", async () => {
    const world = new World();
    const [ann, bob] = await world.open(['Ann', 'Bob'], { holes: 1, format: 'fastest' });
    const strokes: RivalStroke[] = [];
    bob.listen({ stroke: (stroke) => strokes.push(stroke) });
    ann.send({ type: 'start' });
    for (const client of [ann, bob]) client.send({ type: 'ready', round: 1 });
    await world.pass(0.2);
    const ace = (name: string, match: number): void => {
      const commands = [{ type: 'strike', speed: 2691, heading: 0, tick: 0, player: 0 }];
      world.say(name, { type: 'play', match, first: 0, commands, through: 1 });
    };
    ace('Ann', ann.feed!.header.id);
    await world.pass(0.1);
    expect(strokes).toMatchObject([{ seat: ann.seat, hole: 0, ending: 'holed' }]);
    expect(strokes[0].points.at(-1)![3]).toBeCloseTo(-4, 0);
    expect(bob.state.players[0]).toMatchObject({ strokes: 1, done: false });
    expect(await world.until(() => bob.state.players[0].done)).toBeCloseTo(
      strokes[0].points.at(-1)![0] / 120,
      0,
    );

    // Bob claims the same early tick, but the server's clock decides who was in first.
    ace('Bob', bob.feed!.header.id);
    await world.until(isOver(ann));
    expect(ann.state.players).toMatchObject([
      { score: 1, total: 2, place: 1 },
      { score: 1, total: 1, place: 2 },
    ]);
  });

  test("picks up whoever is still playing when the hole's clock runs out", async () => {
    const world = new World();
    const [ann, bob] = await world.open(['Ann', 'Bob'], { holes: 1, holeSeconds: 10, chips: true });
    world.automate(ann);
    ann.send({ type: 'start' });
    bob.send({ type: 'ready', round: 1 });
    expect(await world.until(() => bob.me!.done)).toBeCloseTo(10 + ROOM_TIMES.grace, 0);
    expect(bob.me!.card).toMatchObject([{ strokes: 7, holed: false }]);
    expect((bob.feed!.header.setup as GolfSetup).chips).toBe(true);
  });
});

describe('turns', () => {
  test('skips a player whose timer runs out, and picks them up the third time', async () => {
    const world = new World();
    // The bot is still playing this hole after three turns.
    const [ann, bob] = await world.open(['Ann', 'Bob'], { play: 'turns', firstHole: 17, turnSeconds: 5 });
    const [bot] = world.automate(bob);
    ann.send({ type: 'start' });
    await world.until(() => ann.me!.done);
    expect(typesOf(ann.feed!, 0).slice(0, 3)).toEqual(['skip', 'skip', 'pick-up']);
    expect(bob.me!.done).toBe(false);
    expect(bot.conflicts).toBe(0);
  });
});
