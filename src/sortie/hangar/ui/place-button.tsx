import { Plus } from 'lucide-preact';
import type { VNode } from 'preact';
import { isSlot, type Place, stackAt } from '#sim/sortie/hangar/moves.ts';
import { ITEMS } from '#sim/sortie/items.ts';
import { fits, SLOTS } from '#sim/sortie/loadout.ts';
import { hasTag } from '#sim/sortie/tags.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import type { WorkshopProps } from './props.ts';

/** A cell of the hold, or a slot of the plane. */
export function PlaceButton({ workshop, place }: WorkshopProps & { readonly place: Place }): VNode {
  const stack = stackAt(workshop.hangar.value, place);
  const item = stack && ITEMS[stack.id];
  const { selectedItem } = workshop;
  const [selection, filter] = [workshop.selection.value, workshop.filter.value];
  const slot = isSlot(place);
  const contents = item ? `${item.name}${item.stack > 1 ? `, ${stack.count}` : ''}` : 'empty';
  return (
    <button
      type="button"
      class="hangar-place"
      data-place={place}
      data-item={stack?.id}
      data-dimmed={(!slot && item && filter && !hasTag(item, filter)) || undefined}
      data-invites={(slot && selectedItem && fits(selectedItem, place)) || undefined}
      data-carried={workshop.carried.value === place || undefined}
      aria-label={`${slot ? SLOTS[place].name : `Cell ${place + 1}`}: ${contents}`}
      aria-pressed={selection !== undefined && 'place' in selection && selection.place === place}
      onClick={() => workshop.press(place)}
    >
      {stack ? <ItemIcon key={stack.id} id={stack.id} size={44} /> : slot && <Plus size={20} />}
      {item && item.stack > 1 && <b>{stack.count}</b>}
      {slot && <small>{SLOTS[place].name.replace(/^\w+ d/, 'D')}</small>}
    </button>
  );
}
