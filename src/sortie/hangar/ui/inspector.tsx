import type { MessageDescriptor } from '@lingui/core';
import { ArrowDownWideNarrow } from 'lucide-preact';
import type { VNode } from 'preact';
import { formatList } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { ingredientsOf, newCraftableGear } from '#sim/sortie/hangar/crafting.ts';
import { CROP_OF } from '#sim/sortie/hangar/garden.ts';
import { isSlot } from '#sim/sortie/hangar/moves.ts';
import type { ItemId } from '#sim/sortie/items.ts';
import type { Inventory, InventoryAction, InventoryProps } from '#sortie/hangar/inventory.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { ITEM_TEXT, itemName, SLOT_LABELS } from '#sortie/text/items.ts';
import { describeItemStats } from '#sortie/text/stats.ts';
import { Banners } from '#ui/banner.tsx';
import { PlotDetails } from './garden.tsx';

const ACTION_LABELS: Readonly<Record<InventoryAction['id'], MessageDescriptor>> = {
  build: /*i18n*/ { id: 'Build', comment: 'A verb: craft an item.' },
  fit: /*i18n*/ { id: 'Fit to plane', comment: 'Equip the aircraft with it.' },
  remove: /*i18n*/ { id: 'gear.remove', message: 'Remove', comment: 'A verb: take gear off the plane.' },
  move: /*i18n*/ { id: 'item.move', message: 'Move', comment: 'A verb: put an item in another cell.' },
  split: /*i18n*/ { id: 'Split', comment: 'A verb: halve a stack of items.' },
  takeApart: /*i18n*/ { id: 'Take apart' },
  cancel: /*i18n*/ { id: 'Cancel' },
  sow: /*i18n*/ { id: 'Sow' },
  water: /*i18n*/ { id: 'garden.water', message: 'Water', comment: 'To water a plant.' },
  waterAll: /*i18n*/ { id: 'Water all' },
  harvest: /*i18n*/ { id: 'Harvest' },
};

export function ItemDetails({ id }: { readonly id: ItemId }): VNode {
  const stats = describeItemStats(id);
  return (
    <div class="hangar-details">
      <h2>{itemName(id)}</h2>
      <p>{i18n._(ITEM_TEXT[id].about)}</p>
      {stats && <small>{stats}</small>}
    </div>
  );
}

/** What to do next, while no item is selected. */
function advice(inventory: Inventory): [heading: string, words: string] {
  const hangar = inventory.hangar.value;
  const selection = inventory.selection.value;
  if (selection && 'place' in selection && isSlot(selection.place))
    return [
      i18n._('{location}: empty', { location: i18n._(SLOT_LABELS[selection.place]) }),
      i18n._('Build something for this slot, then fit it to the plane.'),
    ];
  if (hangar.hold.every((cell) => !cell))
    return [
      i18n._('Your hold is empty'),
      i18n._(
        'Fly, shoot things down and gather what they drop. You keep it even if you crash, and build new gear from it here.',
      ),
    ];
  if (inventory.tab.value === 'hold')
    return [
      i18n._('Your hold'),
      i18n._(
        'Choose a thing to see what it does. Drag it to move, swap or merge it, or onto a slot to fit it.',
      ),
    ];
  return newCraftableGear(hangar).length > 0
    ? [
        i18n._('Something is ready to build'),
        i18n._('Choose a plan marked Ready. Taking gear apart gives back all that it cost.'),
      ]
    : [i18n._('Time for another flight'), i18n._('Each plan shows the salvage that it still needs.')];
}

function remark(inventory: Inventory): string {
  const selection = inventory.selection.value;
  if (inventory.carried.value !== undefined) return i18n._('Choose a cell or a slot for it.');
  if (!selection || !('recipe' in selection) || !inventory.actions[0]?.unaffordable) return '';
  const lacking = ingredientsOf(inventory.hangar.value.hold, selection.recipe).filter(
    ({ missing }) => missing > 0,
  );
  const items = lacking.map(({ id, missing }) =>
    i18n._('{missing, number} × {item}', { missing, item: itemName(id) }),
  );
  return i18n._('Missing: {items}', { items: formatList(items, 'unit') });
}

function SelectionDetails({ inventory }: InventoryProps): VNode {
  const id = inventory.selectedItem;
  const [heading, words] = advice(inventory);
  return (
    <div class="hangar-about">
      <ItemIcon id={id ?? 'scrap'} size={56} />
      {id ? (
        <ItemDetails id={id} />
      ) : (
        <div class="hangar-details">
          <h2>{heading}</h2>
          <p>{words}</p>
        </div>
      )}
    </div>
  );
}

/** Describes the selection and lists its actions. On a touch screen it takes the place of tooltips. */
export function ItemInspector({ inventory }: InventoryProps): VNode {
  const sortable = inventory.tab.value === 'hold' && inventory.hangar.value.hold.some(Boolean);
  return (
    <section class="hangar-inspector" aria-label={i18n._('Selection')}>
      <Banners queue={inventory.banners} class="hangar-message" />
      {inventory.tab.value === 'garden' ? (
        <PlotDetails inventory={inventory} />
      ) : (
        <SelectionDetails inventory={inventory} />
      )}
      <div class="hangar-actions">
        {inventory.actions.map(({ id: action, seed, primary, unaffordable, run }) => (
          <button
            key={seed ?? action}
            type="button"
            class={primary ? 'button primary' : 'button'}
            data-action
            data-once={action === 'takeApart' || undefined}
            aria-disabled={unaffordable}
            aria-label={seed && i18n._('Sow: {item}', { item: itemName(CROP_OF[seed]) })}
            onClick={run}
          >
            {seed && <ItemIcon id={seed} size={22} />}
            {seed ? itemName(CROP_OF[seed]) : i18n._(ACTION_LABELS[action])}
          </button>
        ))}
        <p>{remark(inventory)}</p>
        {sortable && (
          <button
            type="button"
            class="button"
            aria-label={i18n._({ id: 'Sort', comment: 'A verb.' })}
            onClick={() => inventory.sort()}
          >
            <ArrowDownWideNarrow size={20} />
            {inventory.actions.length < 3 && i18n._('Sort')}
          </button>
        )}
      </div>
    </section>
  );
}
