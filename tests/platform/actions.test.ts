import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Actions } from '#platform/input/actions.ts';
import { rebind } from '#platform/input/remap.ts';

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
  expect(frame([], ['KeyD']).heldShare('right')).toBe(1);
  expect(frame([['KeyD', true, 1150]], ['KeyD']).heldShare('right')).toBe(0.25);
  expect(frame([['KeyD', false, 1150]]).heldShare('right')).toBe(0.75);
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

test('a rebound key works and is shown, and the one that it displaced takes the old key', () => {
  const remap = rebind({}, 'Space', 'KeyD');
  const input = {
    edges: [],
    held: new Set(['KeyD']),
    layout: { value: new Map() },
    remaps: { value: { golf: remap } },
  };
  const actions = new Actions(input, BINDINGS, 'golf');
  expect([actions.held('go'), actions.label('go'), actions.held('right'), actions.label('right')]).toEqual([
    true,
    'D',
    false,
    'Space',
  ]);
  expect(new Actions(input, BINDINGS, 'flyer').held('right')).toBe(true);
});

test('no run of rebindings gives two actions one key', () => {
  const keys = ['A', 'B', 'C', 'D', 'E'];
  const key = fc.constantFrom(...keys);
  fc.assert(
    fc.property(fc.array(fc.tuple(key, key), { minLength: 1 }), (changes) => {
      const remap = changes.reduce((before, [usual, pressed]) => rebind(before, usual, pressed), {});
      const [usual, pressed] = changes.at(-1);
      expect(remap[usual] ?? usual).toBe(pressed);
      expect(keys.map((name) => remap[name] ?? name).sort()).toEqual(keys);
    }),
    { seed: 1 },
  );
});
