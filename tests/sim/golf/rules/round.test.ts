import { expect, test } from 'vitest';
import { tuneCommand } from '#sim/core/tuning.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { Round } from '#sim/golf/rules/round.ts';
import { GOLF_RULE_VERSIONS } from '#sim/golf/rules/versions.ts';
import { readReplay, writeReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { Green, rapier } from '../green.ts';
import { ACE, BUSY, hole, SHORT, start } from './match.ts';

test('a round goes from aim through power and rolling to holed, and at last to a total', () => {
  const { round, state, log, send, putt } = start({ holes: [SHORT, SHORT] });
  expect(['begin-power', 'cancel', 'next-hole', 'begin-power'].map((type) => send(type))).toEqual([
    'power',
    'aim',
    'aim',
    'power',
  ]);
  putt(1);
  expect([state.phase, round.score]).toEqual(['aim', 1]);
  putt(1.7);
  expect(log).toEqual(['strike', 'rest', 'turn', 'strike', 'holed', 'hole-done']);
  expect([send(strikeCommand(1, 0)), send('next-hole'), state.holeIndex]).toEqual(['holed', 'aim', 1]);
  putt(ACE);
  expect([send('next-hole'), round.finished, round.score, state.cards]).toEqual([
    'finished',
    true,
    3,
    [[2, 1]],
  ]);
});

test('a rolling ball cannot be struck, nor can a ball out of turn', () => {
  const { round, send } = start({ holes: [SHORT], players: 2 });
  expect([send(strikeCommand(1, 0), 1), send(strikeCommand(1, 0)), send(strikeCommand(5, 90))]).toEqual([
    'aim',
    'rolling',
    'rolling',
  ]);
  expect(round.ball).toMatchObject({ strokes: 1, velocity: { x: 0 } });
});

test.each([
  [undefined, 7],
  [1, 3],
])('with a limit of %s a hole ends at %d strokes', (limit, strokes) => {
  const { state, log, putt } = start({ holes: [SHORT], limit });
  while (state.phase === 'aim') putt(0.3);
  expect([state.cards, log.at(-2)]).toEqual([[[strokes]], 'limit']);
});

test('players take a stroke each, and the best score has the honour', () => {
  const { state, send, putt } = start({ holes: [SHORT, SHORT], players: 3 });
  const turns = [1, 1, ACE, 1.7, 1.7].map((speed) => {
    const { player } = state;
    putt(speed);
    return player;
  });
  send('next-hole');
  expect([turns, state.cards, state.order, state.player]).toEqual([
    [0, 1, 2, 0, 1],
    [[2], [2], [1]],
    [2, 0, 1],
    2,
  ]);
});

test('balls knock each other only when the round says so, and a ball knocked in is holed', () => {
  const play = (collisions, ballBounce = 0.8) => {
    const { state, putt, send } = start({ holes: [SHORT], players: 2, collisions });
    send(tuneCommand('ballBounce', ballBounce));
    putt(1.3);
    putt(2);
    return state.hole.balls.map(({ status, strokes }) => `${status} ${strokes}`);
  };
  expect(play(false)).toEqual(['resting 1', 'holed 1']);
  expect(play(true)).toEqual(['holed 1', 'resting 1']);
  expect(play(true, 0)).toEqual(['resting 1', 'resting 1']);
});

test('a ball that a mover loses while its player aims comes back at no cost, and keeps its turn', () => {
  const open = { open: ['east', 'west'] };
  const { round, state, log, putt, send } = start({
    holes: [hole(['slider', { ...open, period: 1, channel: 1, inverted: true }], 'plate', 'cup')],
    players: 2,
  });
  Object.assign(round.ball.position, { x: 0.05, z: -1 });
  for (let tick = 0; tick < 400; tick++) send('cancel');
  expect(log.slice(-3)).toEqual(['out', 'placed', 'turn']);
  expect([state.player, round.ball.strokes, round.ball.position.z]).toEqual([0, 0, 0]);
  putt(0.5);
  expect(state.player).toBe(1);
});

test('restart clears the hole, and undo takes a stroke back in practice only', () => {
  const { round, state, send, putt } = start({ holes: [SHORT], practice: true });
  putt(1);
  const { z } = round.ball.position;
  putt(1.7);
  expect([send('undo'), round.score, round.ball.position.z, state.cards]).toEqual(['aim', 1, z, [[]]]);
  expect([send('restart-hole'), round.score, round.ball.position.z]).toEqual(['aim', 0, 0]);
  const match = start({ holes: [SHORT] });
  match.putt(1);
  match.send('undo');
  expect(match.round.score).toBe(1);
});

test('a round saved as JSON between strokes goes on exactly, and so does a lone stroke', () => {
  const setup = { holes: [BUSY] };
  const { round, state, putt } = start(setup);
  putt(3, 8);
  const saved = JSON.parse(JSON.stringify(state));
  const resumed = new Round(rapier, setup, GOLF_RULE_VERSIONS[2], {}, saved);
  resumed.step([{ ...strikeCommand(5, 3), tick: resumed.tick, player: 0 }]);
  while (resumed.state.phase === 'rolling') resumed.step([]);
  putt(5, 3);
  expect(resumed.hash()).toBe(round.hash());
  expect(new Green(BUSY.tiles).shot(5, 3, { state: saved.hole }).state).toEqual(state.hole);
});

test('a replay verifies, with its change of tuning, and not once a stroke is altered', () => {
  const { match, send, putt } = start({
    holes: [BUSY],
    name: 'Test',
    world: 'aurora',
    players: 2,
    collisions: true,
  });
  putt(3, 8);
  send(tuneCommand('gravity', 4));
  putt(4, 8);
  const text = writeReplay(match.replay());
  expect(verifyAgainst([GOLF], rapier, readReplay(text))).toEqual({ ok: true, score: 1 });
  expect(verifyAgainst([GOLF], rapier, readReplay(text.replace('"speed":4000', '"speed":4001'))).ok).toBe(
    false,
  );
  expect(() => verifyAgainst([GOLF], rapier, readReplay(text.replace('"hump"', '"lump"')))).toThrow(
    'setup, hole 1, tile 2, tile',
  );
  expect(() => verifyAgainst([GOLF], rapier, readReplay(text.replace('"strike"', '"poke"')))).toThrow(
    'command 1',
  );
});

test('100 changes of hole, some in mid-stroke, leave nothing in Rapier’s memory', () => {
  const held = { worlds: 0, meshes: 0 };
  const counted = (thing, kind) => {
    const free = thing.free.bind(thing);
    held[kind]++;
    thing.free = () => free(held[kind]--);
    return thing;
  };
  class World extends rapier.World {
    constructor(gravity) {
      counted(super(gravity), 'worlds');
    }
  }
  class TriMesh extends rapier.TriMesh {
    intoRaw() {
      return counted(super.intoRaw(), 'meshes');
    }
  }
  const round = GOLF.start({ ...rapier, World, TriMesh }, { holes: Array(101).fill(SHORT) }, {}, 2);
  const send = (command, ticks) => {
    for (let tick = 0; tick < ticks; tick++) round.step(tick ? [] : [{ ...command, player: 0 }]);
  };
  for (let hole = 0; hole < 100; hole++) {
    send(strikeCommand(5, 80), 30);
    expect(held).toEqual({ worlds: 1, meshes: 2 });
    send({ type: 'restart-hole' }, 1);
    send(strikeCommand(ACE, 0), 300);
    send({ type: 'next-hole' }, 1);
  }
  expect(round.state.holeIndex).toBe(100);
  send(strikeCommand(5, 80), 30);
  round.dispose();
  expect(held).toEqual({ worlds: 0, meshes: 0 });
});
