import type { VNode } from 'preact';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { countOf, HOLD_CELLS } from '#sim/sortie/hangar/hold.ts';
import { SALVAGE_IDS } from '#sim/sortie/items.ts';
import type { InventoryProps } from '#sortie/hangar/inventory.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { itemName } from '#sortie/text/items.ts';
import { LocationButton } from './location-button.tsx';

export function HoldGrid({ inventory }: InventoryProps): VNode {
  const { hold } = inventory.hangar.value;
  const cells = hold.map((_, place) => <LocationButton key={place} inventory={inventory} place={place} />);
  return (
    <>
      <div class="hangar-grid">{cells.slice(0, HOLD_CELLS)}</div>
      {cells.length > HOLD_CELLS && (
        <>
          <p class="hangar-note">
            {i18n._('The hold is full. These wait beside it, and you can still use them.')}
          </p>
          <div class="hangar-grid hangar-overflow">{cells.slice(HOLD_CELLS)}</div>
        </>
      )}
      <dl class="hangar-totals" aria-label={i18n._('Salvage in all')}>
        {SALVAGE_IDS.map((id) => (
          <div key={id}>
            <dt>
              <ItemIcon id={id} size={30} />
              {itemName(id)}
            </dt>
            <dd>{formatNumber(countOf(hold, id))}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
