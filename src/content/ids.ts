// The ids of the built-in courses and holes as types, so that a table of their names must be complete.
import type { AURORA_HOLES } from './courses/aurora.ts';
import type { CASTLE_HOLES } from './courses/castle.ts';
import type { CLASSIC_HOLES } from './courses/classic.ts';
import type { HARBOUR_HOLES } from './courses/harbour.ts';
import type { MEADOW_HOLES } from './courses/meadow.ts';
import type { RANGE_HOLES } from './courses/range.ts';
import type { TEMPLE_HOLES } from './courses/temple.ts';

export type BuiltInCourseId = 'meadow' | 'harbour' | 'aurora' | 'castle' | 'temple' | 'classic' | 'range';

export type BuiltInHoleId = (
  | typeof MEADOW_HOLES
  | typeof HARBOUR_HOLES
  | typeof AURORA_HOLES
  | typeof CASTLE_HOLES
  | typeof TEMPLE_HOLES
  | typeof CLASSIC_HOLES
  | typeof RANGE_HOLES
)[number]['id'];
