import { nextUnit, type Random } from './random.ts';

/** One item of a spawn table, each as often as its weight says. At least one weight must be above 0. */
export function pickWeighted<Item>(
  random: Random,
  items: readonly Item[],
  weight: (item: Item) => number,
): Item {
  const possible = items.filter((item) => weight(item) > 0);
  let left = nextUnit(random) * possible.reduce((sum, item) => sum + weight(item), 0);
  for (const item of possible) {
    left -= weight(item);
    if (left < 0) return item;
  }
  return possible.at(-1)!;
}
