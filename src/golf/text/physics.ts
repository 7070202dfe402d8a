// Words for the physics that a hole is meant for.
import { GOLF_RULES } from '#golf/play/tunables.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import { sameTuning } from '#sim/golf/course/hole-tuning.ts';
import type { GolfTuning } from '#sim/golf/tuning.ts';
import { BUILT_IN_PRESETS } from '#tuning/built-in-presets.ts';

export interface NamedPhysics {
  readonly id: string;
  readonly name: string;
  readonly tuning: TuningChanges;
}

/** Golf's part of each built-in preset. The standard physics come first. */
export function presetPhysics(): NamedPhysics[] {
  return BUILT_IN_PRESETS.map(({ name, label, golf }, index) => ({
    id: name,
    name: index === 0 ? i18n._({ id: 'physics.standard', message: 'Standard' }) : i18n._(label),
    tuning: golf,
  }));
}

export function presetMatching(tuning: TuningChanges | undefined): NamedPhysics | undefined {
  return presetPhysics().find((preset) => sameTuning(preset.tuning, tuning));
}

/** Each changed value with its dial's name, such as "Gravity: 1.62". */
export function describePhysics(tuning: TuningChanges): string[] {
  return Object.entries(tuning).map(([key, value]) =>
    i18n._('{dial}: {value}', {
      dial: i18n._(GOLF_RULES.table[key as keyof GolfTuning].label),
      value: formatNumber(value, 0, { maximumFractionDigits: 2 }),
    }),
  );
}
