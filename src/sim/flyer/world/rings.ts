import { sin, TAU } from '#sim/core/trig.ts';
import { TICK_SECONDS } from '#sim/flyer/clock.ts';
import type { TrackPoint } from './corridor.ts';
import { difficultyAt, levelStart } from './progress.ts';

/** Its track point is where it rests. It stands upright, square to the corridor. */
export interface Ring extends Readonly<TrackPoint> {
  readonly id: number;
  /** Counts from 1. The two rings of a fork share a station, and either keeps a streak alive. */
  readonly station: number;
  /** Of the hole, before the `ringSize` tuning. The tube lies outside it. */
  readonly radius: number;
  readonly motion: 'still' | 'bob' | 'shift' | 'swing';
  /** The most it strays sideways and vertically. */
  readonly sway: number;
  readonly bob: number;
  readonly phase: number;
  /** Only on a journey: a gate banks the points, and a gold ring is small, near danger and worth more. */
  readonly kind?: 'gate' | 'gold';
}

export const RING_RADIUS = 4;
/** The room kept for the tube, outside `radius`. */
export const RING_TUBE = 0.6;
const RING_PERIOD = 4;
const MAX_SHRINK = 0.25;

export function ringRadiusAt(distance: number): number {
  return RING_RADIUS * (1 - MAX_SHRINK * difficultyAt(distance - levelStart(1)));
}

/** Where a ring's centre is at any tick, whole or not. `swing` is the `ringSwing` tuning. */
export function ringCentre(out: TrackPoint, ring: Ring, tick: number, swing = 1): TrackPoint {
  const wave = ring.motion === 'still' ? 0 : sin(TAU * ((tick * TICK_SECONDS) / RING_PERIOD + ring.phase));
  out.distance = ring.distance;
  out.offset = ring.offset + swing * ring.sway * wave;
  // A swinging ring rises at both ends, like a pendulum.
  out.height = ring.height + swing * ring.bob * (ring.motion === 'swing' ? wave * wave : wave);
  return out;
}
