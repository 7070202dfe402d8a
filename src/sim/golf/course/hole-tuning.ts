// The physics that a hole is meant for.
import { hashData } from '#sim/core/hash.ts';
import { changedTuning, type TuningChanges } from '#sim/core/tuning.ts';
import { validate } from '#sim/files/schema.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';
import type { Course, Hole } from './course.ts';
import { tuningSchema } from './schema.ts';

export function sameTuning(a: TuningChanges = {}, b: TuningChanges = {}): boolean {
  return hashData(a) === hashData(b);
}

/** The hole with these physics in place of its own. Only what differs from the defaults is kept. */
export function withTuning({ tuning: _, ...hole }: Hole, values: TuningChanges): Hole {
  const tuning = changedTuning(GOLF_TUNING, values);
  return Object.keys(tuning).length > 0 ? { ...hole, tuning } : hole;
}

/** Moves a course's tuning into its holes, so that each can be played or shared alone. Throws a FileError. */
export function spreadTuning({ tuning, ...course }: Course): Course {
  const shared = validate(tuningSchema, tuning, ['tuning']);
  const holes = course.holes.map((hole, index) => {
    const own = validate(tuningSchema, hole?.tuning, ['holes', index, 'tuning']);
    return shared || own ? withTuning(hole, { ...shared, ...own }) : hole;
  });
  return { ...course, holes };
}
