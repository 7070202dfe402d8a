import { ITEMS, type ItemId, WEAPON_ITEMS, type WeaponId } from '#sim/sortie/items.ts';
import type { LoadoutStats } from '#sim/sortie/loadout.ts';
import { hasTag } from '#sim/sortie/tags.ts';
import { weaponFigures } from '#sim/sortie/weapons/weapons.ts';

interface Figure {
  readonly label: string;
  readonly unit?: '%' | '/s' | ' m';
}

export const FIGURES: Readonly<Record<keyof LoadoutStats, Figure>> = {
  hull: { label: 'Hull' },
  firepower: { label: 'Damage', unit: '/s' },
  blast: { label: 'Blast' },
  energy: { label: 'Energy' },
  drain: { label: 'Drain', unit: '/s' },
  recharge: { label: 'Recharge', unit: '/s' },
  mending: { label: 'Repair', unit: '/s' },
  agility: { label: 'Agility', unit: '%' },
  pull: { label: 'Pull', unit: ' m' },
  rate: { label: 'Fire rate', unit: '%' },
  power: { label: 'Power', unit: '%' },
};

export function rounded(name: keyof LoadoutStats, value: number): number {
  return Math.round(FIGURES[name].unit === '%' ? 100 * value : value);
}

export function signed(value: number): string {
  return `${value < 0 ? '−' : '+'}${Math.abs(value)}`;
}

/** An item's numbers in one line, or nothing if it has none. */
export function itemFigures(id: ItemId): string {
  const item = ITEMS[id];
  if (Object.hasOwn(WEAPON_ITEMS, id)) {
    const { damage, energy, range } = weaponFigures(id as WeaponId);
    const [hurts, costs] = [Math.round(damage), Math.round(energy)];
    if (hasTag(item, 'weapon.bomb')) return `Blast ${hurts} · Energy ${costs}`;
    return `Damage ${hurts}/s · Drain ${costs}/s · Range ${Math.round(range)} m`;
  }
  const bonus = Object.entries(item.bonus ?? {}) as [keyof LoadoutStats, number][];
  return bonus
    .map(([name, gain]) => `${FIGURES[name].label} ${signed(rounded(name, gain))}${FIGURES[name].unit ?? ''}`)
    .join(' · ');
}
