import { endingText } from '#flyer/text/flight.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Sortie } from '#sim/sortie/sortie.ts';
import { DOWNED_BY } from '#sortie/text/battle.ts';

export function sortieEndingText({ plane: { phase }, battle: { downedBy } }: Sortie): string {
  if (phase.name !== 'over') return i18n._('You headed home');
  return downedBy ? i18n._(DOWNED_BY[downedBy]) : endingText(phase.ending);
}
