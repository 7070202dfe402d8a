// A tuning table lists a game's tunables by key. A tuning holds the current value of each.
import { clamp } from './scalar.ts';

/** A code for what a tunable is measured in. A `switch` is 0 or 1, and a `colour` is 0xRRGGBB. */
export type TunableUnit =
  | 'none'
  | 'switch'
  | 'colour'
  | 'm'
  | 'm/s'
  | 'm/s²'
  | 's'
  | 'g'
  | 'px'
  | '°'
  | '°/s'
  | '°/px'
  | '×'
  | 'exponent'
  | 'hoursLater'
  | 'hull'
  | 'energy'
  | 'energy/s'
  | 'rings'
  | 'timesGreen'
  | 'timesHull'
  | 'timesReach'
  | 'timesSpeed'
  | 'timesStimp'
  | 'timesWindow';

/** One tuning parameter: its default value, its range and its unit. */
export interface Tunable {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly unit: TunableUnit;
}

export function tunable(value: number, min: number, max: number, unit: TunableUnit = 'none'): Tunable {
  return { value, min, max, unit };
}

export type TuningTable<Key extends string = string> = Readonly<Record<Key, Tunable>>;
export type Tuning<Table extends TuningTable> = Record<keyof Table & string, number>;
export type TuningChanges = Readonly<Record<string, number>>;

/** A live change of tuning. Like every command it carries integers only. */
export interface TuneCommand {
  readonly type: 'tune';
  readonly key: string;
  readonly millionths: number;
}

export function tuneCommand(key: string, value: number): TuneCommand {
  return { type: 'tune', key, millionths: Math.round(value * 1e6) };
}

/** Clamps the value to its range, and ignores a key that the table lacks. */
export function applyTune<Table extends TuningTable>(
  table: Table,
  tuning: Tuning<Table>,
  { key, millionths }: TuneCommand,
): void {
  const range = Object.hasOwn(table, key) ? table[key] : undefined;
  if (range) tuning[key as keyof Tuning<Table>] = clamp(millionths / 1e6, range.min, range.max);
}

export function createTuning<Table extends TuningTable>(
  table: Table,
  changes: TuningChanges = {},
): Tuning<Table> {
  const defaults = Object.entries(table).map(([key, { value }]) => [key, value]);
  const tuning = Object.fromEntries(defaults) as Tuning<Table>;
  for (const [key, value] of Object.entries(changes)) applyTune(table, tuning, tuneCommand(key, value));
  return tuning;
}

/** Only what differs from the table's defaults: what presets and replays store. */
export function changedTuning(table: TuningTable, tuning: TuningChanges): TuningChanges {
  const changed = Object.entries(tuning).filter(
    ([key, value]) => Object.hasOwn(table, key) && value !== table[key]!.value,
  );
  return Object.fromEntries(changed);
}
