export const FREE_CAMERA_BINDINGS = {
  turn: ['Mouse0'],
  pan: ['Mouse2', 'Mouse1'],
  /** While it is held, the look keys move the camera, and the zoom keys or a drag raise and lower it. */
  slide: ['ShiftLeft', 'ShiftRight', 'PadLB'],
  lookUp: ['KeyW', 'PadLookUp'],
  lookLeft: ['KeyA', 'PadLookLeft'],
  lookDown: ['KeyS', 'PadLookDown'],
  lookRight: ['KeyD', 'PadLookRight'],
  moveAhead: ['PadStickUp'],
  moveLeft: ['PadStickLeft'],
  moveBack: ['PadStickDown'],
  moveRight: ['PadStickRight'],
  zoomOut: ['KeyQ', 'Minus', 'PadLT'],
  zoomIn: ['KeyE', 'Equal', 'PadRT'],
} as const;

export const VIEWER_BINDINGS = {
  toggle: ['Space', 'KeyK', 'PadA'],
  back: ['ArrowLeft', 'PadLeft'],
  forward: ['ArrowRight', 'PadRight'],
  faster: ['ArrowUp', 'PadUp'],
  slower: ['ArrowDown', 'PadDown'],
  start: ['Home'],
  camera: ['KeyC', 'PadY'],
  leave: ['Escape', 'PadB'],
  ...FREE_CAMERA_BINDINGS,
} as const;

export type FreeCameraAction = keyof typeof FREE_CAMERA_BINDINGS;
export type ViewerAction = keyof typeof VIEWER_BINDINGS;
