import type { Vec3 } from '#sim/core/vec3.ts';
import type { Combatant } from './combat/body.ts';
import type { Beam } from './enemies/beams.ts';
import type { Attack } from './enemies/kind.ts';
import type { UpgradeName } from './loot/upgrades.ts';
import type { Deposit, Enemy, LootDrop, Wingman } from './state.ts';
import type { ShotName } from './weapons/shots.ts';

/** The fight's events, besides the flight's own. They point into the state, so read them before the next step. */
export type SortieEvent = Readonly<
  | { type: 'fired'; shot: ShotName; by: Combatant }
  /** The trigger is held, but there is too little energy. */
  | { type: 'drained' }
  | { type: 'hurt'; body: Combatant; damage: number; at: Vec3 }
  /** A shot met a wall, or something invulnerable. */
  | { type: 'glanced'; at: Vec3 }
  | { type: 'bounced'; at: Vec3 }
  | { type: 'blast'; at: Vec3; radius: number }
  | { type: 'splash'; at: Vec3; radius: number }
  | { type: 'beam'; beam: Beam }
  | { type: 'arc'; from: Vec3; to: Vec3 }
  | { type: 'windUp'; enemy: Enemy; attack: Attack }
  | { type: 'struck'; enemy: Enemy; attack: Attack }
  | { type: 'stunned'; enemy: Enemy }
  | { type: 'destroyed'; enemy: Enemy; points: number }
  | { type: 'boss'; enemy: Enemy; news: 'arrived' | 'cracked' | 'enraged' | 'escaped' }
  | { type: 'wing'; wing: Wingman; news: 'down' | 'back' }
  | { type: 'shieldBroke' }
  | { type: 'collected'; drop: LootDrop }
  /** The plane came near. Its state says whether it opened. */
  | { type: 'deposit'; deposit: Deposit }
  | { type: 'upgraded'; upgrade: UpgradeName }
>;
