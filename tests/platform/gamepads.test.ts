import { expect, test } from 'vitest';
import { readPads } from '#platform/input/gamepads.ts';

function read(...pads) {
  const strengths = new Map([['PadStale', 1]]);
  readPads(
    strengths,
    pads.map((pad) => ({ axes: [], buttons: [], ...pad })),
  );
  return Object.fromEntries(strengths);
}

test('a worn stick at rest does nothing', () => {
  expect(read({ axes: [0.12, -0.14, 0.19, 0] })).toEqual({});
});

test('strength rises from the dead zone to the rim, and keeps its direction', () => {
  expect(read({ axes: [-0.6, 0] }).PadStickLeft).toBeCloseTo(0.5);
  const { PadLookRight, PadLookUp } = read({ axes: [0, 0, 1, -1] });
  expect([PadLookRight, PadLookUp]).toEqual([expect.closeTo(Math.SQRT1_2), expect.closeTo(Math.SQRT1_2)]);
});

test('a second pad has controls of its own', () => {
  const buttons = [{ pressed: true, value: 1 }];
  expect(read({ buttons }, { buttons })).toEqual({ PadA: 1, Pad2A: 1 });
});
