// Flat lanes with a shaped outline or passage.
import { cos, sin, TAU } from '#sim/core/trig.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { FloorBuilder } from '#sim/golf/course/geometry/floor-builder.ts';
import { flatFloor, linspace, taperedFloor } from '#sim/golf/course/geometry/floors.ts';
import type { Point2 } from '#sim/golf/course/parts.ts';
import { RAIL_WIDTH } from '#sim/golf/dimensions.ts';
import { defineTile, numberOption } from './kind.ts';
import { extentAhead, lengthOptions } from './options.ts';
import { doorway, prismSolid } from './solids.ts';

/** A lane of full width at both ends, and of `width` between tapers that are `taper` long. */
function waisted(length: number, width: number, taper: number): FloorBuilder {
  return taperedFloor([
    [0, 0.5],
    [taper, width / 2],
    [length - taper, width / 2],
    [length, 0.5],
  ]);
}

export const LANE_TILES = {
  corner: defineTile({
    group: 'shapes',
    options: {},
    build: () => {
      const arc = linspace(TAU / 4, 0, 24).map((angle) => vec3(0.5 - cos(angle), 0, 0.5 - sin(angle)));
      return { floor: new FloorBuilder().fan([vec3(0.5, 0, 0.5), ...arc]) };
    },
  }),
  diagonal: defineTile({
    group: 'shapes',
    options: {},
    build: () => {
      // Placed so that a ball's centre meets the rail at the centre of the cell.
      const cut = 0.1;
      const outline = [
        [0.5, 0.5],
        [0.5, -0.5],
        [0.5 - cut, -0.5],
        [-0.5, 0.5 - cut],
        [-0.5, 0.5],
      ];
      return { floor: new FloorBuilder().fan(outline.map(([x, z]) => vec3(x, 0, z))) };
    },
  }),
  narrow: defineTile({
    group: 'shapes',
    options: { ...lengthOptions(1, 1, 8), width: numberOption(0.4, 0.12, 0.8, 'm') },
    extent: extentAhead,
    build: ({ length, width }) => ({ floor: waisted(length, width + 2 * RAIL_WIDTH, 0.4) }),
  }),
  split: defineTile({
    group: 'shapes',
    options: {
      ...lengthOptions(2, 1, 8),
      x: numberOption(0, -0.22, 0.22, 'm'),
    },
    extent: extentAhead,
    build: ({ length, x }) => {
      const [tip, side] = [length / 2 - 0.1, length / 2 - 0.4];
      const outline: Point2[] = [
        [0, tip],
        [0.1, side],
        [0.1, -side],
        [0, -tip],
        [-0.1, -side],
        [-0.1, side],
      ];
      return {
        floor: flatFloor(length),
        solids: [prismSolid('island', 'wood', vec3(x, 0, (1 - length) / 2), outline, 0.11)],
      };
    },
  }),
  bridge: defineTile({
    group: 'shapes',
    options: { ...lengthOptions(2, 1, 8), width: numberOption(0.4, 0.1, 0.9, 'm') },
    extent: extentAhead,
    build: ({ length, width }) => ({
      floor: waisted(length, width, 0.3),
      bare: ({ x }) => Math.abs(Math.abs(x) - width / 2) < 1e-4,
    }),
  }),
  tunnel: defineTile({
    group: 'shapes',
    options: { ...lengthOptions(1, 1, 8), width: numberOption(0.36, 0.1, 0.8, 'm') },
    extent: (values) => ({ ...extentAhead(values), above: 1 }),
    build: ({ length, width }) => ({
      floor: flatFloor(length),
      solids: doorway('stone', (1 - length) / 2, vec3(1, 0.32, length - 0.2), width, 0.2),
    }),
  }),
};
