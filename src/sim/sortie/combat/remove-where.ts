/** Removes from a list in place and in order, so that a tick leaves no garbage. */
export function removeWhere<Item>(items: Item[], gone: (item: Item) => boolean): void {
  let kept = 0;
  for (const item of items) if (!gone(item)) items[kept++] = item;
  items.length = kept;
}
