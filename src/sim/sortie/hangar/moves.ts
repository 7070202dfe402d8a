import { ITEMS, type ItemId } from '#sim/sortie/items.ts';
import { fitsSlot, type Loadout, SLOT_NAMES, type SlotName } from '#sim/sortie/loadout.ts';
import type { Hangar } from './hangar.ts';
import { absorbOverflow, addStacks, type HoldCell, sortStacks, stackOf } from './hold.ts';

// Moving items between the hold and the plane. A move that cannot be made returns the same hangar object.

/** A cell of the hold by its index, or a slot on the plane by its name. */
export type ItemLocation = number | SlotName;

export function isSlot(place: ItemLocation): place is SlotName {
  return typeof place === 'string';
}

export function stackAt({ hold, loadout }: Hangar, place: ItemLocation): HoldCell {
  if (!isSlot(place)) return hold[place] ?? null;
  const id = loadout[place];
  return id ? { id, count: 1 } : null;
}

/** The first empty slot that takes the item, or else the first where it would replace something different. */
export function slotFor(loadout: Loadout, id: ItemId): SlotName | undefined {
  const slots = SLOT_NAMES.filter((slot) => fitsSlot(id, slot));
  return slots.find((slot) => !loadout[slot]) ?? slots.find((slot) => loadout[slot] !== id) ?? slots[0];
}

export function setStack(hangar: Hangar, place: ItemLocation, cell: HoldCell): Hangar {
  if (!isSlot(place)) return { ...hangar, hold: hangar.hold.with(place, cell) };
  const { [place]: _, ...others } = hangar.loadout;
  return { ...hangar, loadout: cell ? { ...others, [place]: cell.id } : others };
}

function accepts({ hold }: Hangar, place: ItemLocation, cell: HoldCell): boolean {
  return isSlot(place) ? !cell || fitsSlot(cell.id, place) : hold[place] !== undefined;
}

/**
 * Moves a stack, or `count` of it. Onto its own kind it merges as far as the limit allows; onto another kind
 * a whole stack swaps, and part of one does nothing.
 */
export function moveStack(hangar: Hangar, from: ItemLocation, to: ItemLocation, count?: number): Hangar {
  const [source, target] = [stackAt(hangar, from), stackAt(hangar, to)];
  if (!source || from === to || !accepts(hangar, to, source)) return hangar;
  const { id } = source;
  const wanted = count ?? source.count;
  if (!Number.isInteger(wanted) || wanted < 1 || wanted > source.count) return hangar;
  const exchange = (left: HoldCell, arrived: HoldCell): Hangar => {
    const next = setStack(setStack(hangar, from, left), to, arrived);
    return { ...next, hold: absorbOverflow(next.hold) };
  };
  const there = target?.count ?? 0;
  const moved = !target || target.id === id ? Math.min(wanted, ITEMS[id].stack - there) : 0;
  if (moved > 0) return exchange(stackOf(id, source.count - moved), { id, count: there + moved });
  return wanted === source.count && accepts(hangar, from, target) ? exchange(target, source) : hangar;
}

/** Moves the smaller half to the first empty cell. */
export function splitStack(hangar: Hangar, place: ItemLocation): Hangar {
  const count = stackAt(hangar, place)?.count ?? 0;
  return moveStack(hangar, place, hangar.hold.indexOf(null), Math.floor(count / 2));
}

export function equip(hangar: Hangar, cell: number): Hangar {
  const id = hangar.hold[cell]?.id;
  const slot = id && slotFor(hangar.loadout, id);
  return slot ? moveStack(hangar, cell, slot) : hangar;
}

export function unequip(hangar: Hangar, slot: SlotName): Hangar {
  const stack = stackAt(hangar, slot);
  return stack ? { ...setStack(hangar, slot, null), hold: addStacks(hangar.hold, [stack]) } : hangar;
}

export function sortHold(hangar: Hangar): Hangar {
  return { ...hangar, hold: sortStacks(hangar.hold) };
}
