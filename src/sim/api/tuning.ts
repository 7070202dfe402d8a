import type { TuningChanges, TuningTable } from '#sim/core/tuning.ts';
import { tuningChanges, validate } from '#sim/files/schema.ts';

/** A caller's changes of tuning, in which `undefined` means the default. Throws a FileError. */
export function checkTuning(table: TuningTable, tuning: unknown): TuningChanges {
  const checked = Object.entries(validate(tuningChanges(table), tuning, ['tuning']));
  return Object.fromEntries(checked.filter(([, value]) => value !== undefined));
}
