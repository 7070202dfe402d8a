import { expect, test } from 'vitest';
import { PIECE_SOUNDS, PieceSounds } from '#golf/sound/piece-sounds.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { WORKSHOP } from '../view/shaped-holes.ts';

const hole = compileHole(WORKSHOP);
const indexOf = (kind) => hole.tiles.findIndex((tile) => tile.kind === kind);

test('a catapult has its own sounds, and a rail keeps the usual one', () => {
  const sounds = new PieceSounds(hole);
  expect(sounds.soundOf({ type: 'cannon', stage: 'out', tile: indexOf('catapult') })).toBe(
    PIECE_SOUNDS.fling,
  );
  expect(sounds.soundOf({ type: 'holed', cup: 0 })).toBe(PIECE_SOUNDS.wicker);
  expect(sounds.soundOf({ type: 'hit', material: 'rail', tile: -1 })).toBeUndefined();
});

test('a stone is silent while it waits, rumbles as it rolls, and thuds once as it stops', () => {
  const [sounds, state] = [new PieceSounds(hole), startOfHole(hole)];
  const number = hole.movers.findIndex(({ tile }) => tile === indexOf('rolling-stone'));
  const stone = state.movers[number];
  const heardOver = (ticks, rate) => {
    const heard = [];
    for (let tick = 0; tick < ticks; tick++) {
      Object.assign(stone, { rate, phase: stone.phase + rate });
      sounds.ticked(Object.assign(state, { tick: 1 }), (patch) => heard.push(patch));
    }
    return heard;
  };
  expect(heardOver(60, 0)).toEqual([]);
  expect(new Set(heardOver(hole.movers[number].ticks, 1))).toEqual(new Set([PIECE_SOUNDS.rumble]));
  expect(heardOver(60, 0)).toEqual([PIECE_SOUNDS.thud]);
});
