import { ArrowDownWideNarrow } from 'lucide-preact';
import type { VNode } from 'preact';
import { needs, upgradesInReach } from '#sim/sortie/hangar/crafting.ts';
import { isSlot } from '#sim/sortie/hangar/moves.ts';
import { ITEMS, type ItemId } from '#sim/sortie/items.ts';
import { SLOTS } from '#sim/sortie/loadout.ts';
import type { Workshop } from '#sortie/hangar/workshop.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { itemFigures } from './figures.ts';
import type { WorkshopProps } from './props.ts';

export function ItemWords({ id }: { readonly id: ItemId }): VNode {
  const figures = itemFigures(id);
  return (
    <div class="hangar-words">
      <h2>{ITEMS[id].name}</h2>
      <p>{ITEMS[id].about}</p>
      {figures && <small>{figures}</small>}
    </div>
  );
}

/** What to do next, while no item is selected. */
function advice(workshop: Workshop): [heading: string, words: string] {
  const hangar = workshop.hangar.value;
  const selection = workshop.selection.value;
  if (selection && 'place' in selection && isSlot(selection.place))
    return [
      `${SLOTS[selection.place].name}: empty`,
      'Build something for this slot, then fit it to the plane.',
    ];
  if (hangar.hold.every((cell) => !cell))
    return [
      'Your hold is empty',
      'Fly, shoot things down and gather what they drop. You keep it even if you crash, and build new gear from it here.',
    ];
  if (workshop.tab.value === 'hold')
    return [
      'Your hold',
      'Choose a thing to see what it does. Drag it to move, swap or merge it, or onto a slot to fit it.',
    ];
  return upgradesInReach(hangar).length > 0
    ? [
        'Something is ready to build',
        'Choose a plan marked Ready. Taking gear apart gives back all that it cost.',
      ]
    : ['Time for another flight', 'Each plan shows the salvage that it still needs.'];
}

function remark(workshop: Workshop): string {
  const selection = workshop.selection.value;
  if (workshop.carried.value !== undefined) return 'Choose a cell or a slot for it.';
  if (!selection || !('recipe' in selection) || !workshop.offers[0]?.unaffordable) return '';
  const lacking = needs(workshop.hangar.value.hold, selection.recipe).filter(({ missing }) => missing > 0);
  return `Missing: ${lacking.map(({ id, missing }) => `${missing} × ${ITEMS[id].name}`).join(', ')}`;
}

/** Says what is selected and offers what can be done with it. To a finger, it is the tooltip. */
export function Inspector({ workshop }: WorkshopProps): VNode {
  const id = workshop.selectedItem;
  const [heading, words] = advice(workshop);
  const news = workshop.news.value;
  const sortable = workshop.tab.value === 'hold' && workshop.hangar.value.hold.some(Boolean);
  return (
    <section class="hangar-inspector" aria-label="Selection">
      <div class="hangar-news" role="status">
        {news && <p key={news}>{news}</p>}
      </div>
      <div class="hangar-about">
        <ItemIcon id={id ?? 'scrap'} size={56} />
        {id ? (
          <ItemWords id={id} />
        ) : (
          <div class="hangar-words">
            <h2>{heading}</h2>
            <p>{words}</p>
          </div>
        )}
      </div>
      <div class="hangar-offers">
        {workshop.offers.map(({ label, primary, unaffordable, run }) => (
          <button
            key={label}
            type="button"
            class={primary ? 'button primary' : 'button'}
            data-offer
            aria-disabled={unaffordable}
            onClick={run}
          >
            {label}
          </button>
        ))}
        <p>{remark(workshop)}</p>
        {sortable && (
          <button type="button" class="button hangar-sort" aria-label="Sort" onClick={() => workshop.sort()}>
            <ArrowDownWideNarrow size={20} />
            {workshop.offers.length < 3 && 'Sort'}
          </button>
        )}
      </div>
    </section>
  );
}
