import { vec3 } from '#sim/core/vec3.ts';
import {
  climbStations,
  easedClimb,
  flat,
  lane,
  stations,
  turned,
  well,
} from '#sim/golf/course/geometry/floors.ts';
import { CUP_RADIUS, LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { kind, type Piece } from './kind.ts';

export function ramp(length: number, rise: number, ease: number): Piece {
  const alongs = stations(length, ...climbStations(0, length, ease));
  return {
    floor: lane(alongs, (along) => rise * LEVEL_HEIGHT * easedClimb(along, length, ease)),
    throws: true,
  };
}

export const BASICS = {
  tee: kind({
    group: 'Basics',
    about: 'Flat floor. The ball starts at its centre.',
    options: {},
    build: () => ({ floor: flat() }),
  }),
  floor: kind({
    group: 'Basics',
    about: 'Flat floor.',
    options: {},
    build: () => ({ floor: flat() }),
  }),
  cup: kind({
    group: 'Basics',
    about: 'Flat floor with a real hole, 108 mm across, at its centre.',
    options: {},
    hasCup: () => true,
    build: () => ({
      floor: turned(
        1,
        [
          [CUP_RADIUS, 0],
          [0.09, 0],
        ],
        well(0),
      ),
      cup: vec3(),
    }),
  }),
  ramp: kind({
    group: 'Basics',
    about: 'Rises one level in one cell, with an eased foot and crest.',
    options: {},
    extent: () => ({ rise: 1 }),
    build: () => ramp(1, 1, 0.15),
  }),
};
