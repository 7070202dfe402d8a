import { expect, test } from 'vitest';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { fan, sweep } from '../sweep.ts';

// A sample of each sweep. The golf bench runs more strokes and headings, and all 360 headings with `--full`.
const STROKES_PER_VARIANT = 3;
const DEGREES_APART = 45;

test.each(TILE_NAMES)('strokes at a %s end, stay out of solids and gain no energy', (kind) => {
  const faults = [0, 1].flatMap((variant) => sweep(kind, variant, STROKES_PER_VARIANT));
  expect(faults.map(({ state: _, ...fault }) => fault)).toEqual([]);
});

test.each(TILE_NAMES)(
  'at full power from a %s, no heading goes through a rail, a floor or a solid',
  (kind) => {
    expect(fan(kind, DEGREES_APART, (7 * TILE_NAMES.indexOf(kind)) % DEGREES_APART)).toEqual([]);
  },
);

// In each of these Rapier, left alone, flings the ball out of a curve that it has sunk into, or lets it creep uphill.
test.each([
  ['loop', 4, 11],
  ['loop', 9, 10],
  ['funnel', 19, 6],
  ['volcano', 28, 4],
])('a %s gives the ball no energy (variant %i)', (kind, variant, strokes) => {
  expect(sweep(kind, variant, strokes).map(({ fault }) => fault)).toEqual([]);
});
