import { nextInteger } from '#sim/core/random.ts';
import { repair } from '#sim/sortie/combat/health.ts';
import type { Fight } from '#sim/sortie/state.ts';
import { addBonus, type Bonus } from '#sim/sortie/stats.ts';
import { fitMod, isMod, type ModName, WEAPON_MODS } from '#sim/sortie/weapons/mods.ts';

/** Each lasts for the run, and adds to any taken before. */
export const UPGRADES = {
  power: { power: 0.3 },
  rate: { rate: 0.25 },
  hull: { hull: 40 },
  mending: { mending: 4 },
  energy: { energy: 50, recharge: 6 },
  pull: { pull: 8 },
} as const satisfies Record<string, Bonus>;

export type UpgradeName = keyof typeof UPGRADES | ModName;

export const OFFER_SIZE = 3;
const MODS_OFFERED = 2;

/** Offers mods that the plane lacks, and fills up with plain upgrades. */
export function openChest({ battle, rules }: Fight): void {
  const plain = Object.keys(UPGRADES) as UpgradeName[];
  const mods = (Object.keys(WEAPON_MODS) as UpgradeName[]).filter((name) => !battle.upgrades.includes(name));
  battle.offer = Array.from({ length: OFFER_SIZE }, (_, option) => {
    const left = rules.chestMods && option < MODS_OFFERED && mods.length > 0 ? mods : plain;
    return left.splice(nextInteger(battle.random, 0, left.length - 1), 1)[0]!;
  });
}

/** Does nothing without an open chest, so a chest pays once however often it is asked. */
export function chooseUpgrade(fight: Fight, option: number): void {
  const { battle, events } = fight;
  const upgrade = battle.offer?.[option];
  if (!upgrade) return;
  const { stats, ship } = battle;
  battle.offer = null;
  battle.upgrades.push(upgrade);
  if (isMod(upgrade)) fitMod(fight, upgrade);
  else addBonus(stats, UPGRADES[upgrade]);
  if (stats.hull > ship.health.most) {
    ship.health.most = stats.hull;
    repair(ship.health, stats.hull, 0);
  }
  events.push({ type: 'upgraded', upgrade });
}
