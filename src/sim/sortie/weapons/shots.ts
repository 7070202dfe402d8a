/** How a shot flies. */
export type ShotMotion =
  | { readonly type: 'straight' }
  /** Turns, at `turnRate` degrees a second, toward the nearest target within `range` metres. */
  | { readonly type: 'homing'; readonly range: number; readonly turnRate: number }
  /** Rebounds this many times: from walls, and from a target toward the next within `reach` metres. */
  | { readonly type: 'bouncing'; readonly bounces: number; readonly reach: number }
  /** Sinks at `gravity` m/s², and bursts when its time is up. */
  | { readonly type: 'falling'; readonly gravity: number };

/** What a shot does where it lands, besides its damage. */
export type ShotImpact =
  | { readonly type: 'knock'; readonly speed: number }
  | { readonly type: 'stun'; readonly seconds: number }
  /** Goes on through `most` targets. It keeps the share `keep` of its speed, and so of its damage, at each. */
  | { readonly type: 'pierce'; readonly most: number; readonly keep: number }
  /** Full damage at the middle, falling to none at `radius`. It also clears the other side's shots. */
  | { readonly type: 'blast'; readonly radius: number; readonly damage: number }
  /** Leaps to `jumps` more targets, each within `reach` of the last, with the share `keep` of its damage. */
  | { readonly type: 'chain'; readonly jumps: number; readonly reach: number; readonly keep: number }
  /** Flies on to the next target within `reach`, if there is one, until it has hit `most` more. */
  | { readonly type: 'ricochet'; readonly most: number; readonly reach: number }
  /** At each hit, all within `radius` take this share of its damage. */
  | { readonly type: 'splash'; readonly radius: number; readonly share: number }
  | { readonly type: 'chill'; readonly seconds: number };

export interface ShotKind {
  readonly damage: number;
  /** In m/s, on top of the speed along the corridor of the plane that it is fired from or at. */
  readonly speed: number;
  readonly seconds: number;
  /** The radius of its hit shape. */
  readonly radius: number;
  readonly motion: ShotMotion;
  readonly impacts: readonly ShotImpact[];
}

const STRAIGHT: ShotMotion = { type: 'straight' };

function shot(
  damage: number,
  speed: number,
  seconds: number,
  radius: number,
  motion: ShotMotion = STRAIGHT,
  ...impacts: ShotImpact[]
): ShotKind {
  return { damage, speed, seconds, radius, motion, impacts };
}

function homing(range: number, turnRate: number): ShotMotion {
  return { type: 'homing', range, turnRate };
}

function blast(radius: number, damage: number): ShotImpact {
  return { type: 'blast', radius, damage };
}

function knock(speed: number): ShotImpact {
  return { type: 'knock', speed };
}

function stun(seconds: number): ShotImpact {
  return { type: 'stun', seconds };
}

const FALLING: ShotMotion = { type: 'falling', gravity: 6 };

export const SHOTS = {
  pop: shot(6, 95, 0.6, 0.5),
  boom: shot(16, 85, 0.67, 0.9, STRAIGHT, knock(14), stun(0.5)),
  pellet: shot(7, 100, 0.36, 0.6, STRAIGHT, knock(3)),
  dart: shot(30, 190, 0.75, 0.8, STRAIGHT, { type: 'pierce', most: 4, keep: 0.8 }),
  ball: shot(15, 85, 1.6, 0.7, { type: 'bouncing', bounces: 3, reach: 24 }, knock(7)),
  spark: shot(6, 110, 0.5, 0.5),
  bolt: shot(24, 1100, 0.05, 1.2, STRAIGHT, stun(0.9), { type: 'chain', jumps: 5, reach: 18, keep: 0.85 }),
  rocket: shot(16, 55, 2.2, 0.6, homing(70, 150), blast(5, 18)),
  firework: shot(11, 48, 2, 0.5, homing(50, 280), knock(4)),
  cherry: shot(0, 34, 0.62, 0.8, FALLING, blast(13, 130)),
  melon: shot(0, 34, 0.68, 1.1, FALLING, blast(26, 85)),
  peck: shot(3, 90, 0.6, 0.4),
  slug: shot(9, 90, 0.6, 0.5),

  // Enemy shots are slow enough to be seen and dodged.
  orb: shot(6, 19, 3.5, 0.6, STRAIGHT, knock(6)),
  shell: shot(10, 24, 3, 0.85, STRAIGHT, knock(10)),
  sting: shot(8, 36, 2, 0.55, STRAIGHT, knock(6)),
  seeker: shot(9, 15, 3.5, 0.7, homing(60, 22), knock(8)),
} as const;

export type ShotName = keyof typeof SHOTS;
export type ShotTable = Readonly<Record<ShotName, ShotKind>>;
