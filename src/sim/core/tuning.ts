import { clamp } from './scalar.ts';

/** One number that shapes play or picture. A switch is a number too: 0 or 1, with the unit 'on/off'. */
export interface Tunable {
  readonly label: string;
  /** The panel's folder. */
  readonly group: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly unit: string;
}

export function tunable(
  group: string,
  label: string,
  value: number,
  min: number,
  max: number,
  unit: string,
): Tunable {
  return { group, label, value, min, max, unit };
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

/** Holds the value to its range, and ignores a key that the table lacks. */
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
