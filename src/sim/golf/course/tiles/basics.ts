// The tee, the cup, plain floor and the ramp.
import { vec3 } from '#sim/core/vec3.ts';
import {
  climbStations,
  easedClimb,
  flatFloor,
  laneFloor,
  latheFloor,
  linerProfile,
  stations,
} from '#sim/golf/course/geometry/floors.ts';
import { CUP_RADIUS, LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { defineTile, type TileGeometry } from './kind.ts';

export function rampGeometry(length: number, rise: number, ease: number): TileGeometry {
  const alongs = stations(length, ...climbStations(0, length, ease));
  return {
    floor: laneFloor(alongs, (along) => rise * LEVEL_HEIGHT * easedClimb(along, length, ease)),
    throws: true,
  };
}

export const BASIC_TILES = {
  tee: defineTile({
    group: 'basics',
    options: {},
    build: () => ({ floor: flatFloor() }),
  }),
  floor: defineTile({
    group: 'basics',
    options: {},
    build: () => ({ floor: flatFloor() }),
  }),
  cup: defineTile({
    group: 'basics',
    options: {},
    hasCup: () => true,
    build: () => ({
      floor: latheFloor(
        1,
        [
          [CUP_RADIUS, 0],
          [0.09, 0],
        ],
        linerProfile(0),
      ),
      cup: vec3(),
    }),
  }),
  ramp: defineTile({
    group: 'basics',
    options: {},
    extent: () => ({ rise: 1 }),
    build: () => rampGeometry(1, 1, 0.15),
  }),
};
