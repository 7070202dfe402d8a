import type { VNode } from 'preact';
import { canCraft, isGear, needs, ownedCount } from '#sim/sortie/hangar/crafting.ts';
import { RECIPE_IDS, type RecipeId } from '#sim/sortie/hangar/recipes.ts';
import { ITEMS } from '#sim/sortie/items.ts';
import { hasTag } from '#sim/sortie/tags.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import type { WorkshopProps } from './props.ts';

function Recipe({ workshop, recipe }: WorkshopProps & { readonly recipe: RecipeId }): VNode {
  const hangar = workshop.hangar.value;
  const selection = workshop.selection.value;
  const ready = canCraft(hangar.hold, recipe);
  const owned = isGear(recipe) && ownedCount(hangar, recipe) > 0;
  return (
    <button
      type="button"
      class="hangar-recipe"
      data-item={recipe}
      data-ready={(ready && !owned) || undefined}
      aria-pressed={selection !== undefined && 'recipe' in selection && selection.recipe === recipe}
      onClick={() => workshop.select({ recipe })}
    >
      <ItemIcon id={recipe} size={42} />
      <strong>{ITEMS[recipe].name}</strong>
      {(owned || ready) && <em data-owned={owned || undefined}>{owned ? 'Owned' : 'Ready'}</em>}
      <span class="hangar-needs">
        {needs(hangar.hold, recipe).map(({ id, count, missing }) => (
          <span
            key={id}
            role="img"
            aria-label={`${count} ${ITEMS[id].name}${missing ? `, ${missing} missing` : ''}`}
            data-missing={missing > 0 || undefined}
          >
            <ItemIcon id={id} size={18} />
            {missing ? `${count - missing}/${count}` : count}
          </span>
        ))}
      </span>
    </button>
  );
}

export function Recipes({ workshop }: WorkshopProps): VNode {
  const filter = workshop.filter.value;
  return (
    <div class="hangar-recipes">
      {RECIPE_IDS.filter((id) => !filter || hasTag(ITEMS[id], filter)).map((recipe) => (
        <Recipe key={recipe} workshop={workshop} recipe={recipe} />
      ))}
    </div>
  );
}
