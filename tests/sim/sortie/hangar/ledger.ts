import { NEW_HANGAR } from '#sim/sortie/hangar/hangar.ts';
import { EMPTY_HOLD } from '#sim/sortie/hangar/hold.ts';

/** A hangar whose first cells are given as `[id, count]` or null. */
export function stocked(...cells) {
  const hold = Object.assign(
    [...EMPTY_HOLD],
    cells.map((cell) => cell && { id: cell[0], count: cell[1] ?? 1 }),
  );
  return { ...NEW_HANGAR, hold };
}

/** Adds amounts to a count of items, and leaves out whatever comes to nothing. */
export function plus(counts, amounts, sign = 1) {
  const sum = { ...counts };
  for (const [id, count] of Object.entries<number>(amounts)) sum[id] = (sum[id] ?? 0) + sign * count;
  return Object.fromEntries(Object.entries(sum).filter(([, count]) => count !== 0));
}

/** Counts all that is owned, without the code under test. */
export function census({ hold, loadout }) {
  const counts = {};
  for (const cell of hold) if (cell) counts[cell.id] = (counts[cell.id] ?? 0) + cell.count;
  for (const id of Object.values<string>(loadout)) counts[id] = (counts[id] ?? 0) + 1;
  return counts;
}
