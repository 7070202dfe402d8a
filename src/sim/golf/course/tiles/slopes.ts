// Straight lanes that rise and fall.
import { smoothstep } from '#sim/core/scalar.ts';
import {
  climbStations,
  easedClimb,
  laneFloor,
  linspace,
  raisedCosine,
  stations,
} from '#sim/golf/course/geometry/floors.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { rampGeometry } from './basics.ts';
import { defineTile, integerOption, numberOption, type TileGeometry, wordOption } from './kind.ts';
import { extentAhead, lengthOptions } from './options.ts';

const RISER = 0.3;
const BLEND = 0.8;

function wave(length: number, height: number): TileGeometry {
  return {
    floor: laneFloor(linspace(0, length, 32 * length), (along) => height * raisedCosine(along / length)),
    throws: true,
  };
}

/** A lane with a cross-section of its own, which fades in and out over its first and last `BLEND`. */
function sectioned(length: number, across: number[], section: (x: number) => number): TileGeometry {
  const alongs = stations(length, ...linspace(0, BLEND, 16), ...linspace(length - BLEND, length, 16));
  const fade = (along: number): number => smoothstep(Math.min(along, length - along) / BLEND);
  return { floor: laneFloor(alongs, (along, x) => fade(along) * section(x), across), throws: true };
}

export const SLOPE_TILES = {
  'long-ramp': defineTile({
    group: 'shapes',
    options: { ...lengthOptions(2, 2, 8), rise: integerOption(1, 1, 4, 'levels') },
    extent: (values) => ({ ...extentAhead(values), rise: values.rise }),
    build: ({ length, rise }) => rampGeometry(length, rise, 0.3),
  }),
  'steep-ramp': defineTile({
    group: 'shapes',
    options: {},
    extent: () => ({ rise: 2 }),
    build: () => rampGeometry(1, 2, 0.3),
  }),
  steps: defineTile({
    group: 'shapes',
    options: lengthOptions(2, 2, 6),
    extent: (values) => ({ ...extentAhead(values), rise: 1 }),
    build: ({ length }) => {
      const starts = linspace(0.1, length - 0.9, length - 1);
      const alongs = stations(length, ...starts.flatMap((start) => climbStations(start, RISER, RISER / 2)));
      const climbed = (along: number): number =>
        starts.reduce((sum, start) => sum + easedClimb(along - start, RISER, RISER / 2), 0);
      return { floor: laneFloor(alongs, (along) => (LEVEL_HEIGHT * climbed(along)) / length), throws: true };
    },
  }),
  'side-slope': defineTile({
    group: 'shapes',
    options: {
      ...lengthOptions(2, 2, 8),
      falls: wordOption(['right', 'left']),
      tilt: numberOption(0.08, 0.01, 0.2, 'm'),
    },
    extent: extentAhead,
    build: ({ length, falls, tilt }) => ({
      ...sectioned(length, linspace(-0.5, 0.5, 8), (x) => tilt * (falls === 'right' ? -x : x)),
      throws: false,
    }),
  }),
  hump: defineTile({
    group: 'shapes',
    options: { ...lengthOptions(1, 1, 4), height: numberOption(0.08, 0.01, 0.2, 'm') },
    extent: extentAhead,
    build: ({ length, height }) => wave(length, height),
  }),
  dip: defineTile({
    group: 'shapes',
    options: { ...lengthOptions(1, 1, 4), depth: numberOption(0.08, 0.01, 0.2, 'm') },
    extent: (values) => ({ ...extentAhead(values), below: 1 }),
    build: ({ length, depth }) => wave(length, -depth),
  }),
  'half-pipe': defineTile({
    group: 'shapes',
    options: { ...lengthOptions(3, 2, 8), height: numberOption(0.22, 0.05, 0.3, 'm') },
    extent: (values) => ({ ...extentAhead(values), above: 1 }),
    build: ({ length, height }) => sectioned(length, linspace(-0.5, 0.5, 20), (x) => 4 * height * x * x),
  }),
  jump: defineTile({
    group: 'shapes',
    options: { ...lengthOptions(2, 2, 5), gap: numberOption(0.5, 0.1, 3.5, 'm') },
    extent: (values) => ({ ...extentAhead(values), above: 1 }),
    fault: ({ length, gap }) =>
      gap > length - 1.2
        ? { field: 'gap', fault: { code: 'gap-too-wide', gap, minLength: Math.ceil(gap + 1.2) } }
        : undefined,
    build: ({ length, gap }) => {
      const kicker = laneFloor(stations(1, ...linspace(0.2, 1, 24)), (along) => {
        const share = Math.max(0, along - 0.2) / 0.8;
        return 0.12 * share * share;
      });
      const landing = stations(length, 1 + gap).filter((along) => along > 1 + gap - 1e-4);
      return {
        floor: laneFloor(landing, () => 0, undefined, kicker),
        bare: ({ x, z }) => Math.abs(x) < 0.5 && z < 0.5 && z > 0.5 - length,
        throws: true,
      };
    },
  }),
};
