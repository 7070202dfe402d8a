import type { VNode } from 'preact';
import { countOf, HOLD_CELLS } from '#sim/sortie/hangar/hold.ts';
import { ITEMS, SALVAGE_IDS } from '#sim/sortie/items.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { PlaceButton } from './place-button.tsx';
import type { WorkshopProps } from './props.ts';

export function HoldGrid({ workshop }: WorkshopProps): VNode {
  const { hold } = workshop.hangar.value;
  const cells = hold.map((_, place) => <PlaceButton key={place} workshop={workshop} place={place} />);
  return (
    <>
      <div class="hangar-grid">{cells.slice(0, HOLD_CELLS)}</div>
      {cells.length > HOLD_CELLS && (
        <>
          <p class="hangar-note">The hold is full. These wait beside it, and you can still use them.</p>
          <div class="hangar-grid hangar-overflow">{cells.slice(HOLD_CELLS)}</div>
        </>
      )}
      <dl class="hangar-totals" aria-label="Salvage in all">
        {SALVAGE_IDS.map((id) => (
          <div key={id}>
            <dt>
              <ItemIcon id={id} size={30} />
              {ITEMS[id].name}
            </dt>
            <dd>{countOf(hold, id)}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
