/** `Putt`, `Cancel` and `Hurry` are on-screen buttons. The actions' names are stored with a player's own keys. */
export const GOLF_BINDINGS = {
  putt: ['Space', 'PadA', 'Putt'],
  click: ['Mouse0'],
  /** It comes before `cancel`, so that one press does not do both. */
  resetAim: ['Backspace', 'PadB'],
  cancel: ['Backspace', 'Mouse2', 'PadB', 'Cancel'],
  aimLeft: ['ArrowLeft', 'PadLeft'],
  aimRight: ['ArrowRight', 'PadRight'],
  morePower: ['ArrowUp', 'PadUp'],
  lessPower: ['ArrowDown', 'PadDown'],
  /** Each steps through its settings while aiming, when the gamepad's two have nothing else to do. */
  loft: ['KeyL', 'PadDown'],
  spin: ['KeyK', 'PadRT'],
  stickLeft: ['PadStickLeft'],
  stickRight: ['PadStickRight'],
  fine: ['ShiftLeft', 'ShiftRight', 'PadLT'],
  look: ['Mouse2', 'Mouse1'],
  lookUp: ['KeyW', 'PadLookUp'],
  lookLeft: ['KeyA', 'PadLookLeft'],
  lookDown: ['KeyS', 'PadLookDown'],
  lookRight: ['KeyD', 'PadLookRight'],
  zoomOut: ['KeyQ', 'Minus', 'PadStickDown'],
  zoomIn: ['KeyE', 'Equal', 'PadStickUp'],
  hurry: ['KeyF', 'Space', 'PadRT', 'Hurry'],
  overhead: ['KeyV', 'PadY'],
  /** It comes before `secondAnswer`, which has the gamepad's button while the caddie asks. */
  fallLines: ['KeyT', 'PadRS'],
  scorecard: ['KeyC'],
  replay: ['KeyI', 'PadX'],
  /** It shares a button with `undo`, which has nothing to take back while the ball is still on the tee. */
  place: ['KeyB', 'PadLB'],
  undo: ['KeyU', 'PadLB'],
  hint: ['KeyH', 'PadRB'],
  restart: ['KeyR'],
  pickUp: ['KeyP'],
  firstAnswer: ['Digit1', 'Enter', 'PadLS'],
  secondAnswer: ['Digit2', 'PadRS'],
  hush: ['KeyX'],
} as const;

export type GolfAction = keyof typeof GOLF_BINDINGS;
