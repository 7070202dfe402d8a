import { nextInteger } from '#sim/core/random.ts';
import { repair } from '#sim/sortie/combat/health.ts';
import type { Battle, Fight } from '#sim/sortie/state.ts';
import { addBonus, type Bonus } from '#sim/sortie/stats.ts';

/** Each lasts for the run, and adds to any taken before. */
export const UPGRADES = {
  power: { power: 0.3 },
  rate: { rate: 0.25 },
  hull: { hull: 40 },
  mending: { mending: 4 },
  energy: { energy: 50, recharge: 6 },
  pull: { pull: 8 },
} as const satisfies Record<string, Bonus>;

export type UpgradeName = keyof typeof UPGRADES;

export const OFFER_SIZE = 3;

export function openChest(battle: Battle): void {
  const left = Object.keys(UPGRADES) as UpgradeName[];
  const draw = (): UpgradeName => left.splice(nextInteger(battle.random, 0, left.length - 1), 1)[0]!;
  battle.offer = Array.from({ length: OFFER_SIZE }, draw);
}

/** Does nothing without an open chest, so a chest pays once however often it is asked. */
export function chooseUpgrade({ battle, events }: Fight, option: number): void {
  const upgrade = battle.offer?.[option];
  if (!upgrade) return;
  const { stats, ship } = battle;
  battle.offer = null;
  battle.upgrades.push(upgrade);
  addBonus(stats, UPGRADES[upgrade]);
  if (stats.hull > ship.health.most) {
    ship.health.most = stats.hull;
    repair(ship.health, stats.hull, 0);
  }
  events.push({ type: 'upgraded', upgrade });
}
