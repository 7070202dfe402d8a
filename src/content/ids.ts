// The ids of the built-in courses and holes as types, so that a table of their names must be complete.
import type { AURORA_HOLES } from './courses/aurora.ts';
import type { HARBOUR_HOLES } from './courses/harbour.ts';
import type { MEADOW_HOLES } from './courses/meadow.ts';
import type { RANGE_HOLES } from './courses/range.ts';

export type BuiltInCourseId = 'meadow' | 'harbour' | 'aurora' | 'range';

export type BuiltInHoleId = (
  | typeof MEADOW_HOLES
  | typeof HARBOUR_HOLES
  | typeof AURORA_HOLES
  | typeof RANGE_HOLES
)[number]['id'];
