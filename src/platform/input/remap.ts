import type { Control } from './input.ts';

/** For each control in a game's bindings, the one that the player presses instead. Only changes are listed. */
export type Remap = Readonly<Record<Control, Control>>;

/** The control in the bindings that a pressed one now stands for. */
export function standsFor(remap: Remap, pressed: Control): Control {
  return Object.keys(remap).find((usual) => remap[usual] === pressed) ?? pressed;
}

/** The two trade places, so that no action is ever left without a control, and no control gains a second job. */
export function rebind(remap: Remap, usual: Control, pressed: Control): Remap {
  const traded = { ...remap, [standsFor(remap, pressed)]: remap[usual] ?? usual, [usual]: pressed };
  return Object.fromEntries(Object.entries(traded).filter(([from, to]) => from !== to));
}
