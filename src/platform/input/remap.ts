import type { Control } from './input.ts';

/** For each control in a game's bindings, the one that the player presses instead. Only changes are listed. */
export type Remap = Readonly<Record<Control, Control>>;

/** The control in the default bindings that a pressed one replaces. */
export function defaultControlFor(remap: Remap, pressed: Control): Control {
  return Object.keys(remap).find((original) => remap[original] === pressed) ?? pressed;
}

/** Swaps the two controls, so that no action is ever left without a control, and no control gains a second job. */
export function rebind(remap: Remap, original: Control, pressed: Control): Remap {
  const traded = {
    ...remap,
    [defaultControlFor(remap, pressed)]: remap[original] ?? original,
    [original]: pressed,
  };
  return Object.fromEntries(Object.entries(traded).filter(([from, to]) => from !== to));
}
