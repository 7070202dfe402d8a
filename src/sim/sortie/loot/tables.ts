import { nextInteger, nextUnit, pickWeighted, type Random } from '#sim/core/random.ts';
import type { HaulId, SeedId } from '#sim/sortie/items.ts';

export type LootItem = HaulId | 'repair' | 'energy';

/** An item, or nothing, with its weight and the range of its amount. */
type Entry = readonly [prize: LootItem | null, weight: number, min?: number, max?: number];

interface LootTable {
  readonly rolls: number;
  readonly entries: readonly Entry[];
  readonly always?: LootItem;
}

function table(rolls: number, ...entries: Entry[]): LootTable {
  return { rolls, entries };
}

// biome-ignore format: one table a line
export const LOOT = {
  drone: table(1, ['scrap', 50, 1, 2], ['spring', 26], ['energy', 9, 25], ['repair', 7, 12], [null, 8]),
  rock: table(1, ['crystal', 22], ['scrap', 25], [null, 53]),
  pebble: table(1, ['crystal', 10], ['energy', 10, 25], [null, 80]),
  turret: table(2, ['cog', 45, 1, 2], ['scrap', 30, 1, 3], ['repair', 12, 12], ['energy', 8, 25], ['battery', 5]),
  blimp: { ...table(4, ['scrap', 40, 2, 3], ['balsa', 25], ['spring', 15], ['repair', 20, 12]), always: 'balsa' },
  /** What a boss sheds between its phases. */
  phase: table(2, ['repair', 35, 12], ['energy', 25, 25], ['cog', 20], ['scrap', 20, 2, 3]),
  boss: { ...table(6, ['scrap', 30, 3, 5], ['cog', 25, 1, 3], ['spring', 20, 1, 3], ['battery', 10], ['repair', 15, 20]), always: 'core' },
  geode: { ...table(2, ['crystal', 85, 1, 2], ['energy', 15, 25]), always: 'crystal' },
  logs: { ...table(3, ['balsa', 85, 1, 2], ['repair', 15, 12]), always: 'balsa' },
  safe: { ...table(3, ['battery', 50], ['cog', 45, 2, 3], ['core', 5]), always: 'battery' },
} as const satisfies Record<string, LootTable>;

export type LootName = keyof typeof LOOT;

export function rollLoot(random: Random, name: LootName): [prize: LootItem, amount: number][] {
  const { rolls, entries, always }: LootTable = LOOT[name];
  const won: [LootItem, number][] = always ? [[always, 1]] : [];
  for (let roll = 0; roll < rolls; roll++) {
    const [prize, , min = 1, max = min] = pickWeighted(random, entries, ([, weight]) => weight);
    if (prize) won.push([prize, nextInteger(random, min, max)]);
  }
  return won;
}

/** The seed that a wreck may hold beside its loot, and the chance that it does. */
const WRECK_SEEDS: Readonly<Partial<Record<LootName, readonly [SeedId, chance: number]>>> = {
  drone: ['sunflowerSeed', 0.08],
  turret: ['chilliSeed', 0.2],
  rock: ['pumpkinSeed', 0.1],
  blimp: ['sunflowerSeed', 1],
  boss: ['pumpkinSeed', 1],
};

export function rollSeed(random: Random, name: LootName): SeedId | undefined {
  const held = WRECK_SEEDS[name];
  return held && nextUnit(random) < held[1] ? held[0] : undefined;
}
