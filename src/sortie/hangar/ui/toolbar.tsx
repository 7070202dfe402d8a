import { Bird, Crosshair, Gem, Shield, Wrench } from 'lucide-preact';
import type { VNode } from 'preact';
import { isKindOf } from '#sim/sortie/tags.ts';
import type { WorkshopProps } from './props.ts';

const TABS = [
  ['build', 'Build'],
  ['hold', 'Hold'],
] as const;

const FILTERS = [
  ['weapon', 'Weapons', Crosshair],
  ['tool', 'Tools', Wrench],
  ['module', 'Modules', Shield],
  ['module.drone', 'Drones', Bird],
  ['salvage', 'Salvage', Gem],
] as const;

export function Toolbar({ workshop: { tab, filter } }: WorkshopProps): VNode {
  const lit = FILTERS.findLast(([tag]) => filter.value && isKindOf(filter.value, tag))?.[0];
  return (
    <div class="hangar-toolbar">
      <div class="choices">
        {TABS.map(([name, label]) => (
          <button
            key={name}
            type="button"
            aria-pressed={tab.value === name}
            onClick={() => {
              tab.value = name;
            }}
          >
            {label}
          </button>
        ))}
      </div>
      <fieldset class="hangar-filters" aria-label="Show only">
        {FILTERS.map(([tag, label, Icon]) => (
          <button
            key={tag}
            type="button"
            aria-pressed={lit === tag}
            onClick={() => {
              filter.value = lit === tag ? undefined : tag;
            }}
          >
            <Icon size={20} />
            <small>{label}</small>
          </button>
        ))}
      </fieldset>
    </div>
  );
}
