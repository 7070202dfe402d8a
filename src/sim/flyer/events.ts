import type { JourneyEvent } from './journey/events.ts';
import type { Ending, Obstacle } from './plane/state.ts';
import type { Band } from './rules/rings.ts';
import type { Warning } from './rules/warnings.ts';
import type { PropKindName } from './world/kinds/index.ts';
import type { Pickup } from './world/pickups.ts';
import type { Ring } from './world/rings.ts';
import type { JourneyWorld } from './world/worlds.ts';

/** Every `points` is what the score gained, multipliers included. On a journey it is what the pot gained. */
export type PlaneEvent =
  | { type: 'ring'; ring: Ring; band: Band; points: number; streak: number; multiplier: number }
  | { type: 'missedRing'; ring: Ring; lostStreak: number }
  | { type: 'pickup'; pickup: Pickup; points: number }
  | { type: 'powerEnd'; power: 'magnet' | 'double' | 'speed' }
  /** `side` is -1 for something to the left, 1 to the right, and 0 above or below. */
  | { type: 'nearMiss'; obstacle: PropKindName; side: number; points: number }
  | { type: 'warning'; warning: Warning }
  /** A hit that a shield, or calm mode, turned into a knock. */
  | { type: 'shieldHit'; obstacle: Obstacle }
  | { type: 'boost'; on: boolean }
  | { type: 'roll'; direction: number }
  | { type: 'lowFuel' }
  | { type: 'glide' }
  /** Fuel came in time to end a glide. */
  | { type: 'rescued' }
  | { type: 'level'; level: number }
  | { type: 'world'; world: JourneyWorld }
  | JourneyEvent
  /** The run's end: a crash with what was hit, a dry tank or the goal. */
  | { type: 'over'; ending: Ending };

export type FlightEvent = Readonly<PlaneEvent & { player: number }>;
