// Obstacles that stand still.
import { vec3 } from '#sim/core/vec3.ts';
import { flatFloor, linspace } from '#sim/golf/course/geometry/floors.ts';
import type { Point2 } from '#sim/golf/course/parts.ts';
import { defineTile, numberOption, wordOption } from './kind.ts';
import { extentAhead, lengthOptions, OFFSET_OPTIONS } from './options.ts';
import { boxSolid, cylinderSolid, doorway, prismSolid } from './solids.ts';

const HEIGHT = 0.16;

export const OBSTACLE_TILES = {
  post: defineTile({
    group: 'obstacles',
    options: { radius: numberOption(0.07, 0.02, 0.3, 'm'), ...OFFSET_OPTIONS },
    build: ({ radius, x, z }) => ({
      floor: flatFloor(),
      solids: [cylinderSolid('post', 'wood', vec3(x, 0, z), radius, 0.18)],
    }),
  }),
  block: defineTile({
    group: 'obstacles',
    options: {
      width: numberOption(0.3, 0.05, 0.9, 'm'),
      depth: numberOption(0.3, 0.05, 0.9, 'm'),
      ...OFFSET_OPTIONS,
    },
    build: ({ width, depth, x, z }) => ({
      floor: flatFloor(),
      solids: [boxSolid('block', 'stone', vec3(x, 0, z), vec3(width, HEIGHT, depth))],
    }),
  }),
  diamond: defineTile({
    group: 'obstacles',
    options: { size: numberOption(0.44, 0.1, 0.9, 'm'), ...OFFSET_OPTIONS },
    build: ({ size, x, z }) => {
      const half = size / 2;
      const outline: Point2[] = [
        [0, half],
        [half, 0],
        [0, -half],
        [-half, 0],
      ];
      return { floor: flatFloor(), solids: [prismSolid('diamond', 'stone', vec3(x, 0, z), outline, HEIGHT)] };
    },
  }),
  wedge: defineTile({
    group: 'obstacles',
    options: {
      side: wordOption(['left', 'right']),
      reach: numberOption(0.5, 0.15, 0.8, 'm'),
    },
    build: ({ side, reach }) => {
      const way = side === 'left' ? 1 : -1;
      const outline: Point2[] = [
        [0, 0.45 * way],
        [(reach - 0.03) * way, 0],
        [0, -0.45 * way],
      ];
      return {
        floor: flatFloor(),
        solids: [prismSolid('wedge', 'wood', vec3(-0.47 * way, 0, 0), outline, HEIGHT)],
      };
    },
  }),
  slalom: defineTile({
    group: 'obstacles',
    options: { ...lengthOptions(2, 2, 8), reach: numberOption(0.42, 0.15, 0.7, 'm') },
    extent: extentAhead,
    build: ({ length, reach }) => ({
      floor: flatFloor(length),
      solids: linspace(0, length - 1, length - 1).map((cell) => {
        const x = (Math.round(cell) % 2 === 0 ? -1 : 1) * (0.46 - reach / 2);
        return boxSolid('wall', 'wood', vec3(x, 0, -cell), vec3(reach + 0.02, HEIGHT, 0.07));
      }),
    }),
  }),
  arch: defineTile({
    group: 'obstacles',
    options: { width: numberOption(0.26, 0.08, 0.6, 'm') },
    extent: () => ({ above: 1 }),
    build: ({ width }) => ({
      floor: flatFloor(),
      solids: [
        ...[-1, 1].map((side) =>
          cylinderSolid('pillar', 'stone', vec3(side * (width / 2 + 0.06), 0, 0), 0.06, 0.3),
        ),
        boxSolid('beam', 'stone', vec3(0, 0.3, 0), vec3(width + 0.28, 0.09, 0.14)),
      ],
    }),
  }),
  castle: defineTile({
    group: 'obstacles',
    options: { width: numberOption(0.22, 0.08, 0.5, 'm') },
    extent: () => ({ above: 3 }),
    build: ({ width }) => ({
      floor: flatFloor(),
      solids: [
        ...doorway('stone', 0, vec3(0.9, 0.46, 0.22), width, 0.22),
        ...[-1, 1].map((side) => cylinderSolid('tower', 'stone', vec3(side * 0.42, 0, 0), 0.15, 0.68)),
      ],
    }),
  }),
};
