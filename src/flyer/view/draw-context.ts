import type { Camera } from 'three/webgpu';
import type { DrawnFlight } from './drawn-flight.ts';
import type { FloatingOrigin } from './floating-origin.ts';
import type { ViewRange } from './view-range.ts';

/** What every part of the view needs to draw one frame. */
export interface DrawContext {
  readonly flight: DrawnFlight;
  readonly origin: FloatingOrigin;
  /** One for each player. Instances are culled against them, so they are aimed first. */
  readonly cameras: readonly Camera[];
  readonly range: ViewRange;
  /** The time since the last frame, which is slowed after a crash. */
  readonly seconds: number;
  /** The running total of `seconds`, which drives animations. */
  readonly clock: number;
  /** The interpolation between the previous tick, at 0, and the latest, at 1. */
  readonly alpha: number;
  /** The tick that is drawn, with its fraction. It runs on after the flight is over. */
  readonly tick: number;
  /** From 0 by day to 1 at night. */
  readonly night: number;
}
