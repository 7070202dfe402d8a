// The pictures on a fork's signs. Each is a list of convex shapes, which fit in 4 m by 4 about the origin.

import { discPoints, rectanglePoints } from '#platform/model/faces.ts';
import type { Pair } from '#platform/model/transform.ts';
import type { JourneyWorld } from '#sim/flyer/index.ts';

export type Emblem = readonly (readonly Pair[])[];

/** A shape that stands on a level base, and narrows to a level top or to a point. */
function taper(x: number, bottom: number, top: number, base: number, crown = 0): Pair[] {
  return [
    [x - base / 2, bottom],
    [x + base / 2, bottom],
    [x + crown / 2, top],
    [x - crown / 2, top],
  ];
}

export const UP_ARROW: Emblem = [rectanglePoints(-0.65, -2, 0.65, 0.1), taper(0, 0, 2, 3.4)];

export const WORLD_EMBLEMS: Readonly<Record<JourneyWorld, { colour: number; emblem: Emblem }>> = {
  city: {
    colour: 0xb03a30,
    emblem: [
      rectanglePoints(-2.1, -2, -0.9, 0.3),
      rectanglePoints(-0.65, -2, 0.65, 1.2),
      taper(0, 1.2, 2.2, 1.3),
      rectanglePoints(0.9, -2, 2.1, -0.4),
    ],
  },
  canyon: {
    colour: 0x8f3d16,
    emblem: [
      taper(0, -2, 2, 1, 0.8),
      rectanglePoints(-1.8, -0.7, 0, 0),
      rectanglePoints(-1.8, 0, -1.05, 1.1),
      rectanglePoints(0, -0.2, 1.8, 0.5),
      rectanglePoints(1.05, 0.5, 1.8, 1.5),
    ],
  },
  coast: {
    colour: 0x0c6470,
    emblem: [
      taper(0, -2, -1.1, 2.8, 4.4),
      taper(0.3, -0.8, 2.2, 2.4).with(0, [0.1, -0.8]),
      taper(-0.2, -0.8, 1.4, 0).with(0, [-1.7, -0.8]),
    ],
  },
  peaks: { colour: 0x23479b, emblem: [taper(-0.6, -2, 2, 3.8), taper(1.2, -2, 0.5, 2.8)] },
  forest: {
    colour: 0x1c6034,
    emblem: [rectanglePoints(-0.35, -2.1, 0.35, -1.3), taper(0, -1.3, 0.6, 3.8), taper(0, -0.1, 2.2, 2.8)],
  },
  clouds: {
    colour: 0x633c9c,
    emblem: [
      discPoints(-1.5, -0.6, 1),
      discPoints(-0.1, 0.2, 1.45),
      discPoints(1.45, -0.5, 1.1),
      rectanglePoints(-1.5, -1.6, 1.45, -0.5),
    ],
  },
};
