import type { Bindings } from '../../../../platform/input/actions.ts';
import { type FlightAction, SOLO_BINDINGS, screenButton } from '../../play/bindings.ts';

export type SortieAction = FlightAction | 'fire';

/** Those of any flight, but that the main button fires. */
export const SORTIE_BINDINGS: Bindings<SortieAction> = {
  ...SOLO_BINDINGS,
  fire: ['Space', 'Mouse0', 'PadRT', 'PadA', screenButton('fire', 0)],
  boost: ['ShiftLeft', 'ShiftRight', 'PadLT', 'PadB', screenButton('boost', 0)],
};
