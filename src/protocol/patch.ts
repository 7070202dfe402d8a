// The difference between two states of plain data, so that a change to one score does not resend the whole room.

type Container = Record<string, unknown>;

/** A list that holds a new value, or an object that holds the patches of the fields or items that changed. */
export type StatePatch = readonly [value: unknown] | { readonly [key: string]: StatePatch };

function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && value !== null;
}

/** Undefined if nothing changed. */
export function patchBetween(before: unknown, after: unknown): StatePatch | undefined {
  if (before === after) return undefined;
  if (!isContainer(before) || !isContainer(after)) return [after];
  const shrank = Object.keys(before).some((key) => !(key in after));
  if (shrank || Array.isArray(before) !== Array.isArray(after)) return [after];
  const changes = Object.keys(after).flatMap((key) => {
    const patch = patchBetween(before[key], after[key]);
    return patch ? [[key, patch]] : [];
  });
  return changes.length > 0 ? Object.fromEntries(changes) : undefined;
}

/** Makes a new value, which shares all that did not change with the old one. */
export function applyPatch<Value>(before: Value, patch: StatePatch): Value {
  if (Array.isArray(patch)) return patch[0];
  const after = (Array.isArray(before) ? [...before] : { ...before }) as Container;
  for (const [key, change] of Object.entries(patch))
    after[key] = applyPatch(after[key], change as StatePatch);
  return after as Value;
}
