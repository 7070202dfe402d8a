import { expect, test } from 'vitest';
import { TILE_NAMES } from '../../../../src/sim/golf/course/tiles/table.ts';
import { sweep } from '../sweep.ts';

test.each(TILE_NAMES)('strokes at a %s end, stay out of solids and gain no energy', (kind) => {
  const faults = [0, 1].flatMap((variant) => sweep(kind, variant, 12));
  expect(faults.map(({ state: _, ...fault }) => fault)).toEqual([]);
});
