// Round floors, made as surfaces of revolution.
import { lerp } from '#sim/core/scalar.ts';
import { vec3 } from '#sim/core/vec3.ts';
import {
  easedClimb,
  type LathePoint,
  latheFloor,
  linerProfile,
  linspace,
  raisedCosine,
} from '#sim/golf/course/geometry/floors.ts';
import { CUP_RADIUS, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import { defineTile, type Extent, numberOption, wordOption } from './kind.ts';

const THREE_BY_THREE: Partial<Extent> = { left: 1, right: 1, ahead: 1, behind: 1 };
const OUTER_RADIUS = 1.35;
const DRAIN_RADIUS = 0.08;

/** Contours out to the tile's flat border, from a height that goes with the share of the way there. */
function contours(
  inner: number,
  outer: number,
  shares: number[],
  height: (share: number) => number,
): LathePoint[] {
  return shares.map((share) => [lerp(inner, outer, share), height(share)]);
}

/** Rings for a climb eased over a quarter at each end. Short triangles are quicker to search than long ones. */
function easedShares(segments: number): number[] {
  return [
    ...linspace(0, 0.25, segments),
    ...linspace(0.25, 0.75, 4).slice(1, -1),
    ...linspace(0.75, 1, segments),
  ];
}

export const ROUND_TILES = {
  mound: defineTile({
    group: 'shapes',
    options: { height: numberOption(0.06, 0.01, 0.15, 'm') },
    build: ({ height }) => ({
      floor: latheFloor(
        1,
        contours(0, 0.42, linspace(0, 1, 10), (share) => height * raisedCosine((1 + share) / 2)),
      ),
      throws: true,
    }),
  }),
  bowl: defineTile({
    group: 'shapes',
    options: {
      depth: numberOption(0.18, 0.05, 0.25, 'm'),
      centre: wordOption(['floor', 'cup']),
    },
    extent: () => ({ ...THREE_BY_THREE, below: 1 }),
    hasCup: ({ centre }) => centre === 'cup',
    build: ({ depth, centre }) => {
      const height = (share: number): number => depth * (easedClimb(share, 1, 0.25) - 1);
      const shares = easedShares(6);
      if (centre === 'floor')
        return {
          floor: latheFloor(3, [[0, -depth], ...contours(0.15, OUTER_RADIUS, shares, height)]),
          throws: true,
        };
      const floor = latheFloor(3, contours(CUP_RADIUS, OUTER_RADIUS, shares, height), linerProfile(-depth));
      return { floor, cup: vec3(0, -depth, 0), throws: true };
    },
  }),
  volcano: defineTile({
    group: 'shapes',
    options: {
      height: numberOption(0.2, 0.05, 0.4, 'm'),
      crater: numberOption(0.25, 0.12, 0.5, 'm'),
    },
    extent: () => ({ ...THREE_BY_THREE, above: 1 }),
    hasCup: () => true,
    build: ({ height, crater }) => {
      const rim = height - crater * 0.08;
      const inside = contours(CUP_RADIUS, crater, linspace(0, 1, 4), (share) =>
        lerp(height, rim, (1 - share) * (1 - share)),
      );
      const shares = easedShares(7).slice(1);
      const flank = contours(crater, 1.2, shares, (share) => height * (1 - easedClimb(share, 1, 0.25)));
      return {
        floor: latheFloor(3, [...inside, ...flank], linerProfile(rim)),
        cup: vec3(0, rim, 0),
        throws: true,
      };
    },
  }),
  funnel: defineTile({
    group: 'shapes',
    options: { centre: wordOption(['cup', 'drop']) },
    extent: () => ({ ...THREE_BY_THREE, below: 1 }),
    hasCup: ({ centre }) => centre === 'cup',
    build: ({ centre }) => {
      const depth = 0.25;
      const height = (share: number): number => {
        const left = 1 - share;
        // The lip is eased; inside it the slope is everywhere too steep for a ball to stop.
        const cone = left < 0.1 ? (left * left) / 0.2 : left - 0.05;
        return -depth * ((0.8 * cone) / 0.95 + 0.2 * left * left * left * left);
      };
      const shares = [...linspace(0, 0.8, 8), ...linspace(0.9, 1, 4)];
      if (centre === 'cup') {
        const floor = latheFloor(3, contours(CUP_RADIUS, OUTER_RADIUS, shares, height), linerProfile(-depth));
        return { floor, cup: vec3(0, -depth, 0), throws: true };
      }
      const shaft: LathePoint = [DRAIN_RADIUS, -depth - SLAB_THICKNESS];
      return {
        floor: latheFloor(3, contours(DRAIN_RADIUS, OUTER_RADIUS, shares, height), [shaft]),
        throws: true,
      };
    },
  }),
};
