import type { VNode } from 'preact';
import { HOLD_CELLS } from '../../../../../sim/sortie/hangar/hold.ts';
import { PlaceButton } from './place-button.tsx';
import type { WorkshopProps } from './props.ts';

export function HoldGrid({ workshop }: WorkshopProps): VNode {
  const cells = workshop.hangar.value.hold.map((_, place) => (
    <PlaceButton key={place} workshop={workshop} place={place} />
  ));
  return (
    <>
      <div class="hangar-grid">{cells.slice(0, HOLD_CELLS)}</div>
      {cells.length > HOLD_CELLS && (
        <>
          <p class="hangar-note">The hold is full. These wait beside it, and you can still use them.</p>
          <div class="hangar-grid hangar-overflow">{cells.slice(HOLD_CELLS)}</div>
        </>
      )}
    </>
  );
}
