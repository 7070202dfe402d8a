// The hold is the player's grid of item stacks. Each function returns a new hold.
import { ITEM_IDS, ITEMS, type ItemId } from '#sim/sortie/items.ts';

export interface ItemStack {
  readonly id: ItemId;
  /** From 1 to the item's stack limit. */
  readonly count: number;
}

export type HoldCell = ItemStack | null;

/** `HOLD_CELLS` cells, and after them the overflow: stacks that wait outside until there is room. */
export type Hold = readonly HoldCell[];

export type Amounts = Readonly<Partial<Record<ItemId, number>>>;

export const HOLD_CELLS = 24;
export const EMPTY_HOLD: Hold = Array<HoldCell>(HOLD_CELLS).fill(null);

export function stackOf(id: ItemId, count: number): HoldCell {
  return count > 0 ? { id, count } : null;
}

export function stacksOf(amounts: Amounts): ItemStack[] {
  return Object.entries(amounts).flatMap(([id, count]) => stackOf(id as ItemId, count) ?? []);
}

export function countOf(hold: Hold, id: ItemId): number {
  return hold.reduce((sum, cell) => sum + (cell?.id === id ? cell.count : 0), 0);
}

/** Tops up stacks, then fills empty cells, then adds to the overflow. It never refuses. */
export function addStacks(hold: Hold, stacks: readonly ItemStack[]): Hold {
  const cells = [...hold];
  for (const { id, count } of stacks) {
    const limit = ITEMS[id].stack;
    for (let left = count; left > 0; ) {
      let index = cells.findIndex((cell) => cell?.id === id && cell.count < limit);
      if (index < 0) index = cells.includes(null) ? cells.indexOf(null) : cells.length;
      const there = cells[index]?.count ?? 0;
      const moved = Math.min(left, limit - there);
      cells[index] = { id, count: there + moved };
      left -= moved;
    }
  }
  return cells;
}

/** Takes all that is asked, from the last stacks first, or returns undefined. */
export function removeStacks(hold: Hold, stacks: readonly ItemStack[]): Hold | undefined {
  const cells = [...hold];
  for (const { id, count } of stacks) {
    for (let left = count; left > 0; ) {
      const index = cells.findLastIndex((cell) => cell?.id === id);
      if (index < 0) return undefined;
      const there = cells[index]!.count;
      cells[index] = stackOf(id, there - left);
      left -= there;
    }
  }
  return cells;
}

/** Brings in as much of the overflow as there is room for. */
export function absorbOverflow(hold: Hold): Hold {
  const waiting = hold.slice(HOLD_CELLS).filter((cell) => cell !== null);
  return addStacks(hold.slice(0, HOLD_CELLS), waiting);
}

/** Joins the stacks of each item, and lays them out in the order of the item table. */
export function sortStacks(hold: Hold): Hold {
  return addStacks(
    EMPTY_HOLD,
    ITEM_IDS.map((id) => ({ id, count: countOf(hold, id) })),
  );
}
