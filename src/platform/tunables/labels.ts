// The words that the tuning panel shows for a tunable. The simulation's tables have none of their own.
import type { MessageDescriptor } from '@lingui/core';
import { type Tunable, type TuningTable, tunable } from '#sim/core/tuning.ts';

export interface LabelledTunable extends Tunable {
  /** The panel's folder. */
  readonly group: MessageDescriptor;
  readonly label: MessageDescriptor;
  /** With these the panel shows a list, and the value is an index into it. Presets store it, so only append. */
  readonly choices?: readonly MessageDescriptor[];
}

export type TunableLabels<Table extends TuningTable> = Readonly<
  Record<keyof Table, readonly [group: MessageDescriptor, label: MessageDescriptor]>
>;

/** Declares a tunable of the picture or the controls. */
export function labelled(
  group: MessageDescriptor,
  label: MessageDescriptor,
  ...range: Parameters<typeof tunable>
): LabelledTunable {
  return { group, label, ...tunable(...range) };
}

/** Declares a choice from a list. */
export function labelledChoice(
  group: MessageDescriptor,
  label: MessageDescriptor,
  choices: readonly MessageDescriptor[],
  initial = 0,
): LabelledTunable {
  return { ...labelled(group, label, initial, 0, choices.length - 1), choices };
}

/** Labels a table of the simulation. A key without a label does not compile. */
export function withLabels<Table extends TuningTable>(
  table: Table,
  labels: TunableLabels<NoInfer<Table>>,
): Readonly<Record<keyof Table, LabelledTunable>> {
  const entries = Object.entries(table).map(([key, range]) => {
    const [group, label] = labels[key as keyof Table];
    return [key, { group, label, ...range }];
  });
  return Object.fromEntries(entries);
}
