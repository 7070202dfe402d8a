export const VIEWER_BINDINGS = {
  toggle: ['Space', 'KeyK', 'PadA'],
  back: ['ArrowLeft', 'PadLeft'],
  forward: ['ArrowRight', 'PadRight'],
  faster: ['ArrowUp', 'PadUp'],
  slower: ['ArrowDown', 'PadDown'],
  start: ['Home'],
  camera: ['KeyC', 'PadY'],
  leave: ['Escape', 'PadB'],
  turn: ['Mouse0'],
  pan: ['Mouse2', 'Mouse1'],
  /** While it is held, the look keys move the camera instead of turning it. */
  slide: ['ShiftLeft', 'ShiftRight', 'PadLB'],
  lookUp: ['KeyW', 'PadLookUp'],
  lookLeft: ['KeyA', 'PadLookLeft'],
  lookDown: ['KeyS', 'PadLookDown'],
  lookRight: ['KeyD', 'PadLookRight'],
  zoomOut: ['KeyQ', 'Minus', 'PadLT'],
  zoomIn: ['KeyE', 'Equal', 'PadRT'],
} as const;

export type ViewerAction = keyof typeof VIEWER_BINDINGS;
