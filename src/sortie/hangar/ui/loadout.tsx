import type { VNode } from 'preact';
import { loadoutStats, SLOT_NAMES } from '#sim/sortie/loadout.ts';
import { FIGURES, rounded, signed } from './figures.ts';
import { PlaceButton } from './place-button.tsx';
import type { WorkshopProps } from './props.ts';

const SHOWN = ['hull', 'firepower', 'blast', 'energy', 'drain', 'recharge', 'mending', 'agility'] as const;

/** The slots, and the stats with what fitting the selection would change. */
export function LoadoutCard({ workshop }: WorkshopProps): VNode {
  const [now, then] = [loadoutStats(workshop.hangar.value.loadout), loadoutStats(workshop.preview)];
  return (
    <section class="card hangar-loadout" aria-label="Loadout">
      <dl class="hangar-stats">
        {SHOWN.map((name) => {
          const value = rounded(name, now[name]);
          const change = rounded(name, then[name]) - value;
          return (
            <div key={name}>
              <dt>{FIGURES[name].label}</dt>
              <dd>
                {value}
                <small>{FIGURES[name].unit}</small>
                {change !== 0 && (
                  <ins data-worse={change < 0 !== (name === 'drain') || undefined}>{signed(change)}</ins>
                )}
              </dd>
            </div>
          );
        })}
      </dl>
      <div class="hangar-slots">
        {SLOT_NAMES.map((slot) => (
          <PlaceButton key={slot} workshop={workshop} place={slot} />
        ))}
      </div>
    </section>
  );
}
