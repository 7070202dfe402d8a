/** The standard mapping's buttons, in its order. */
const BUTTONS = [
  'A',
  'B',
  'X',
  'Y',
  'LB',
  'RB',
  'LT',
  'RT',
  'Back',
  'Start',
  'LS',
  'RS',
  'Up',
  'Down',
  'Left',
  'Right',
];
const STICKS = ['Stick', 'Look'];
export const DEAD_ZONE = 0.2;
/** The first pad's controls are `PadA`, `PadStickLeft`, `PadLookUp` and so on, and the second's `Pad2A`. */
const PREFIXES = ['Pad', 'Pad2'];

export type PadState = Pick<Gamepad, 'axes'> & {
  readonly buttons: readonly Pick<GamepadButton, 'value' | 'pressed'>[];
};

/** Writes how far each control is pushed, above 0 and up to 1, and leaves out those at rest. */
export function readPads(out: Map<string, number>, pads: readonly PadState[], sensitivity = 1): void {
  out.clear();
  pads.slice(0, PREFIXES.length).forEach(({ buttons, axes }, pad) => {
    const put = (name: string, strength: number): unknown =>
      strength > 0 && out.set(PREFIXES[pad] + name, strength);
    for (const [index, name] of BUTTONS.entries())
      put(name, buttons[index]?.pressed ? buttons[index].value || 1 : 0);
    STICKS.forEach((stick, index) => {
      const [x, y] = [axes[2 * index] ?? 0, axes[2 * index + 1] ?? 0];
      // A scaled radial dead zone keeps diagonals true, and starts the strength from 0 at its edge.
      const reach = Math.hypot(x, y);
      const push = Math.max(0, Math.min(reach, 1) - DEAD_ZONE) / (1 - DEAD_ZONE);
      // Sensitivity bends the curve between the ends, so a full push is always full.
      const gain = push && push ** (1 / sensitivity) / reach;
      put(stick + (x < 0 ? 'Left' : 'Right'), Math.abs(x) * gain);
      put(stick + (y < 0 ? 'Up' : 'Down'), Math.abs(y) * gain);
    });
  });
}

/** Returns none where a permissions policy forbids gamepads, as in some frames. */
export function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => pad?.connected === true);
  } catch {
    return [];
  }
}
