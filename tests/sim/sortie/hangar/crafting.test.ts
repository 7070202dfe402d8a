import { expect, test } from 'vitest';
import { craft, ingredientsOf, isGear, newCraftableGear, takeApart } from '#sim/sortie/hangar/crafting.ts';
import { CROP_OF } from '#sim/sortie/hangar/garden.ts';
import { HOLD_CELLS } from '#sim/sortie/hangar/hold.ts';
import { hasRecipe, RECIPE_IDS, RECIPES } from '#sim/sortie/hangar/recipes.ts';
import { ITEM_IDS, SALVAGE } from '#sim/sortie/items.ts';
import { census, plus, stocked } from './ledger.ts';

test('all gear but the first gun and tool has a recipe, and all salvage and every crop has a use', () => {
  expect(ITEM_IDS.filter((id) => isGear(id) && !hasRecipe(id))).toEqual(['popgun', 'drill']);
  expect(new Set(Object.values(RECIPES).flatMap(Object.keys))).toEqual(
    new Set([...Object.keys(SALVAGE), ...Object.values(CROP_OF)]),
  );
});

test('a craft takes its inputs across stacks', () => {
  expect(craft(stocked(['scrap', 4], ['scrap', 3], ['scrap', 5]), 'plating')).toEqual(
    stocked(['scrap', 2], ['plating']),
  );
});

test.each(RECIPE_IDS)('%s is built from exactly its inputs, and from no fewer', (recipe) => {
  const inputs = Object.entries<number>(RECIPES[recipe]);
  expect(craft(stocked(...inputs), recipe)).toEqual(stocked([recipe]));
  for (const [scarce] of inputs) {
    const short = stocked(
      ...inputs.map(([id, count]) => (id !== scarce ? [id, count] : count > 1 ? [id, count - 1] : null)),
    );
    expect(craft(short, recipe)).toBe(short);
    expect(ingredientsOf(short.hold, recipe).filter(({ missing }) => missing)).toMatchObject([
      { id: scarce, missing: 1 },
    ]);
  }
});

test('in a full hold the output waits beside it, and taking it apart gives all back', () => {
  const full = stocked(...Array(HOLD_CELLS).fill(['scrap', 99]));
  const built = craft(full, 'plating');
  expect(built.hold[HOLD_CELLS]).toEqual({ id: 'plating', count: 1 });
  expect(census(built)).toEqual(plus(census(full), { scrap: -10, plating: 1 }));
  expect(takeApart(built, HOLD_CELLS)).toEqual(full);
});

test('salvage and the first gun cannot be taken apart', () => {
  const hangar = stocked(['cog', 5]);
  for (const place of [0, 1, 'gun']) expect(takeApart(hangar, place)).toBe(hangar);
});

test('an upgrade is gear that can be built and is not owned', () => {
  expect(newCraftableGear(stocked(['scrap', 9]))).toEqual([]);
  expect(newCraftableGear(stocked(['scrap', 10], ['spring', 1], ['scatter']))).toEqual(['plating']);
});
