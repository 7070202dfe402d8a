// The data that defines a kind of enemy, and helpers for writing its attacks.
import type { HitShape, HurtShape } from '#sim/sortie/combat/body.ts';
import type { LootName } from '#sim/sortie/loot/tables.ts';
import type { Emitter } from '#sim/sortie/weapons/weapons.ts';

/** Which targets an attack picks among the plane and its drones. `first` is the foremost. */
export type Targeting = 'plane' | 'first' | 'weakest' | 'all';

/** The kinds that another can spawn or split into. */
export type Offspring = 'drone' | 'wasp' | 'rock' | 'pebble';

export type AttackAction =
  /** `volleys` times, `gap` seconds apart. */
  | { readonly type: 'shoot'; readonly emitter: Emitter; readonly volleys: number; readonly gap: number }
  | { readonly type: 'ram'; readonly speed: number }
  | { readonly type: 'spawn'; readonly kind: Offspring; readonly count: number }
  | { readonly type: 'chill'; readonly seconds: number }
  /** One beam for each of `angles`, in degrees from level. They cross where the plane was as the wind-up began. */
  | {
      readonly type: 'beam';
      readonly angles: readonly number[];
      readonly length: number;
      readonly radius: number;
    };

export interface Attack {
  /** Seconds of warning. */
  readonly windUp: number;
  readonly targeting: Targeting;
  readonly act: AttackAction;
}

export interface EnemyPhase {
  /** It begins when the hull falls to this share. */
  readonly from: number;
  /** Seconds between attacks. */
  readonly rest: number;
  /** They are used in turn. */
  readonly attacks: readonly Attack[];
}

/** What a boss has under the rules that armour it. */
export interface Armour {
  /** Metres to the right of its middle, and above it. They open in turn. */
  readonly weakPoints: readonly (readonly [across: number, up: number])[];
  /** These replace the kind's own, and begin at the same shares of its hull. */
  readonly phases: readonly EnemyPhase[];
}

export interface EnemyKind {
  readonly boss?: true;
  readonly armour?: Armour;
  readonly hull: number;
  readonly hurt: HurtShape;
  /** Its solid body, which is smaller than its hurt shape, and the damage of flying into it. */
  readonly hit: HitShape;
  readonly bump: number;
  /** Divides a knockback. */
  readonly weight: number;
  /** Metres ahead at which it keeps pace with the plane. At 0 it never does, and drifts by. */
  readonly standOff: number;
  /** The m/s at which it closes on the plane. */
  readonly closing: number;
  /** Metres within which it notices the plane, and attacks. */
  readonly range: number;
  /** Metres that it weaves to each side. */
  readonly weave: number;
  /** Seconds before it gives up and returns. */
  readonly patience: number;
  readonly phases: readonly EnemyPhase[];
  readonly splitsInto?: Offspring;
  readonly loot: LootName;
  readonly points: number;
}

export function shoot(windUp: number, targeting: Targeting, emitter: Emitter, volleys = 1, gap = 0): Attack {
  return { windUp, targeting, act: { type: 'shoot', emitter, volleys, gap } };
}

export function ram(windUp: number, speed: number): Attack {
  return { windUp, targeting: 'plane', act: { type: 'ram', speed } };
}

export function spawn(windUp: number, kind: Offspring, count: number): Attack {
  return { windUp, targeting: 'plane', act: { type: 'spawn', kind, count } };
}

export function chill(windUp: number, seconds: number): Attack {
  return { windUp, targeting: 'all', act: { type: 'chill', seconds } };
}

/** Bands across the whole corridor. */
export function beams(windUp: number, ...angles: number[]): Attack {
  return { windUp, targeting: 'plane', act: { type: 'beam', angles, length: 80, radius: 1.8 } };
}

/** A beam of no length is a disc. */
export function roundBeam(windUp: number, radius: number): Attack {
  return { windUp, targeting: 'plane', act: { type: 'beam', angles: [0], length: 0, radius } };
}

export function phase(from: number, rest: number, ...attacks: Attack[]): EnemyPhase {
  return { from, rest, attacks };
}
