import type { DialSet } from '../platform/dials/dials.ts';
import { ENVIRONMENT } from '../platform/render/tuning.ts';

/** Every set that a preset may name, whichever screen is open. */
export const DIAL_SETS: readonly DialSet[] = [ENVIRONMENT];
