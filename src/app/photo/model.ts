// Photo mode's settings and controls, and the interface between its screen and its components.
import type { ReadonlySignal, Signal } from '@preact/signals';
import { FREE_CAMERA_BINDINGS } from '#app/replay/bindings.ts';
import type { PictureSize } from '#lab/photo/picture.ts';
import type { Actions } from '#platform/input/actions.ts';
import type { Services } from '#platform/screen.ts';

export const PHOTO_BINDINGS = {
  shoot: ['Space', 'PadA'],
  earlier: ['ArrowLeft', 'PadLeft'],
  later: ['ArrowRight', 'PadRight'],
  moreBlur: ['ArrowUp', 'PadUp'],
  lessBlur: ['ArrowDown', 'PadDown'],
  hide: ['KeyH', 'PadY'],
  leave: ['Escape', 'PadB'],
  ...FREE_CAMERA_BINDINGS,
} as const;

export type PhotoAction = keyof typeof PHOTO_BINDINGS;
export type PhotoFormat = 'window' | 'hd' | '4k';

export interface PhotoModel {
  readonly services: Services;
  readonly actions: Actions<PhotoAction>;
  /** From 0 to 24. */
  readonly hour: Signal<number>;
  /** The field of view, in degrees. */
  readonly view: Signal<number>;
  /** From 0 to 1. */
  readonly blur: Signal<number>;
  /** How many times the sharp distance is doubled. At 0 it is that of the point which the camera circles. */
  readonly focus: Signal<number>;
  readonly focusMetres: ReadonlySignal<number>;
  readonly format: Signal<PhotoFormat>;
  readonly size: ReadonlySignal<PictureSize>;
  readonly controlsShown: Signal<boolean>;
  readonly saving: ReadonlySignal<boolean>;
  shoot(): void;
  leave(): void;
}
