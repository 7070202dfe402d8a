import * as v from 'valibot';
import { fields, oneOf } from '#sim/files/schema.ts';
import { ITEM_IDS, ITEMS, type ItemId, type WeaponId } from './items.ts';
import { type Stats, withBonuses } from './stats.ts';
import { hasTag, type Tag } from './tags.ts';
import { WEAPONS, weaponStats } from './weapons/weapons.ts';

export const SLOTS = {
  gun: { takes: 'weapon.gun' },
  pods: { takes: 'weapon.rocket' },
  bay: { takes: 'weapon.bomb' },
  tool: { takes: 'tool' },
  hull: { takes: 'module.hull' },
  engine: { takes: 'module.engine' },
  leftDrone: { takes: 'module.drone' },
  rightDrone: { takes: 'module.drone' },
} as const satisfies Record<string, { takes: Tag }>;

export type SlotName = keyof typeof SLOTS;
export const SLOT_NAMES = Object.keys(SLOTS) as SlotName[];

/** Any slot may be empty. */
export type Loadout = Readonly<Partial<Record<SlotName, ItemId>>>;

export const STARTING_LOADOUT: Loadout = { gun: 'popgun', tool: 'drill', leftDrone: 'scout' };

export function fitsSlot(id: ItemId, slot: SlotName): boolean {
  return hasTag(ITEMS[id], SLOTS[slot].takes);
}

export function fittedItems(loadout: Loadout): ItemId[] {
  return SLOT_NAMES.flatMap((slot) => loadout[slot] ?? []);
}

export function isWeapon(id: ItemId): id is WeaponId {
  return Object.hasOwn(WEAPONS, id);
}

export function fittedWeapons(loadout: Loadout): WeaponId[] {
  return fittedItems(loadout).filter(isWeapon);
}

export interface LoadoutStats extends Stats {
  /** Damage per second to one target with the trigger held, and the energy per second that this uses. */
  readonly firepower: number;
  readonly drain: number;
  /** The damage at the middle of a bomb's blast. */
  readonly blast: number;
}

export function loadoutStats(loadout: Loadout): LoadoutStats {
  const stats = withBonuses(fittedItems(loadout).map((id) => ITEMS[id].bonus));
  const total = (trigger: 'fire' | 'dash', figure: 'damage' | 'energy'): number =>
    fittedWeapons(loadout)
      .filter((id) => WEAPONS[id].trigger === trigger)
      .reduce((sum, id) => sum + weaponStats(id)[figure], 0);
  return {
    ...stats,
    firepower: total('fire', 'damage') * stats.power * stats.rate,
    drain: total('fire', 'energy') * stats.rate,
    blast: total('dash', 'damage') * stats.power,
  };
}

export const loadoutSchema = fields(
  Object.fromEntries(
    SLOT_NAMES.map((slot) => [slot, v.optional(oneOf(ITEM_IDS.filter((id) => fitsSlot(id, slot))))]),
  ),
) as v.GenericSchema<unknown, Loadout>;

export function sameLoadout(first: Loadout, second: Loadout): boolean {
  return SLOT_NAMES.every((slot) => first[slot] === second[slot]);
}
