import { smoothstep } from '#sim/core/scalar.ts';
import { climbStations, easedClimb, lane, stations, steps, swell } from '#sim/golf/course/geometry/floors.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { ramp } from './basics.ts';
import { integer, kind, number, type Piece, word } from './kind.ts';
import { ahead, lengthOf } from './options.ts';

const RISER = 0.3;
const BLEND = 0.8;

function wave(length: number, height: number): Piece {
  return {
    floor: lane(steps(0, length, 32 * length), (along) => height * swell(along / length)),
    throws: true,
  };
}

/** A lane with a cross-section of its own, which fades in and out over its first and last `BLEND`. */
function sectioned(length: number, across: number[], section: (x: number) => number): Piece {
  const alongs = stations(length, ...steps(0, BLEND, 16), ...steps(length - BLEND, length, 16));
  const fade = (along: number): number => smoothstep(Math.min(along, length - along) / BLEND);
  return { floor: lane(alongs, (along, x) => fade(along) * section(x), across), throws: true };
}

export const SLOPES = {
  'long-ramp': kind({
    group: 'Shapes',
    about: 'A gentle ramp over several cells.',
    options: { ...lengthOf(2, 2, 8), rise: integer('Rise', 1, 1, 4, 'levels') },
    extent: (values) => ({ ...ahead(values), rise: values.rise }),
    build: ({ length, rise }) => ramp(length, rise, 0.3),
  }),
  'steep-ramp': kind({
    group: 'Shapes',
    about: 'Rises two levels in one cell.',
    options: {},
    extent: () => ({ rise: 2 }),
    build: () => ramp(1, 2, 0.3),
  }),
  steps: kind({
    group: 'Shapes',
    about: 'Rises one level in rounded steps, one to a cell, with a flat tread to rest on after each.',
    options: lengthOf(2, 2, 6),
    extent: (values) => ({ ...ahead(values), rise: 1 }),
    build: ({ length }) => {
      const starts = steps(0.1, length - 0.9, length - 1);
      const alongs = stations(length, ...starts.flatMap((start) => climbStations(start, RISER, RISER / 2)));
      const climbed = (along: number): number =>
        starts.reduce((sum, start) => sum + easedClimb(along - start, RISER, RISER / 2), 0);
      return { floor: lane(alongs, (along) => (LEVEL_HEIGHT * climbed(along)) / length), throws: true };
    },
  }),
  'side-slope': kind({
    group: 'Shapes',
    about: 'A lane that leans to one side between level ends, so that a putt breaks.',
    options: {
      ...lengthOf(2, 2, 8),
      falls: word('The low side', ['right', 'left']),
      tilt: number('Fall across the lane', 0.08, 0.01, 0.2, 'm'),
    },
    extent: ahead,
    build: ({ length, falls, tilt }) => ({
      ...sectioned(length, steps(-0.5, 0.5, 8), (x) => tilt * (falls === 'right' ? -x : x)),
      throws: false,
    }),
  }),
  hump: kind({
    group: 'Shapes',
    about: 'A smooth ridge across the lane.',
    options: { ...lengthOf(1, 1, 4), height: number('Height', 0.08, 0.01, 0.2, 'm') },
    extent: ahead,
    build: ({ length, height }) => wave(length, height),
  }),
  dip: kind({
    group: 'Shapes',
    about: 'A smooth hollow across the lane.',
    options: { ...lengthOf(1, 1, 4), depth: number('Depth', 0.08, 0.01, 0.2, 'm') },
    extent: (values) => ({ ...ahead(values), below: 1 }),
    build: ({ length, depth }) => wave(length, -depth),
  }),
  'half-pipe': kind({
    group: 'Shapes',
    about: 'A trough whose sides curve up, and steer a ball back to the middle.',
    options: { ...lengthOf(3, 2, 8), height: number('Height of the sides', 0.22, 0.05, 0.3, 'm') },
    extent: (values) => ({ ...ahead(values), above: 1 }),
    build: ({ length, height }) => sectioned(length, steps(-0.5, 0.5, 20), (x) => 4 * height * x * x),
  }),
  jump: kind({
    group: 'Shapes',
    about: 'A kicker in the first cell, a gap, and a landing in the last. Too soft a stroke falls in.',
    options: { ...lengthOf(2, 2, 5), gap: number('Width of the gap', 0.5, 0.1, 3.5, 'm') },
    extent: (values) => ({ ...ahead(values), above: 1 }),
    fault: ({ length, gap }) =>
      gap > length - 1.2
        ? { field: 'gap', message: `a gap of ${gap} m needs a length of at least ${Math.ceil(gap + 1.2)}` }
        : undefined,
    build: ({ length, gap }) => {
      const kicker = lane(stations(1, ...steps(0.2, 1, 24)), (along) => {
        const share = Math.max(0, along - 0.2) / 0.8;
        return 0.12 * share * share;
      });
      const landing = stations(length, 1 + gap).filter((along) => along > 1 + gap - 1e-4);
      return {
        floor: lane(landing, () => 0, undefined, kicker),
        bare: ({ x, z }) => Math.abs(x) < 0.5 && z < 0.5 && z > 0.5 - length,
        throws: true,
      };
    },
  }),
};
