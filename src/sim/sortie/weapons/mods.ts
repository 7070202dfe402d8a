// Mods change how the plane's weapons behave, for the rest of a run. They come from chests, and all work together.
import type { Fight } from '#sim/sortie/state.ts';
import type { ShotImpact, ShotKind, ShotName } from './shots.ts';
import { type Emitter, ring, WEAPONS } from './weapons.ts';

interface WeaponMod {
  /** What each of the gun's shots also does where it lands. */
  readonly impact?: ShotImpact;
  /** The gun also fires at a second enemy, with this share of its damage. */
  readonly fork?: number;
  /** What each roll fires, for no energy. */
  readonly onRoll?: Emitter;
}

export const WEAPON_MODS = {
  ricochet: { impact: { type: 'ricochet', most: 2, reach: 24 } },
  splash: { impact: { type: 'splash', radius: 7, share: 0.35 } },
  freeze: { impact: { type: 'chill', seconds: 3 } },
  fork: { fork: 0.7 },
  wheel: { onRoll: ring('firework', 6, 35) },
} as const satisfies Record<string, WeaponMod>;

export type ModName = keyof typeof WEAPON_MODS;

export function isMod(name: string): name is ModName {
  return Object.hasOwn(WEAPON_MODS, name);
}

/** Gives the fitted gun's shots a mod's impact. Its other effects are read as the guns fire. */
export function fitMod(fight: Fight, name: ModName): void {
  const { impact }: WeaponMod = WEAPON_MODS[name];
  const gun = fight.battle.guns.find(({ weapon }) => weapon === fight.loadout.gun);
  if (!impact || !gun) return;
  const kinds: Record<ShotName, ShotKind> = { ...fight.shotKinds };
  for (const { emitter } of WEAPONS[gun.weapon].beats) {
    const kind = fight.shotKinds[emitter.shot];
    kinds[emitter.shot] = { ...kind, impacts: [...kind.impacts, impact] };
  }
  fight.shotKinds = kinds;
}
