import { ITEMS, type ItemId } from '#sim/sortie/items.ts';
import { fittedItems } from '#sim/sortie/loadout.ts';
import { hasTag } from '#sim/sortie/tags.ts';
import type { Hangar } from './hangar.ts';
import {
  absorbOverflow,
  addStacks,
  countOf,
  type Hold,
  type ItemStack,
  removeStacks,
  stacksOf,
} from './hold.ts';
import { type ItemLocation, setStack, stackAt } from './moves.ts';
import { hasRecipe, RECIPE_IDS, RECIPES, type RecipeId } from './recipes.ts';

export interface Ingredient extends ItemStack {
  readonly missing: number;
}

export function ingredientsOf(hold: Hold, recipe: RecipeId): Ingredient[] {
  return stacksOf(RECIPES[recipe]).map(({ id, count }) => ({
    id,
    count,
    missing: Math.max(0, count - countOf(hold, id)),
  }));
}

export function canCraft(hold: Hold, recipe: RecipeId): boolean {
  return ingredientsOf(hold, recipe).every(({ missing }) => missing === 0);
}

/** Takes the inputs and gives the output, or does nothing. */
export function craft(hangar: Hangar, recipe: RecipeId): Hangar {
  const left = removeStacks(hangar.hold, stacksOf(RECIPES[recipe]));
  return left ? { ...hangar, hold: addStacks(absorbOverflow(left), [{ id: recipe, count: 1 }]) } : hangar;
}

export function isGear(id: ItemId): boolean {
  return !hasTag(ITEMS[id], 'salvage');
}

export function canTakeApart(id: ItemId): id is RecipeId {
  return isGear(id) && hasRecipe(id);
}

/** Gives back all that a piece of gear cost, so that trying one is free. */
export function takeApart(hangar: Hangar, place: ItemLocation): Hangar {
  const id = stackAt(hangar, place)?.id;
  if (!id || !canTakeApart(id)) return hangar;
  const without = setStack(hangar, place, null);
  return { ...without, hold: addStacks(absorbOverflow(without.hold), stacksOf(RECIPES[id])) };
}

export function ownedCount({ hold, loadout }: Hangar, id: ItemId): number {
  return countOf(hold, id) + fittedItems(loadout).filter((fitted) => fitted === id).length;
}

/** The gear that can be built now, and that the player does not have yet. */
export function newCraftableGear(hangar: Hangar): RecipeId[] {
  return RECIPE_IDS.filter((id) => isGear(id) && ownedCount(hangar, id) === 0 && canCraft(hangar.hold, id));
}
