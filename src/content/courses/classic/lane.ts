// What all lanes share. Each is 6.25 m long and 0.9 m wide, and ends in a circle 1.4 m across.
import type { Green, Hill, Outline, Piece, PlanPoint } from '#sim/golf/course/course.ts';
import { arcAbout, plan } from '#sim/golf/course/outlines.ts';

const END_RADIUS = 0.7;
/** The rails meet the end circle this many degrees either side of its far point. */
const END_SWEEP = 140;

/** Concrete is faster than felt. */
export const LANE_RULES = { tiles: [], stimp: 10, limit: 7 } as const;

/** The middle of a straight lane's end circle. */
export const LANE_END: PlanPoint = [0, -5.2];

/** The tee area, with the ball first set `x` metres to the right of its middle. */
export function laneTee(x = 0): Piece[] {
  return [
    { tile: 'tee', position: [x, 0] },
    { tile: 'tee-area', position: [0, 0], width: 0.7, depth: 0.4 },
  ];
}

export const TEE_AND_CUP: readonly Piece[] = [...laneTee(), { tile: 'cup', position: LANE_END }];

export function endCircle(centre: PlanPoint, heading = 0): PlanPoint[] {
  return arcAbout(centre, END_RADIUS, heading - END_SWEEP, heading + END_SWEEP);
}

/** Straight rails through `corners`, which run clockwise from the end of a curve back to its start. */
export function laneOutline(curve: readonly PlanPoint[], corners: readonly number[]): Outline {
  const outline = [...curve, ...plan(corners)];
  const sharp = [...outline.keys()].filter((i) => i === 0 || i >= curve.length - 1);
  return { outline, smooth: true, corners: sharp };
}

/** The two corners behind the tee. */
export const LANE_BACK = [0.45, 0.35, -0.45, 0.35];
export const STRAIGHT_LANE = laneOutline(endCircle(LANE_END), LANE_BACK);

/** From 5 m a cup is under 1° wide. This shallow dip about it draws in a slow ball that would just miss. */
export function dipAt(at: PlanPoint): Hill {
  return { at, radius: 0.42, height: -0.019 };
}

export const DIPPED_LANE: Green = { ...STRAIGHT_LANE, hills: [dipAt(LANE_END)] };
