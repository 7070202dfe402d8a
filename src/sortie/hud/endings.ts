import type { MessageDescriptor } from '@lingui/core';
import { endingText } from '#flyer/text/flight.ts';
import { i18n } from '#i18n/i18n.ts';
import type { EnemyName } from '#sim/sortie/enemies/kinds.ts';
import type { Sortie } from '#sim/sortie/sortie.ts';

const DEFEATS: Readonly<Record<EnemyName, MessageDescriptor>> = {
  drone: /*i18n*/ { id: 'You fell to a drone' },
  wasp: /*i18n*/ { id: 'You fell to a wasp' },
  boulder: /*i18n*/ { id: 'You fell to a boulder' },
  rock: /*i18n*/ { id: 'You fell to a rock' },
  pebble: /*i18n*/ { id: 'You fell to a pebble' },
  blimp: /*i18n*/ { id: 'You fell to a blimp' },
  sentry: /*i18n*/ { id: 'You fell to a sentry turret' },
  sniper: /*i18n*/ { id: 'You fell to a sniper turret' },
  flak: /*i18n*/ { id: 'You fell to a flak turret' },
  frost: /*i18n*/ { id: 'You fell to a frost turret' },
  owl: /*i18n*/ { id: 'You fell to Tick-Tock' },
  crab: /*i18n*/ { id: 'You fell to King Crag' },
  puffer: /*i18n*/ { id: 'You fell to Admiral Puffer' },
};

export function sortieEndingText({ plane: { phase }, battle: { downedBy } }: Sortie): string {
  if (phase.name !== 'over') return i18n._('You headed home');
  return downedBy ? i18n._(DEFEATS[downedBy]) : endingText(phase.ending);
}
