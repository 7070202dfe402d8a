import { expect, test } from 'vitest';
import { bend, down, lane, turn } from '#sim/golf/course/lay.ts';

const laid = (...steps) =>
  lane([0, 0, 0], 'north', ...steps, 'cup').map(({ at, facing }) => `${at} ${facing}`);

test.each([
  ['a long tile', [['tunnel', { length: 3 }]], ['0,0,0 north', '0,0,-3 north']],
  ['a tile that is centred on its cell', ['bowl'], ['0,0,-1 north', '0,0,-3 north']],
  ['a climb', ['long-ramp'], ['0,0,0 north', '0,1,-2 north']],
  ['a descent', [down('long-ramp')], ['0,-1,-1 south', '0,-1,-2 north']],
  ['a square turn', [turn('left')], ['0,0,0 north', '-1,0,0 west']],
  ['a corner', ['corner'], ['0,0,0 north', '1,0,0 east']],
  ['a corner to the left', [bend('corner', 'left')], ['0,0,0 east', '-1,0,0 west']],
  ['a banked turn', [['banked-turn', { turn: 'left' }]], ['0,0,0 north', '-2,0,-1 west']],
])('a lane goes on from the end of %s', (_, steps, expected) => {
  expect(laid(...steps)).toEqual(expected);
});
