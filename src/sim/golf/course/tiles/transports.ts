import { vec3 } from '#sim/core/vec3.ts';
import { flat, turned, well } from '#sim/golf/course/geometry/floors.ts';
import { integer, kind, number } from './kind.ts';
import { MOST_CHANNELS } from './options.ts';
import { box } from './solids.ts';

const PAIR = { pair: integer('Shared with its other end', 1, 1, MOST_CHANNELS) };
const DRAIN_DEPTH = 0.16;

export const TRANSPORTS = {
  pipe: kind({
    group: 'Forces',
    about: 'A wide drain in the floor. A ball that drops in comes out of the `outlet` with the same `pair`.',
    options: { ...PAIR, radius: number('Radius', 0.14, 0.06, 0.3, 'm') },
    link: ({ pair }) => ({ role: 'enters', signal: `pipe ${pair}`, field: 'pair' }),
    build: ({ radius }) => ({
      floor: turned(
        1,
        [
          [radius, 0],
          [radius + 0.04, 0],
        ],
        well(0, radius, DRAIN_DEPTH),
      ),
      sensors: [{ effect: { type: 'pipe' }, position: vec3(0, -0.14, 0), radius }],
    }),
  }),
  outlet: kind({
    group: 'Forces',
    about: 'The far end of a `pipe`: a spout that rolls the ball out the way that it faces.',
    options: { ...PAIR, speed: number('Speed of the ball', 1.5, 0.3, 7, 'm/s') },
    link: ({ pair }) => ({ role: 'exits', signal: `pipe ${pair}`, field: 'pair' }),
    build: ({ speed }) => ({
      floor: flat(),
      solids: [box('spout', 'metal', vec3(0, 0, 0.3), vec3(0.16, 0.16, 0.34))],
      sensors: [{ effect: { type: 'outlet', speed }, position: vec3(0, 0, 0.1), radius: 0 }],
    }),
  }),
  portal: kind({
    group: 'Forces',
    about:
      'A ring on the floor. A ball that rolls in leaves the other portal of its `pair` as fast, the way that one faces.',
    options: PAIR,
    link: ({ pair }) => ({ role: 'pairs', signal: `portal ${pair}`, field: 'pair' }),
    build: () => ({
      floor: flat(),
      sensors: [{ effect: { type: 'portal' }, position: vec3(), radius: 0.2 }],
    }),
  }),
  cannon: kind({
    group: 'Forces',
    about: 'Catches a ball that rolls up to it, and fires it the way that it faces.',
    options: {
      range: number('To where it lands, on the same level', 3, 1, 12, 'm'),
      angle: number('Elevation', 55, 20, 80, '°'),
    },
    extent: () => ({ above: 1 }),
    build: ({ range, angle }) => ({
      floor: flat(),
      sensors: [{ effect: { type: 'cannon', range, degrees: angle }, position: vec3(), radius: 0.2 }],
    }),
  }),
};
