import type { DialSet } from '#platform/dials/dials.ts';
import { SORTIE_TUNING } from '#sim/sortie/tuning.ts';

export const SORTIE_RULES = { id: 'sortie', label: 'Sortie', table: SORTIE_TUNING } satisfies DialSet;
