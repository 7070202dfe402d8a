/** What modules and a chest's upgrades add to. */
const BASE_STATS = {
  hull: 100,
  /** Hull regenerated per second, after a time without a hit. */
  mending: 2,
  energy: 100,
  /** Energy regained per second. */
  recharge: 9,
  /** Multiplies the damage of all that the plane and its drones fire. */
  power: 1,
  /** Multiplies the rate of fire. */
  rate: 1,
  /** Metres from which drops are drawn in. */
  pull: 7,
  /** Multiplies how fast the plane moves sideways and up. */
  agility: 1,
} as const;

type StatName = keyof typeof BASE_STATS;
export type Stats = Record<StatName, number>;
export type Bonus = Readonly<Partial<Stats>>;

export function addBonus(stats: Stats, bonus: Bonus = {}): void {
  for (const [name, gain] of Object.entries(bonus)) stats[name as StatName] += gain;
}

export function withBonuses(bonuses: readonly (Bonus | undefined)[]): Stats {
  const stats: Stats = { ...BASE_STATS };
  for (const bonus of bonuses) addBonus(stats, bonus);
  return stats;
}
