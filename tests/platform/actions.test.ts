import { expect, test } from 'vitest';
import { Actions } from '../../src/platform/input/actions.ts';

const BINDINGS = {
  left: ['KeyA', 'ArrowLeft'],
  right: ['KeyD'],
  up: ['KeyW'],
  boost: ['ShiftLeft'],
  go: ['Space'],
};

/** One frame, from 1000 to 1200 ms. */
function frame(edges, held = [], layout = []) {
  const input = {
    edges: edges.map(([control, down, time]) => ({ control, down, time })),
    held: new Set(held),
    frameStart: 1000,
    frameEnd: 1200,
    layout: { value: new Map(layout) },
  };
  return new Actions(input, BINDINGS);
}

test('a tap inside one slow frame keeps its length', () => {
  const actions = frame([
    ['ArrowLeft', true, 1050],
    ['ArrowLeft', false, 1150],
  ]);
  expect([actions.pressed('left'), actions.held('left'), actions.axis('left', 'right')]).toEqual([
    true,
    false,
    -0.5,
  ]);
});

test('a key counts from its press and up to its release', () => {
  expect(frame([], ['KeyD']).share('right')).toBe(1);
  expect(frame([['KeyD', true, 1150]], ['KeyD']).share('right')).toBe(0.25);
  expect(frame([['KeyD', false, 1150]]).share('right')).toBe(0.75);
});

test('two presses in one frame both arrive, in order', () => {
  const seen = [];
  frame([
    ['Space', true, 1000],
    ['Space', false, 1050],
    ['KeyQ', true, 1060],
    ['Space', true, 1100],
  ]).forEachEdge((...edge) => seen.push(edge));
  expect(seen).toEqual([
    ['go', true, 0],
    ['go', false, 0.25],
    ['go', true, 0.5],
  ]);
});

test('on AZERTY the key in the place of W works, and is shown as Z', () => {
  const actions = frame([], ['KeyW'], [['KeyW', 'z']]);
  expect([actions.held('up'), actions.label('up'), actions.label('left'), actions.label('boost')]).toEqual([
    true,
    'Z',
    'A',
    'Shift',
  ]);
});
