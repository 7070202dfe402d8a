import * as v from 'valibot';
import { expect, test } from 'vitest';
import { Clock } from '#sim/match/clock.ts';
import { obeyEach, versionsOf } from '#sim/match/game.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { readRecordedMatch, verifyAgainst } from '#sim/replay/verify.ts';

/** Two players count to ten in turns. A keyframe comes with each point. */
class Counting {
  steps = 0;
  scored = false;
  constructor(rules, state = { tick: 0, score: 0, turn: 0 }) {
    Object.assign(this, { rules }, state);
  }
  get finished() {
    return this.score >= 10;
  }
  step(commands) {
    this.steps++;
    this.scored = false;
    const refusals = obeyEach(commands, ({ player }) => {
      if (player !== this.turn) return 'not-your-turn';
      Object.assign(this, { score: this.score + this.rules.points, turn: 1 - player, scored: true });
    });
    this.tick++;
    return refusals;
  }
  keyframe() {
    const { tick, score, turn } = this;
    return this.scored ? () => new Counting(this.rules, { tick, score, turn }) : undefined;
  }
  hash() {
    return `${this.tick} ${this.score} ${this.turn}`;
  }
  trace() {}
  dispose() {}
}

function gameWith(table) {
  return {
    name: 'golf',
    mode: 'counting',
    rulesVersions: versionsOf(table),
    ticksPerSecond: 10,
    tuning: {},
    work: { estimate: ({ ticks }) => ticks },
    commandSchema: v.object({ type: v.literal('add') }),
    readSetup: (setup) => setup,
    start: (_rapier, _setup, _tuning, version) => new Counting(table[version]),
  };
}

const GAME = gameWith({ 1: { points: 1 } });
const ADD = { type: 'add' };

/** A point every ten ticks, from a bot that plays both sides. */
function playOut(game) {
  const bot = { players: [0, 1], poll: (send, sim) => sim.tick % 10 === 9 && send(ADD, sim.turn) };
  const match = new Match(game, undefined, { setup: {} }, [bot]);
  while (!match.ended) match.step();
  return match;
}

test('a command for another’s player, or out of turn, is refused to its own source and is not recorded', () => {
  const heard = [[], []];
  const [first, second] = [0, 1].map((player) =>
    Object.assign(new CommandQueue([player]), { refused: ({ reason }) => heard[player].push(reason) }),
  );
  const match = new Match(GAME, undefined, { setup: {} }, [second, first]);
  second.push(ADD, 0);
  second.push(ADD);
  first.push(ADD);
  expect(match.step()).toHaveLength(2);
  expect(heard).toEqual([[], ['not-your-player', 'not-your-turn']]);
  expect(match.replay().commands).toEqual([{ type: 'add', tick: 0, player: 0 }]);
});

test('after the end, time stands still and every command is refused', () => {
  const match = playOut(GAME);
  const queue = new CommandQueue();
  match.addSource(queue);
  queue.push(ADD);
  expect(match.step()).toMatchObject([{ reason: 'finished' }]);
  expect([match.advance(1), match.tick]).toEqual([0, 100]);
});

test('a replay of version 1 verifies and plays after version 2 has changed a rule', () => {
  const old = playOut(GAME).replay();
  const later = gameWith({ 1: { points: 1 }, 2: { points: 5 } });
  expect(playOut(later).replay()).toMatchObject({ rules: 2, result: { ticks: 20 } });
  expect(verifyAgainst([later], undefined, old)).toEqual({ ok: true, score: 10 });
  expect(verifyAgainst([later], undefined, { ...old, rules: 2 }).ok).toBe(false);
  const playback = Match.playback(later, undefined, readRecordedMatch(later, old));
  playback.advance(60);
  expect(playback.sim.hash()).toBe(old.result.hash);
});

test('a seek starts from the nearest keyframe, and listeners hear one jump and no tick', () => {
  const match = Match.playback(GAME, undefined, readRecordedMatch(GAME, playOut(GAME).replay()));
  const heard = [];
  match.listen({ ticked: () => heard.push('tick'), jumped: () => heard.push('jump') });
  expect(match.seek(95, () => match.tick === 40)).toBe(false);
  expect(match.seek(95)).toBe(true);
  match.seek(53);
  expect([match.sim.hash(), match.sim.steps]).toEqual(['53 5 1', 3]);
  match.seek(82);
  expect([match.sim.hash(), match.sim.steps]).toEqual(['82 8 0', 2]);
  expect(heard).toEqual(['jump', 'jump', 'jump']);
});

test.each([20, 60, 144, 240])('at %i frames a second, a change of speed falls on the same tick', (rate) => {
  const clock = new Clock(120);
  let ticks = 0;
  for (let frame = 0; frame < rate * 10; frame++)
    clock.advance(
      1 / rate,
      () => ticks++,
      () => (ticks < 601 ? 4 : 1),
    );
  expect(ticks + clock.alpha).toBeCloseTo(601 + 1200 - 601 / 4, 5);
});

test('ticks with no commands share their empty lists', () => {
  const match = new Match(gameWith({ 1: { points: 1 } }), undefined, { setup: {} }, [new CommandQueue()]);
  const lists = new Set();
  match.listen({ ticked: (obeyed) => lists.add(obeyed) });
  for (let tick = 0; tick < 5; tick++) lists.add(match.step());
  expect([...lists]).toEqual([[]]);
});
