import type { WeaponId } from '#sim/sortie/items.ts';
import { SHOTS, type ShotName } from './shots.ts';

/** How many shots leave at once, and where they point. */
export interface Emitter {
  readonly shot: ShotName;
  readonly count: number;
  /** A `fan` lies level; a `ring` goes round the aim and leaves its middle empty. */
  readonly shape: 'fan' | 'ring';
  /** Degrees from the aim to the outermost shot. */
  readonly spread: number;
}

export function single(shot: ShotName): Emitter {
  return fan(shot, 1, 0);
}

export function fan(shot: ShotName, count: number, spread: number): Emitter {
  return { shot, count, shape: 'fan', spread };
}

export function ring(shot: ShotName, count: number, spread: number): Emitter {
  return { shot, count, shape: 'ring', spread };
}

/** One step of a weapon's firing pattern. */
export interface Beat {
  readonly emitter: Emitter;
  /** Seconds until the next beat. */
  readonly wait: number;
  readonly energy: number;
}

export interface Weapon {
  /** `dash` is a barrel roll. */
  readonly trigger: 'fire' | 'dash';
  /** Played in turn. A pause of `RHYTHM_SECONDS` starts them again from the first. */
  readonly beats: readonly Beat[];
  /** Overrides `LOCK_RANGE`. */
  readonly lockRange?: number;
}

export const RHYTHM_SECONDS = 0.45;
/** The guns lock on enemies up to this many metres ahead. */
export const LOCK_RANGE = 42;

function beat(emitter: Emitter, wait: number, energy: number): Beat {
  return { emitter, wait, energy };
}

function fired(...beats: Beat[]): Weapon {
  return { trigger: 'fire', beats };
}

const POP = beat(single('pop'), 0.15, 0);
const SPARK = beat(single('spark'), 0.14, 1);

export const WEAPONS: Readonly<Record<WeaponId, Weapon>> = {
  popgun: fired(POP, POP, beat(single('boom'), 0.32, 0)),
  scatter: fired(beat(fan('pellet', 5, 9), 0.42, 4)),
  needle: { ...fired(beat(single('dart'), 0.55, 6)), lockRange: 75 },
  bouncer: fired(beat(single('ball'), 0.32, 3.5)),
  sparker: fired(SPARK, SPARK, SPARK, beat(single('bolt'), 0.45, 8)),
  rockets: fired(beat(fan('rocket', 2, 14), 1.7, 12)),
  swarm: fired(beat(ring('firework', 4, 24), 1.3, 12)),
  bomb: { trigger: 'dash', beats: [beat(single('cherry'), 1, 15)] },
  melon: { trigger: 'dash', beats: [beat(single('melon'), 1, 40)] },
};

export interface WeaponStats {
  /** Damage to one target if every shot lands: per bomb for bombs, and per second for the rest. */
  readonly damage: number;
  readonly energy: number;
  /** How far its furthest shot flies, in metres. */
  readonly range: number;
}

export function weaponStats(id: WeaponId): WeaponStats {
  const { beats } = WEAPONS[id];
  const sum = (share: (beat: Beat) => number): number => beats.reduce((all, each) => all + share(each), 0);
  const damage = sum(({ emitter }) => {
    const { damage: direct, impacts } = SHOTS[emitter.shot];
    return emitter.count * (direct + (impacts.find((impact) => impact.type === 'blast')?.damage ?? 0));
  });
  const seconds = sum(({ wait }) => wait);
  const range = Math.max(...beats.map(({ emitter: { shot } }) => SHOTS[shot].speed * SHOTS[shot].seconds));
  return { damage: damage / seconds, energy: sum(({ energy }) => energy) / seconds, range };
}
