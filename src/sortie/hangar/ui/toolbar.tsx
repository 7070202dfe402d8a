import { Bird, Crosshair, Gem, Shield, Wrench } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import { isKindOf } from '#sim/sortie/tags.ts';
import type { InventoryProps } from '#sortie/hangar/inventory.ts';
import { Tabs } from '#ui/fields.tsx';
import { SeedCounts } from './garden.tsx';

const TABS = [
  ['build', /*i18n*/ { id: 'Build' }],
  ['hold', /*i18n*/ { id: 'hangar.hold', message: 'Hold', comment: "The plane's cargo hold." }],
  ['garden', /*i18n*/ { id: 'Garden' }],
] as const;

const FILTERS = [
  ['weapon', /*i18n*/ { id: 'Weapons' }, Crosshair],
  ['tool', /*i18n*/ { id: 'Tools' }, Wrench],
  ['module', /*i18n*/ { id: 'Modules' }, Shield],
  ['module.drone', /*i18n*/ { id: 'Drones' }, Bird],
  ['salvage', /*i18n*/ { id: 'Salvage', comment: 'A noun: materials from wrecks.' }, Gem],
] as const;

export function InventoryToolbar({ inventory }: InventoryProps): VNode {
  const { tab, filter } = inventory;
  const active = FILTERS.findLast(([tag]) => filter.value && isKindOf(filter.value, tag))?.[0];
  return (
    <div class="hangar-toolbar">
      <Tabs
        label={i18n._({ id: 'Show', comment: 'A label over filters.' })}
        value={tab.value}
        tabs={TABS.map(([value, label]) => ({ value, label: i18n._(label) }))}
        onChange={(value) => inventory.showTab(value)}
      />
      {tab.value === 'garden' && <SeedCounts inventory={inventory} />}
      <fieldset class="hangar-filters" aria-label={i18n._('Show only')}>
        {FILTERS.map(([tag, label, Icon]) => (
          <button
            key={tag}
            type="button"
            data-tag={tag}
            aria-pressed={active === tag}
            onClick={() => {
              filter.value = active === tag ? undefined : tag;
            }}
          >
            <Icon size={20} />
            <small>{i18n._(label)}</small>
          </button>
        ))}
      </fieldset>
    </div>
  );
}
