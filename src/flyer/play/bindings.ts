// The default keys and buttons of the flyer and Sortie. They are apart from the game so that the settings can list them.
import type { Bindings } from '#platform/input/actions.ts';

type Direction = 'left' | 'right' | 'up' | 'down';

/** `roll` goes the way that the plane last turned, for a device with one button to spare. */
export type FlightAction = Direction | 'boost' | 'rollLeft' | 'rollRight' | 'roll';

/** The control that a player's on-screen button presses. */
export function screenButton(action: 'boost' | 'roll' | 'fire', player: number): string {
  return `Screen-${action}-${player}`;
}

export const SOLO_BINDINGS: Bindings<FlightAction> = {
  left: ['ArrowLeft', 'KeyA', 'PadLeft'],
  right: ['ArrowRight', 'KeyD', 'PadRight'],
  up: ['ArrowUp', 'KeyW', 'PadUp'],
  down: ['ArrowDown', 'KeyS', 'PadDown'],
  boost: ['Space', 'ShiftLeft', 'ShiftRight', 'PadA', 'PadRT', screenButton('boost', 0)],
  rollLeft: ['KeyQ', 'PadLB'],
  rollRight: ['KeyE', 'PadRB'],
  roll: ['Mouse2', 'PadX', screenButton('roll', 0)],
};

type SortieAction = FlightAction | 'fire';

/** Those of any flight, but that the main button fires. */
export const SORTIE_BINDINGS: Bindings<SortieAction> = {
  ...SOLO_BINDINGS,
  fire: ['Space', 'Mouse0', 'PadRT', 'PadA', screenButton('fire', 0)],
  boost: ['ShiftLeft', 'ShiftRight', 'PadLT', 'PadB', screenButton('boost', 0)],
};

export const PAIR_BINDINGS: readonly Bindings<FlightAction>[] = [
  {
    left: ['KeyA', 'PadLeft'],
    right: ['KeyD', 'PadRight'],
    up: ['KeyW', 'PadUp'],
    down: ['KeyS', 'PadDown'],
    boost: ['ShiftLeft', 'PadA', 'PadRT', screenButton('boost', 0)],
    rollLeft: ['KeyQ', 'PadLB'],
    rollRight: ['KeyE', 'PadRB'],
    roll: ['PadX', screenButton('roll', 0)],
  },
  {
    left: ['ArrowLeft', 'Pad2Left'],
    right: ['ArrowRight', 'Pad2Right'],
    up: ['ArrowUp', 'Pad2Up'],
    down: ['ArrowDown', 'Pad2Down'],
    boost: ['ShiftRight', 'Pad2A', 'Pad2RT', screenButton('boost', 1)],
    rollLeft: ['KeyK', 'Pad2LB'],
    rollRight: ['KeyL', 'Pad2RB'],
    roll: ['Pad2X', screenButton('roll', 1)],
  },
];

/** Apart from the rest because it is read by how far it leans, where they are only on or off. */
export function padStickBindings(player: number): Bindings<Direction> {
  const stick = player === 0 ? 'PadStick' : 'Pad2Stick';
  return { left: [`${stick}Left`], right: [`${stick}Right`], up: [`${stick}Up`], down: [`${stick}Down`] };
}

/** Between flights. */
export const MENU_BINDINGS = {
  go: ['Space', 'Enter', 'NumpadEnter', 'KeyR', 'PadA', 'Pad2A'],
  /** In mid-flight too. */
  retry: ['KeyR', 'PadY'],
  newCourse: ['KeyN', 'PadX'],
  planes: ['KeyP', 'PadY'],
  hangar: ['KeyH', 'PadY'],
  modes: ['KeyM', 'PadB'],
  close: ['Escape'],
} as const;

export type MenuAction = keyof typeof MENU_BINDINGS;
