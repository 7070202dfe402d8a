// The hangar's words that are looked up by a code.
import type { MessageDescriptor } from '@lingui/core';
import { i18n } from '#i18n/i18n.ts';
import { CROP_OF, isRipe, type Plant } from '#sim/sortie/hangar/garden.ts';
import { type ItemId, isItemId } from '#sim/sortie/items.ts';
import type { SlotName } from '#sim/sortie/loadout.ts';
import { itemName } from './items.ts';

const WRONG_SLOT: Readonly<Record<SlotName, MessageDescriptor>> = {
  gun: /*i18n*/ { id: '{item} does not fit the gun slot.' },
  pods: /*i18n*/ { id: '{item} does not fit the rockets slot.' },
  bay: /*i18n*/ { id: '{item} does not fit the bomb slot.' },
  tool: /*i18n*/ { id: '{item} does not fit the tool slot.' },
  hull: /*i18n*/ { id: '{item} does not fit the hull slot.' },
  engine: /*i18n*/ { id: '{item} does not fit the engine slot.' },
  leftDrone: /*i18n*/ { id: '{item} does not fit the left drone slot.' },
  rightDrone: /*i18n*/ { id: '{item} does not fit the right drone slot.' },
};

export function wrongSlotMessage(id: ItemId, slot: SlotName): MessageDescriptor {
  return { ...WRONG_SLOT[slot], values: { item: itemName(id) } };
}

const MAX_ID_LENGTH = 24;

/** Says what an entry that was set aside from a save seems to be, and what is wrong with it. */
export function describeSetAside(entry: unknown): string {
  const { id } = Object(entry);
  if (isItemId(id)) return i18n._('{item} (damaged count)', { item: itemName(id) });
  if (typeof id !== 'string') return i18n._('a damaged entry');
  return i18n._('“{id}” (unknown item)', { id: id.slice(0, MAX_ID_LENGTH) });
}

/** By a plant's stage. */
const STAGE_NAMES: readonly MessageDescriptor[] = [
  /*i18n*/ { id: 'Sown' },
  /*i18n*/ { id: 'Sprouting' },
  /*i18n*/ { id: 'In leaf' },
  /*i18n*/ { id: 'In bud' },
  /*i18n*/ { id: 'Ripe' },
];

/** A plant's stage, and whether it has water if it is still growing. */
export function describeGrowth(plant: Plant): string {
  const stage = i18n._(STAGE_NAMES[plant.stage]!);
  if (isRipe(plant)) return stage;
  return plant.wet
    ? i18n._('{stage}, wet', { stage }, { comment: 'The soil is wet.' })
    : i18n._('{stage}, dry', { stage });
}

export function describePlot(plot: number, plant: Plant | null): string {
  const location = i18n._('Plot {n, number}', { n: plot + 1 }, { comment: 'A bed in the garden.' });
  if (!plant) return i18n._('{location}: empty', { location });
  return i18n._('{location}: {item} ({growth})', {
    location,
    item: itemName(CROP_OF[plant.seed]),
    growth: describeGrowth(plant),
  });
}
