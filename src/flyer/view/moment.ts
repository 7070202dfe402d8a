import type { Origin } from './origin.ts';
import type { Range } from './range.ts';
import type { Watched } from './watched.ts';

/** One frame, as every part of the view is told of it. */
export interface Moment {
  readonly flight: Watched;
  readonly origin: Origin;
  readonly range: Range;
  /** Since the last frame, slowed during a crash. */
  readonly seconds: number;
  /** The sum of them all. */
  readonly clock: number;
  /** How far the picture is from the last tick but one to the last. */
  readonly alpha: number;
  /** The tick that is drawn, with its fraction. It runs on after the flight is over. */
  readonly tick: number;
  /** From 0 by day to 1. */
  readonly night: number;
}
