// Tiles that take the ball in and let it out elsewhere.
import { vec3 } from '#sim/core/vec3.ts';
import { flatFloor, latheFloor, linerProfile } from '#sim/golf/course/geometry/floors.ts';
import { defineTile, integerOption, numberOption } from './kind.ts';
import { MAX_CHANNELS } from './options.ts';
import { boxSolid } from './solids.ts';

const PAIR = { pair: integerOption(1, 1, MAX_CHANNELS) };
const DRAIN_DEPTH = 0.16;

export const TRANSPORT_TILES = {
  pipe: defineTile({
    group: 'forces',
    options: { ...PAIR, radius: numberOption(0.14, 0.06, 0.3, 'm') },
    link: ({ pair }) => ({ role: 'enters', signal: `pipe ${pair}`, field: 'pair' }),
    build: ({ radius }) => ({
      floor: latheFloor(
        1,
        [
          [radius, 0],
          [radius + 0.04, 0],
        ],
        linerProfile(0, radius, DRAIN_DEPTH),
      ),
      sensors: [{ effect: { type: 'pipe' }, position: vec3(0, -0.14, 0), radius }],
    }),
  }),
  outlet: defineTile({
    group: 'forces',
    options: { ...PAIR, speed: numberOption(1.5, 0.3, 7, 'm/s') },
    link: ({ pair }) => ({ role: 'exits', signal: `pipe ${pair}`, field: 'pair' }),
    build: ({ speed }) => ({
      floor: flatFloor(),
      solids: [boxSolid('spout', 'metal', vec3(0, 0, 0.3), vec3(0.16, 0.16, 0.34))],
      sensors: [{ effect: { type: 'outlet', speed }, position: vec3(0, 0, 0.1), radius: 0 }],
    }),
  }),
  portal: defineTile({
    group: 'forces',
    options: PAIR,
    link: ({ pair }) => ({ role: 'pairs', signal: `portal ${pair}`, field: 'pair' }),
    build: () => ({
      floor: flatFloor(),
      sensors: [{ effect: { type: 'portal' }, position: vec3(), radius: 0.2 }],
    }),
  }),
  cannon: defineTile({
    group: 'forces',
    upright: true,
    options: {
      range: numberOption(3, 1, 12, 'm'),
      angle: numberOption(55, 20, 80, '°'),
    },
    extent: () => ({ above: 1 }),
    build: ({ range, angle }) => ({
      floor: flatFloor(),
      sensors: [{ effect: { type: 'cannon', range, degrees: angle }, position: vec3(), radius: 0.2 }],
    }),
  }),
};
