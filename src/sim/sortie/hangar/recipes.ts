import type { ItemId } from '#sim/sortie/items.ts';
import type { Amounts } from './hold.ts';

/**
 * What one of each item costs, roughly from the cheapest. The popgun and the drill have no recipe: they cannot be
 * taken apart, so no player is ever left without a gun.
 */
export const RECIPES = {
  bomb: { scrap: 1, crystal: 3 },
  scatter: { scrap: 2, spring: 1 },
  plating: { scrap: 10 },
  rockets: { scrap: 16, spring: 3, cog: 2 },
  scout: { scrap: 14, spring: 5, cog: 2 },
  magnet: { scrap: 20, crystal: 6 },
  saw: { scrap: 15, cog: 6 },
  oilcan: { scrap: 8, sunflower: 3 },
  rind: { scrap: 12, pumpkin: 6 },
  pepperpot: { cog: 6, chilli: 6 },
  bouncer: { scrap: 20, spring: 10 },
  needle: { scrap: 24, spring: 6, crystal: 10 },
  decoy: { scrap: 40, spring: 6, balsa: 3 },
  torch: { scrap: 25, cog: 8, crystal: 12 },
  patcher: { scrap: 35, spring: 8, balsa: 6 },
  dynamo: { cog: 16, crystal: 12, battery: 2 },
  sparker: { spring: 14, crystal: 24, battery: 4 },
  medic: { spring: 12, crystal: 18, balsa: 8, battery: 2 },
  melon: { scrap: 60, crystal: 25, core: 1 },
  bulwark: { scrap: 90, cog: 35, core: 1 },
  turbo: { spring: 35, cog: 20, core: 2 },
  gunner: { scrap: 70, cog: 25, battery: 4, core: 2 },
  swarm: { scrap: 60, balsa: 14, battery: 5, core: 2 },
  multitool: { scrap: 80, cog: 30, crystal: 30, core: 3 },
  spring: { scrap: 5 },
  cog: { scrap: 5 },
  battery: { scrap: 10, crystal: 8 },
  core: { sunflower: 3, chilli: 3, pumpkin: 3 },
} as const satisfies Partial<Record<ItemId, Amounts>>;

export type RecipeId = keyof typeof RECIPES;
export const RECIPE_IDS = Object.keys(RECIPES) as RecipeId[];

export function hasRecipe(id: ItemId): id is RecipeId {
  return Object.hasOwn(RECIPES, id);
}
