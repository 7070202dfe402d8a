import { vec3 } from '#sim/core/vec3.ts';
import { flat, steps } from '#sim/golf/course/geometry/floors.ts';
import type { Point2 } from '#sim/golf/course/parts.ts';
import { kind, number, word } from './kind.ts';
import { ahead, lengthOf, PLACE } from './options.ts';
import { box, cylinder, doorway, prism } from './solids.ts';

const HEIGHT = 0.16;

export const OBSTACLES = {
  post: kind({
    group: 'Obstacles',
    about: 'A round post.',
    options: { radius: number('Radius', 0.07, 0.02, 0.3, 'm'), ...PLACE },
    build: ({ radius, x, z }) => ({
      floor: flat(),
      solids: [cylinder('post', 'wood', vec3(x, 0, z), radius, 0.18)],
    }),
  }),
  block: kind({
    group: 'Obstacles',
    about: 'A square block, or a wall part of the way across.',
    options: {
      width: number('Width', 0.3, 0.05, 0.9, 'm'),
      depth: number('Depth', 0.3, 0.05, 0.9, 'm'),
      ...PLACE,
    },
    build: ({ width, depth, x, z }) => ({
      floor: flat(),
      solids: [box('block', 'stone', vec3(x, 0, z), vec3(width, HEIGHT, depth))],
    }),
  }),
  diamond: kind({
    group: 'Obstacles',
    about: 'A block turned by 45°, which sends a ball sideways.',
    options: { size: number('From point to point', 0.44, 0.1, 0.9, 'm'), ...PLACE },
    build: ({ size, x, z }) => {
      const half = size / 2;
      const outline: Point2[] = [
        [0, half],
        [half, 0],
        [0, -half],
        [-half, 0],
      ];
      return { floor: flat(), solids: [prism('diamond', 'stone', vec3(x, 0, z), outline, HEIGHT)] };
    },
  }),
  wedge: kind({
    group: 'Obstacles',
    about: 'A triangle that juts from one side of the lane.',
    options: {
      side: word('The side that it stands on', ['left', 'right']),
      reach: number('Reach from the edge', 0.5, 0.15, 0.8, 'm'),
    },
    build: ({ side, reach }) => {
      const way = side === 'left' ? 1 : -1;
      const outline: Point2[] = [
        [0, 0.45 * way],
        [(reach - 0.03) * way, 0],
        [0, -0.45 * way],
      ];
      return { floor: flat(), solids: [prism('wedge', 'wood', vec3(-0.47 * way, 0, 0), outline, HEIGHT)] };
    },
  }),
  slalom: kind({
    group: 'Obstacles',
    about: 'Walls from left and right in turn, one to a cell.',
    options: { ...lengthOf(2, 2, 8), reach: number('Reach from the rail', 0.42, 0.15, 0.7, 'm') },
    extent: ahead,
    build: ({ length, reach }) => ({
      floor: flat(length),
      solids: steps(0, length - 1, length - 1).map((cell) => {
        const x = (Math.round(cell) % 2 === 0 ? -1 : 1) * (0.46 - reach / 2);
        return box('wall', 'wood', vec3(x, 0, -cell), vec3(reach + 0.02, HEIGHT, 0.07));
      }),
    }),
  }),
  arch: kind({
    group: 'Obstacles',
    about: 'Two round pillars under a beam. A ball can go between them or around.',
    options: { width: number('Between the pillars', 0.26, 0.08, 0.6, 'm') },
    extent: () => ({ above: 1 }),
    build: ({ width }) => ({
      floor: flat(),
      solids: [
        ...[-1, 1].map((side) =>
          cylinder('pillar', 'stone', vec3(side * (width / 2 + 0.06), 0, 0), 0.06, 0.3),
        ),
        box('beam', 'stone', vec3(0, 0.3, 0), vec3(width + 0.28, 0.09, 0.14)),
      ],
    }),
  }),
  castle: kind({
    group: 'Obstacles',
    about: 'A castle gate: a wall between two towers, with one doorway.',
    options: { width: number('Width of the doorway', 0.22, 0.08, 0.5, 'm') },
    extent: () => ({ above: 3 }),
    build: ({ width }) => ({
      floor: flat(),
      solids: [
        ...doorway('stone', 0, vec3(0.9, 0.46, 0.22), width, 0.22),
        ...[-1, 1].map((side) => cylinder('tower', 'stone', vec3(side * 0.42, 0, 0), 0.15, 0.68)),
      ],
    }),
  }),
};
