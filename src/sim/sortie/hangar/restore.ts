import * as v from 'valibot';
import { ITEMS, type ItemId, isItemId, SEED_IDS } from '#sim/sortie/items.ts';
import { fitsSlot, SLOT_NAMES, type SlotName } from '#sim/sortie/loadout.ts';
import { EMPTY_GARDEN, RIPE_STAGE } from './garden.ts';
import type { Hangar } from './hangar.ts';
import { addStacks, EMPTY_HOLD, type ItemStack } from './hold.ts';

/** Only the overall structure is validated, so that one bad item does not lose the others. */
const looseSchema = v.object({
  hold: v.array(v.unknown()),
  loadout: v.record(v.string(), v.unknown()),
  garden: v.optional(v.unknown(), []),
  setAside: v.optional(v.array(v.unknown()), []),
  banked: v.fallback(v.array(v.string()), []),
});

const plantSchema = v.object({
  seed: v.picklist(SEED_IDS),
  stage: v.fallback(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(RIPE_STAGE)), 0),
  wet: v.fallback(v.boolean(), false),
});

function isStack(entry: unknown): entry is ItemStack {
  const { id, count } = Object(entry);
  return isItemId(id) && Number.isInteger(count) && count >= 1 && count <= ITEMS[id].stack;
}

function restore(stored: v.InferOutput<typeof looseSchema>): Hangar {
  // What was set aside is tried again: an older version may have set aside an item that this one knows.
  const loose = [...stored.setAside];
  const cells = [...EMPTY_HOLD];
  for (const [index, entry] of stored.hold.entries()) {
    if (index < cells.length && isStack(entry)) cells[index] = { id: entry.id, count: entry.count };
    else if (entry !== null) loose.push(entry);
  }
  const loadout: Partial<Record<SlotName, ItemId>> = {};
  for (const [name, id] of Object.entries(stored.loadout)) {
    const slot = SLOT_NAMES.find((known) => known === name);
    if (slot && isItemId(id) && fitsSlot(id, slot)) loadout[slot] = id;
    else if (id !== null) loose.push({ id, count: 1 });
  }
  const garden = [...EMPTY_GARDEN];
  for (const [plot, entry] of [stored.garden].flat().entries()) {
    const plant = v.safeParse(plantSchema, entry);
    const { seed } = Object(entry);
    if (plant.success && plot < garden.length) garden[plot] = plant.output;
    // A plant that has no plot, or is of a kind that this version lacks, goes back to being a seed.
    else if (entry !== null) loose.push(typeof seed === 'string' ? { id: seed, count: 1 } : entry);
  }
  return {
    hold: addStacks(cells, loose.filter(isStack)),
    loadout,
    garden,
    setAside: loose.filter((entry) => !isStack(entry)),
    banked: stored.banked,
  };
}

/** Reads a stored hangar. A good item in a wrong place goes to the hold; a damaged or unknown one is set aside. */
export const hangarSchema: v.GenericSchema<unknown, Hangar> = v.pipe(looseSchema, v.transform(restore));
