// How a loadout's stats and an item's numbers are labelled and formatted.
import type { MessageDescriptor } from '@lingui/core';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { ITEMS, type ItemId } from '#sim/sortie/items.ts';
import { isWeapon, type LoadoutStats } from '#sim/sortie/loadout.ts';
import { hasTag } from '#sim/sortie/tags.ts';
import { weaponStats } from '#sim/sortie/weapons/weapons.ts';

type Stat = keyof LoadoutStats | 'range';

const STATS: Readonly<Record<Stat, { label: MessageDescriptor; unit?: 'percent' | 'meter' | 'perSecond' }>> =
  {
    hull: { label: /*i18n*/ { id: 'Hull' } },
    firepower: { label: /*i18n*/ { id: 'Damage' }, unit: 'perSecond' },
    blast: { label: /*i18n*/ { id: 'Blast', comment: 'The radius of an explosion.' } },
    energy: { label: /*i18n*/ { id: 'Energy' } },
    drain: { label: /*i18n*/ { id: 'stat.drain', message: 'Drain' }, unit: 'perSecond' },
    recharge: { label: /*i18n*/ { id: 'Recharge' }, unit: 'perSecond' },
    mending: { label: /*i18n*/ { id: 'stat.mending', message: 'Repair' }, unit: 'perSecond' },
    agility: { label: /*i18n*/ { id: 'Agility' }, unit: 'percent' },
    pull: { label: /*i18n*/ { id: 'stat.pull', message: 'Pull' }, unit: 'meter' },
    rate: { label: /*i18n*/ { id: 'Fire rate' }, unit: 'percent' },
    power: { label: /*i18n*/ { id: 'stat.power', message: 'Power' }, unit: 'percent' },
    range: { label: /*i18n*/ { id: 'stat.range', message: 'Range' }, unit: 'meter' },
  };

export function statLabel(stat: Stat): string {
  return i18n._(STATS[stat].label);
}

/** The whole number that is shown for a stat. */
export function roundStat(stat: Stat, value: number): number {
  return Math.round(STATS[stat].unit === 'percent' ? 100 * value : value);
}

/** A stat's value with its unit, such as "43/s". */
export function formatStat(stat: Stat, value: number, options: Intl.NumberFormatOptions = {}): string {
  const { unit } = STATS[stat];
  const rounded = roundStat(stat, value);
  if (unit === 'perSecond') return i18n._('{amount}/s', { amount: formatNumber(rounded, 0, options) });
  return formatNumber(rounded, 0, unit ? { ...options, style: 'unit', unit } : options);
}

function statsOf(id: ItemId): Partial<Record<Stat, number>> {
  if (!isWeapon(id)) return ITEMS[id].bonus ?? {};
  const { damage, energy, range } = weaponStats(id);
  if (hasTag(ITEMS[id], 'weapon.bomb')) return { blast: damage, energy };
  return { firepower: damage, drain: energy, range };
}

/** An item's numbers in one line, which is empty if it has none. A module's are bonuses, so they have a sign. */
export function describeItemStats(id: ItemId): string {
  const signDisplay = isWeapon(id) ? 'auto' : 'always';
  const stats = Object.entries(statsOf(id)) as [Stat, number][];
  return stats
    .map(([stat, value]) =>
      i18n._({
        id: '{stat} {value}',
        comment: 'Such as "Hull +30".',
        values: { stat: statLabel(stat), value: formatStat(stat, value, { signDisplay }) },
      }),
    )
    .join(' · ');
}
