import type { MessageDescriptor } from '@lingui/core';
import { i18n } from '#i18n/i18n.ts';
import type { TunableUnit } from '#sim/core/tuning.ts';

const WITH_UNIT: Readonly<Record<TunableUnit, MessageDescriptor | null>> = {
  none: null,
  switch: null,
  colour: null,
  m: /*i18n*/ { id: '{label} (m)' },
  'm/s': /*i18n*/ { id: '{label} (m/s)' },
  'm/s²': /*i18n*/ { id: '{label} (m/s²)' },
  s: /*i18n*/ { id: '{label} (s)' },
  g: /*i18n*/ { id: '{label} (g)' },
  px: /*i18n*/ { id: '{label} (px)' },
  '°': /*i18n*/ { id: '{label} (°)' },
  '°/s': /*i18n*/ { id: '{label} (°/s)' },
  '°/px': /*i18n*/ { id: '{label} (°/px)' },
  '×': /*i18n*/ { id: '{label} (×)' },
  hull: /*i18n*/ { id: '{label} (hull)' },
  energy: /*i18n*/ { id: '{label} (energy)' },
  'energy/s': /*i18n*/ { id: '{label} (energy/s)' },
  rings: /*i18n*/ { id: '{label} (rings)' },
  hoursLater: /*i18n*/ { id: '{label} (h later)' },
  timesStimp: /*i18n*/ { id: '{label} (× stimp)' },
  timesGreen: /*i18n*/ { id: '{label} (× green)' },
  timesHull: /*i18n*/ { id: '{label} (× hull)' },
  timesSpeed: /*i18n*/ { id: '{label} (× speed)' },
  timesWindow: /*i18n*/ { id: '{label} (× window)' },
  timesReach: /*i18n*/ { id: '{label} (× reach)' },
  exponent: /*i18n*/ { id: '{label} (power)', comment: 'An exponent.' },
};

/** Such as "Gravity (m/s²)". */
export function labelWithUnit(label: string, unit: TunableUnit): string {
  const message = WITH_UNIT[unit];
  return message ? i18n._(message.id, { label }) : label;
}
