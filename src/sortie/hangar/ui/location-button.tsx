import { Plus } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { HoldCell } from '#sim/sortie/hangar/hold.ts';
import { type ItemLocation, isSlot, stackAt } from '#sim/sortie/hangar/moves.ts';
import { ITEMS } from '#sim/sortie/items.ts';
import { fitsSlot, SLOTS, type SlotName } from '#sim/sortie/loadout.ts';
import { hasTag } from '#sim/sortie/tags.ts';
import type { InventoryProps } from '#sortie/hangar/inventory.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { itemName, SLOT_LABELS } from '#sortie/text/items.ts';

function describe(place: ItemLocation, stack: HoldCell): string {
  const location = isSlot(place) ? i18n._(SLOT_LABELS[place]) : i18n._('Cell {n, number}', { n: place + 1 });
  if (!stack) return i18n._('{location}: empty', { location });
  const item = itemName(stack.id);
  if (ITEMS[stack.id].stack === 1) return i18n._('{location}: {item}', { location, item });
  return i18n._('{location}: {item}, {count, number}', { location, item, count: stack.count });
}

/** The two drone slots share a shorter caption. */
function caption(slot: SlotName): string {
  return SLOTS[slot].takes === 'module.drone' ? i18n._('Drone') : i18n._(SLOT_LABELS[slot]);
}

/** A cell of the hold, or a slot of the plane. */
export function LocationButton({
  inventory,
  place,
}: InventoryProps & { readonly place: ItemLocation }): VNode {
  const stack = stackAt(inventory.hangar.value, place);
  const item = stack && ITEMS[stack.id];
  const { selectedItem } = inventory;
  const [selection, filter] = [inventory.selection.value, inventory.filter.value];
  const slot = isSlot(place);
  return (
    <button
      type="button"
      class="hangar-place"
      data-place={place}
      data-item={stack?.id}
      data-dimmed={(!slot && item && filter && !hasTag(item, filter)) || undefined}
      data-accepts={(slot && selectedItem && fitsSlot(selectedItem, place)) || undefined}
      data-carried={inventory.carried.value === place || undefined}
      aria-label={describe(place, stack)}
      aria-pressed={selection !== undefined && 'place' in selection && selection.place === place}
      onClick={() => inventory.press(place)}
    >
      {stack ? <ItemIcon key={stack.id} id={stack.id} size={44} /> : slot && <Plus size={20} />}
      {item && item.stack > 1 && <b>{formatNumber(stack.count)}</b>}
      {slot && <small>{caption(place)}</small>}
    </button>
  );
}
