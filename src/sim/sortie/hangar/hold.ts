import { ITEM_IDS, ITEMS, type ItemId } from '#sim/sortie/items.ts';

export interface Stack {
  readonly id: ItemId;
  /** From 1 to the item's stack limit. */
  readonly count: number;
}

export type HoldCell = Stack | null;

/** `HOLD_CELLS` cells, and after them the overflow: stacks that wait outside until there is room. */
export type Hold = readonly HoldCell[];

export type Amounts = Readonly<Partial<Record<ItemId, number>>>;

export const HOLD_CELLS = 24;
export const EMPTY_HOLD: Hold = Array<HoldCell>(HOLD_CELLS).fill(null);

export function stackOf(id: ItemId, count: number): HoldCell {
  return count > 0 ? { id, count } : null;
}

export function stacksOf(amounts: Amounts): Stack[] {
  return Object.entries(amounts).flatMap(([id, count]) => stackOf(id as ItemId, count) ?? []);
}

export function countOf(hold: Hold, id: ItemId): number {
  return hold.reduce((sum, cell) => sum + (cell?.id === id ? cell.count : 0), 0);
}

/** Tops up stacks, then fills empty cells, then adds to the overflow. It never refuses. */
export function add(hold: Hold, stacks: readonly Stack[]): Hold {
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

/** Takes all that is asked, from the last stacks first, or gives undefined. */
export function take(hold: Hold, stacks: readonly Stack[]): Hold | undefined {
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
export function settle(hold: Hold): Hold {
  const waiting = hold.slice(HOLD_CELLS).filter((cell) => cell !== null);
  return add(hold.slice(0, HOLD_CELLS), waiting);
}

/** Joins the stacks of each item, and lays them out in the order of the item table. */
export function sort(hold: Hold): Hold {
  return add(
    EMPTY_HOLD,
    ITEM_IDS.map((id) => ({ id, count: countOf(hold, id) })),
  );
}
