// The state of a fight. The names of Battle's fields, at every depth, are part of each replay's hash.
import { type Random, seededRandom } from '#sim/core/random.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Flight } from '#sim/flyer/flight.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import {
  type Combatant,
  createCombatant,
  type Entity,
  type HitShape,
  hurtShape,
  hurtSphere,
} from './combat/body.ts';
import type { SpatialGrid } from './combat/grid.ts';
import type { EnemyName } from './enemies/kinds.ts';
import type { SortieEvent } from './events.ts';
import type { DroneId, Haul, WeaponId } from './items.ts';
import { fittedWeapons, type Loadout, loadoutStats } from './loadout.ts';
import type { DepositName } from './loot/deposits.ts';
import type { LootItem } from './loot/tables.ts';
import type { UpgradeName } from './loot/upgrades.ts';
import type { Stats } from './stats.ts';
import type { SortieTuning } from './tuning.ts';
import type { SortieRules } from './versions.ts';
import type { ShotName, ShotTable } from './weapons/shots.ts';
import { createWingmen } from './wingmen.ts';

export interface ActiveShot extends Entity, HitShape {
  readonly kind: ShotName;
  /** The enemy that fired it, which the results name if it ends the run. */
  readonly by: EnemyName | null;
  /** Its own velocity. It also inherits `carry`, the plane's speed along the corridor when it was fired. */
  readonly velocity: Vec3;
  readonly carry: number;
  /** Multiplies its kind's damage. */
  power: number;
  /** Ticks flown so far, and its lifetime in ticks. */
  age: number;
  readonly life: number;
  spent: boolean;
  bounces: number;
  /** The id of what it homes on, or 0. */
  target: number;
  /** The ids of what it has hit already. */
  readonly passed: number[];
}

/** `ticks` counts up from the start of each state. */
export type EnemyState = { ticks: number } & (
  | { readonly name: 'patrol' }
  | { readonly name: 'chase' }
  /** It winds up for `windUp` ticks, in plain view of its `targets`, and then strikes. Beams cross at `mark`. */
  | {
      readonly name: 'attack';
      readonly windUp: number;
      readonly targets: readonly number[];
      readonly mark?: Vec3;
    }
  | { readonly name: 'stunned'; readonly length: number }
  | { readonly name: 'return' }
  | { readonly name: 'destroyed' }
);

/** The one place where an armoured boss can be hurt. */
export interface WeakPoint {
  /** Which of its kind's weak points is open. */
  index: number;
  /** The firing spot: the offset and height at which the plane is in line with it. Its z is 0. */
  readonly spot: Vec3;
  /** How many have been broken. */
  broken: number;
  /** Ticks for which hits still land. The plane renews them by keeping in line. */
  exposed: number;
}

export interface Enemy extends Combatant {
  readonly kind: EnemyName;
  state: EnemyState;
  /** Its target position: x and y from the flyable line, and z ahead of the plane. */
  readonly post: Vec3;
  /** Multiplies its kind's hull and damage. */
  readonly strength: number;
  /** The velocity of a ram under way. */
  charge: Vec3 | null;
  /** Ticks for which it keeps close to the line, because its post would take it into a prop. */
  huddle: number;
  age: number;
  phase: number;
  /** How many attacks it has made in this phase. */
  attacks: number;
  /** Absent from all but an armoured boss, which keeps it out of the hashes of older rules. */
  weakPoint?: WeakPoint;
}

/** One of the player's drones. */
export interface Wingman extends Combatant {
  readonly kind: DroneId;
  /** -1 on the left, 1 on the right. */
  readonly flank: number;
  /** Ticks until it acts again, or, once it is shot down, until it is back. */
  wait: number;
}

export interface LootDrop extends Entity {
  readonly prize: LootItem | 'chest';
  readonly amount: number;
  readonly velocity: Vec3;
  age: number;
  drawn: boolean;
  taken: boolean;
}

/** A geode, log bundle or safe, which the right tool opens for its loot. */
export interface Deposit extends Entity {
  readonly kind: DepositName;
  /** Metres to the right of the flyable line. */
  readonly aside: number;
  state: 'shut' | 'refused' | 'open';
  age: number;
}

export interface Gun {
  readonly weapon: WeaponId;
  /** The index of the next beat in its weapon's firing pattern. */
  beat: number;
  /** Ticks until it may fire. Below 0, it is how long the gun has been idle. */
  wait: number;
}

/** All that a sortie adds to a flight, as plain data. */
export interface Battle {
  readonly random: Random;
  nextId: number;
  /** The plane, as something that can be hurt. */
  readonly ship: Combatant;
  readonly wings: readonly Wingman[];
  readonly guns: readonly Gun[];
  readonly enemies: Enemy[];
  readonly shots: ActiveShot[];
  readonly drops: LootDrop[];
  readonly deposits: Deposit[];
  stats: Stats;
  energy: number;
  firing: boolean;
  /** The id of the enemy that the guns are locked on, or 0. */
  lock: number;
  /** What an open chest offers, until one is chosen. */
  offer: readonly UpgradeName[] | null;
  readonly upgrades: UpgradeName[];
  readonly haul: Haul;
  /** The distances of the next wave and deposit, and how many of each, and of bosses, have come. */
  readonly schedule: Record<'waveAt' | 'waves' | 'depositAt' | 'deposits' | 'bosses', number>;
  readonly tally: Record<'kills' | 'bosses' | 'deposits' | 'damageDealt' | 'damageTaken', number>;
  /** What shot the plane down, if an enemy did. */
  downedBy: EnemyName | null;
}

/** What the rules need of a sortie. */
export interface Fight {
  readonly flight: Flight;
  readonly plane: Plane;
  readonly battle: Battle;
  readonly loadout: Loadout;
  readonly tuning: SortieTuning;
  readonly rules: SortieRules;
  /** Every kind of shot, as the mods taken so far have changed it. */
  shotKinds: ShotTable;
  /** The plane and its drones. */
  readonly friends: readonly Combatant[];
  readonly grid: SpatialGrid;
  readonly events: SortieEvent[];
}

/** Far smaller than the plane as drawn, so that a graze counts as a miss. */
const SHIP_HURT = hurtShape('friend', hurtSphere(0.85));

export function createBattle(seed: string, loadout: Loadout, { pose }: Plane): Battle {
  const stats = loadoutStats(loadout);
  const ship = createCombatant(1, vec3(pose.offset, pose.height, pose.distance), SHIP_HURT, stats.hull);
  return {
    random: seededRandom(seed, 'battle'),
    nextId: 4,
    ship,
    wings: createWingmen(loadout, ship),
    guns: fittedWeapons(loadout).map((weapon) => ({ weapon, beat: 0, wait: 0 })),
    enemies: [],
    shots: [],
    drops: [],
    deposits: [],
    stats,
    energy: stats.energy,
    firing: false,
    lock: 0,
    offer: null,
    upgrades: [],
    haul: {},
    schedule: { waveAt: 12, waves: 0, depositAt: 190, deposits: 0, bosses: 0 },
    tally: { kills: 0, bosses: 0, deposits: 0, damageDealt: 0, damageTaken: 0 },
    downedBy: null,
  };
}
