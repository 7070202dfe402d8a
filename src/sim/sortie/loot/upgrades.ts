import { nextInteger } from '#sim/core/random.ts';
import { repair } from '#sim/sortie/combat/health.ts';
import type { Battle, Fight } from '#sim/sortie/state.ts';
import { addBonus, type Bonus } from '#sim/sortie/stats.ts';

interface Upgrade {
  readonly name: string;
  readonly about: string;
  readonly bonus: Bonus;
}

/** Each lasts for the run, and adds to any taken before. */
export const UPGRADES = {
  power: { name: 'Bigger bangs', about: '30% more damage', bonus: { power: 0.3 } },
  rate: { name: 'Hair trigger', about: 'Fire 25% faster', bonus: { rate: 0.25 } },
  hull: { name: 'Extra rivets', about: '40 more hull, and a full repair', bonus: { hull: 40 } },
  mending: { name: 'Sticky tape', about: 'Mend 4 more hull a second', bonus: { mending: 4 } },
  energy: {
    name: 'Fresh battery',
    about: '50 more energy, which comes back faster',
    bonus: { energy: 50, recharge: 6 },
  },
  pull: { name: 'Fridge magnet', about: 'Draw in drops from 8 m further', bonus: { pull: 8 } },
} as const satisfies Record<string, Upgrade>;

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
  addBonus(stats, UPGRADES[upgrade].bonus);
  if (stats.hull > ship.health.most) {
    ship.health.most = stats.hull;
    repair(ship.health, stats.hull, 0);
  }
  events.push({ type: 'upgraded', upgrade });
}
