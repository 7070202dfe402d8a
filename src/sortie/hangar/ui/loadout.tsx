import type { VNode } from 'preact';
import { formatSigned } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { loadoutStats, SLOT_NAMES } from '#sim/sortie/loadout.ts';
import type { InventoryProps } from '#sortie/hangar/inventory.ts';
import { formatStat, roundStat, statLabel } from '#sortie/text/stats.ts';
import { LocationButton } from './location-button.tsx';

const SHOWN = ['hull', 'firepower', 'blast', 'energy', 'drain', 'recharge', 'mending', 'agility'] as const;

/** The plane's slots and stats. Each stat shows how fitting the selected item would change it. */
export function LoadoutCard({ inventory }: InventoryProps): VNode {
  const [now, then] = [loadoutStats(inventory.hangar.value.loadout), loadoutStats(inventory.preview)];
  return (
    <section class="card hangar-loadout" aria-label={i18n._('Loadout')}>
      <dl class="hangar-stats">
        {SHOWN.map((name) => {
          const change = roundStat(name, then[name]) - roundStat(name, now[name]);
          return (
            <div key={name}>
              <dt>{statLabel(name)}</dt>
              <dd>
                {formatStat(name, now[name])}
                {change !== 0 && (
                  <ins class="pill" data-tone={change < 0 === (name === 'drain') ? 'good' : 'bad'}>
                    {formatSigned(change)}
                  </ins>
                )}
              </dd>
            </div>
          );
        })}
      </dl>
      <div class="hangar-slots">
        {SLOT_NAMES.map((slot) => (
          <LocationButton key={slot} inventory={inventory} place={slot} />
        ))}
      </div>
    </section>
  );
}
