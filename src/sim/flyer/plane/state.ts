import type { JourneyState } from '#sim/flyer/journey/state.ts';
import { START_HEIGHT, type TrackPoint } from '#sim/flyer/world/corridor.ts';
import type { PropKindName } from '#sim/flyer/world/kinds/index.ts';

/** Angles are radians from the corridor's own heading and slope: bank and yaw to the right, pitch up. */
export interface PlanePose extends TrackPoint {
  bank: number;
  pitch: number;
  yaw: number;
}

/** Only a sortie has an enemy, and only a journey has the weather's dangers. */
export type Obstacle = PropKindName | 'ground' | 'water' | 'enemy' | 'cloud' | 'avalanche' | 'lightning';

export type Ending =
  | { readonly outcome: 'crashed'; readonly obstacle: Obstacle }
  | { readonly outcome: 'dry' }
  | { readonly outcome: 'finished' };

type PlanePhase =
  | { readonly name: 'flying' }
  | { readonly name: 'gliding'; ticksLeft: number }
  | { readonly name: 'over'; readonly ending: Ending; readonly tick: number };

/** Ticks left of each; 0 when it is off. */
interface Timers {
  magnet: number;
  double: number;
  speed: number;
  /** Nothing can be hit. */
  grace: number;
  /** The plane is thrown back toward the line, and ignores the stick. */
  knock: number;
  /** Until the next roll may start. */
  cooldown: number;
}

/** What a results screen or a mission counts. */
export interface Tally {
  rings: number;
  bullseyes: number;
  missed: number;
  bestStreak: number;
  stars: number;
  powers: number;
  nearMisses: number;
  rolls: number;
  knocks: number;
  rescues: number;
}

/** One player's whole state, as plain data. */
export interface Plane {
  readonly player: number;
  phase: PlanePhase;
  readonly pose: PlanePose;
  /** The pose one tick ago, to interpolate from. */
  readonly previous: PlanePose;
  /** The distance to show: a knock never takes it back. */
  furthest: number;
  /** Along the corridor, in m/s. */
  speed: number;
  /** What the pilot asks: each axis -1 to 1. */
  readonly stick: { x: number; y: number; boost: boolean };
  /** How far the controls have followed the stick, -1 to 1. */
  turn: number;
  climb: number;
  boosting: boolean;
  /** A barrel roll under way: -1 or 1, and the share of it done. */
  roll: { readonly direction: number; share: number } | null;
  /** The share of a full tank. */
  fuel: number;
  shield: boolean;
  readonly timers: Timers;
  score: number;
  streak: number;
  /** The station of the next ring to be judged. */
  nextStation: number;
  /** Ids of the rings and pickups lately taken, which this player's view hides. */
  readonly takenRings: number[];
  readonly takenPickups: number[];
  /** The prop now within a near miss, and the ids of those lately paid for or hit. */
  grazing: { readonly id: number; readonly kind: PropKindName; readonly side: number } | null;
  readonly grazed: number[];
  /** Hazards up to this distance have been announced. */
  warnedTo: number;
  readonly tally: Tally;
  /** A plane on a classic course has no such field, which would change its hash. */
  readonly journey?: JourneyState;
}

export function planePose(offset = 0): PlanePose {
  return { distance: 0, offset, height: START_HEIGHT, bank: 0, pitch: 0, yaw: 0 };
}

export function createPlane(player: number, offset: number, speed: number): Plane {
  return {
    player,
    phase: { name: 'flying' },
    pose: planePose(offset),
    previous: planePose(offset),
    furthest: 0,
    speed,
    stick: { x: 0, y: 0, boost: false },
    turn: 0,
    climb: 0,
    boosting: false,
    roll: null,
    fuel: 1,
    shield: false,
    timers: { magnet: 0, double: 0, speed: 0, grace: 0, knock: 0, cooldown: 0 },
    score: 0,
    streak: 0,
    nextStation: 1,
    takenRings: [],
    takenPickups: [],
    grazing: null,
    grazed: [],
    warnedTo: 0,
    tally: {
      rings: 0,
      bullseyes: 0,
      missed: 0,
      bestStreak: 0,
      stars: 0,
      powers: 0,
      nearMisses: 0,
      rolls: 0,
      knocks: 0,
      rescues: 0,
    },
  };
}

const MAX_REMEMBERED = 32;

/** Adds to one of the plane's lists of ids, which forget what is far behind. */
export function remember(ids: number[], id: number): void {
  if (ids.push(id) > MAX_REMEMBERED) ids.shift();
}
