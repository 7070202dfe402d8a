import type { VNode } from 'preact';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { canCraft, ingredientsOf, isGear, ownedCount } from '#sim/sortie/hangar/crafting.ts';
import { RECIPE_IDS, type RecipeId } from '#sim/sortie/hangar/recipes.ts';
import { ITEMS } from '#sim/sortie/items.ts';
import { hasTag } from '#sim/sortie/tags.ts';
import type { InventoryProps } from '#sortie/hangar/inventory.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { itemName } from '#sortie/text/items.ts';

function Recipe({ inventory, recipe }: InventoryProps & { readonly recipe: RecipeId }): VNode {
  const hangar = inventory.hangar.value;
  const selection = inventory.selection.value;
  const ready = canCraft(hangar.hold, recipe);
  const owned = isGear(recipe) && ownedCount(hangar, recipe) > 0;
  return (
    <button
      type="button"
      class="hangar-recipe"
      data-item={recipe}
      data-ready={(ready && !owned) || undefined}
      aria-pressed={selection !== undefined && 'recipe' in selection && selection.recipe === recipe}
      onClick={() => inventory.select({ recipe })}
    >
      <ItemIcon id={recipe} size={42} />
      <strong>{itemName(recipe)}</strong>
      {(owned || ready) && (
        <span class="pill" data-tone={owned ? 'plain' : 'good'}>
          {owned ? i18n._('Owned') : i18n._({ id: 'Ready', comment: 'It can be built now.' })}
        </span>
      )}
      <span class="hangar-needs">
        {ingredientsOf(hangar.hold, recipe).map(({ id, count, missing }) => (
          <span
            key={id}
            role="img"
            aria-label={
              missing
                ? i18n._('{count, number} {item}, {missing, number} missing', {
                    count,
                    item: itemName(id),
                    missing,
                  })
                : i18n._(
                    '{count, number} {item}',
                    { count, item: itemName(id) },
                    { comment: 'An item’s name is never inflected, so write it as “{item} ×3” if need be.' },
                  )
            }
            data-missing={missing > 0 || undefined}
          >
            <ItemIcon id={id} size={18} />
            {missing ? `${formatNumber(count - missing)}/${formatNumber(count)}` : formatNumber(count)}
          </span>
        ))}
      </span>
    </button>
  );
}

export function RecipeList({ inventory }: InventoryProps): VNode {
  const filter = inventory.filter.value;
  return (
    <div class="hangar-recipes">
      {RECIPE_IDS.filter((id) => !filter || hasTag(ITEMS[id], filter)).map((recipe) => (
        <Recipe key={recipe} inventory={inventory} recipe={recipe} />
      ))}
    </div>
  );
}
