import type { LandmarkName } from '#sim/flyer/world/kinds/landmarks.ts';
import type { Ring } from '#sim/flyer/world/rings.ts';
import type { ForkSide } from '#sim/flyer/world/way.ts';
import type { Zone } from '#sim/flyer/world/zones.ts';

export type MissCause = 'ring' | 'knock' | 'fuel';

/** The events that only a journey has. A calm one has the last four. */
export type JourneyEvent =
  /** `points` is what the score gained. The goal banks too, and has no ring. */
  | { type: 'bank'; ring: Ring | undefined; pot: number; multiplier: number; points: number }
  | { type: 'gatePassed'; ring: Ring; multiplier: number }
  | { type: 'skim'; on: boolean }
  | { type: 'gap'; points: number; multiplier: number }
  /** `multiplier` is the one that was lost. */
  | { type: 'multiplierLost'; cause: MissCause; multiplier: number }
  /** What was riding when the run ended, or what running dry spilt. */
  | { type: 'potLost'; points: number }
  | { type: 'fork'; side: ForkSide; road: 'high' | 'low' }
  | { type: 'zone'; zone: Zone }
  | { type: 'avalanche'; zone: Zone }
  | { type: 'landmark'; name: LandmarkName };
