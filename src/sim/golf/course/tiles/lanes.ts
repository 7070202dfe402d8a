import { cos, sin, TAU } from '#sim/core/trig.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { flat, steps, tapered } from '#sim/golf/course/geometry/floors.ts';
import { Sheet } from '#sim/golf/course/geometry/sheet.ts';
import type { Point2 } from '#sim/golf/course/parts.ts';
import { RAIL_WIDTH } from '#sim/golf/dimensions.ts';
import { kind, number } from './kind.ts';
import { ahead, lengthOf } from './options.ts';
import { doorway, prism } from './solids.ts';

/** A lane of full width at both ends, and of `width` between tapers that are `taper` long. */
function waisted(length: number, width: number, taper: number): Sheet {
  return tapered([
    [0, 0.5],
    [taper, width / 2],
    [length - taper, width / 2],
    [length, 0.5],
  ]);
}

export const LANES = {
  corner: kind({
    group: 'Shapes',
    about: 'A rounded corner. The ball enters the way that it faces, and leaves to the right.',
    options: {},
    build: () => {
      const arc = steps(TAU / 4, 0, 24).map((angle) => vec3(0.5 - cos(angle), 0, 0.5 - sin(angle)));
      return { floor: new Sheet().fan([vec3(0.5, 0, 0.5), ...arc]) };
    },
  }),
  diagonal: kind({
    group: 'Shapes',
    about: 'A corner cut at 45°, which banks a ball from the middle of the lane to the right.',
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
      return { floor: new Sheet().fan(outline.map(([x, z]) => vec3(x, 0, z))) };
    },
  }),
  narrow: kind({
    group: 'Shapes',
    about: 'A lane that narrows between its rails.',
    options: { ...lengthOf(1, 1, 8), width: number('Between the rails', 0.4, 0.12, 0.8, 'm') },
    extent: ahead,
    build: ({ length, width }) => ({ floor: waisted(length, width + 2 * RAIL_WIDTH, 0.4) }),
  }),
  split: kind({
    group: 'Shapes',
    about: 'A lane parted in two by a pointed island.',
    options: { ...lengthOf(2, 1, 8), x: number('Island right of the centre', 0, -0.22, 0.22, 'm') },
    extent: ahead,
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
        floor: flat(length),
        solids: [prism('island', 'wood', vec3(x, 0, (1 - length) / 2), outline, 0.11)],
      };
    },
  }),
  bridge: kind({
    group: 'Shapes',
    about: 'A narrow span with no rails.',
    options: { ...lengthOf(2, 1, 8), width: number('Width of the span', 0.4, 0.1, 0.9, 'm') },
    extent: ahead,
    build: ({ length, width }) => ({
      floor: waisted(length, width, 0.3),
      bare: ({ x }) => Math.abs(Math.abs(x) - width / 2) < 1e-4,
    }),
  }),
  tunnel: kind({
    group: 'Shapes',
    about: 'A roofed passage through a wall.',
    options: { ...lengthOf(1, 1, 8), width: number('Width of the passage', 0.36, 0.1, 0.8, 'm') },
    extent: (values) => ({ ...ahead(values), above: 1 }),
    build: ({ length, width }) => ({
      floor: flat(length),
      solids: doorway('stone', (1 - length) / 2, vec3(1, 0.32, length - 0.2), width, 0.2),
    }),
  }),
};
