// Castle: one hill town, from its fields to the roof of its keep.
import { MathUtils } from 'three/webgpu';
import type { GolfPlace } from '#golf/view/place/place.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { outside } from '#golf/view/place/relief.ts';
import { pool, stream } from '#golf/view/place/waters.ts';
import { tuft } from '#golf/view/scenery/plants.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { arcAbout, plan } from '#sim/golf/course/outlines.ts';
import { DAISIES, LUPINS } from '#worlds/meadow/flowers.ts';
import { MOAT } from './colours.ts';
import { buildDefences, curtain } from './defences.ts';
import { buildFields } from './fields.ts';
import { FLOCK, SWAN } from './folk.ts';
import { buildGardens } from './gardens.ts';
import { greatHall } from './hall.ts';
import { THATCHED_HOUSE } from './houses.ts';
import { keep } from './keep.ts';
import { CASTLE_LAND, fieldAt, MILL_POND, MILL_RACE, MOAT_LEVEL, RIVER, TOWN_BOUNDS } from './land.ts';
import { CASTLE_SETTINGS } from './layout.ts';
import { putEach } from './placing.ts';
import { buildStreets } from './streets.ts';
import { APPLE_TREE, CYPRESS, HAYSTACK, OUTCROP, ROSE_BUSH, SHADE_TREE } from './wares.ts';

function* plant(place: PlaceBuilder): BuildSteps {
  const inTown = (x: number, z: number): number => Number(outside(TOWN_BOUNDS, x, z) < -1);
  const inFields = (x: number, z: number): number => Number(outside(TOWN_BOUNDS, x, z) > 6);
  const drift = (seed: number) => (x: number, z: number) => 2 * smoothNoise(1.6 * x + seed, 1.6 * z);
  const onCliff = (x: number, z: number): number => inTown(x, z) * (place.terrain.slopeAt(x, z) - 0.8);
  yield* place.scatter(OUTCROP, {
    count: 60,
    scale: [0.7, 1.3],
    clearance: [1.2, 12],
    slope: 9,
    where: onCliff,
  });
  yield* place.scatter(SHADE_TREE, { count: 40, scale: [0.9, 1.4], clearance: [2, 12], where: inTown });
  yield* place.scatter(CYPRESS, { count: 36, scale: [0.8, 1.3], clearance: [1.6, 12], where: inTown });
  yield* place.scatter(SHADE_TREE, {
    count: 200,
    scale: [1.3, 2.1],
    clearance: [7, Infinity],
    beyond: 30,
    where: (x, z) =>
      inFields(x, z) * Number(fieldAt(x, z).inset < 0.05 || smoothNoise(0.12 * x, 0.12 * z) > 0.6),
  });
  yield* place.scatter(APPLE_TREE, { count: 12, scale: [0.8, 1.1], clearance: [3.5, 8], where: inFields });
  yield* place.scatter(HAYSTACK, { count: 16, scale: [1, 1.4], clearance: [5, Infinity], where: inFields });
  yield* place.scatter(ROSE_BUSH, { count: 70, scale: [0.7, 1.3], clearance: [0.5, 4] });
  yield* place.scatter(LUPINS, { count: 350, scale: [0.9, 1.3], clearance: [0.2, 3], where: drift(4) });
  yield* place.scatter(DAISIES, { count: 500, scale: [0.9, 1.3], clearance: [0.2, 3], where: drift(9) });
  yield* place.scatter(tuft([0x4f9340, 0xb2d66a]), { count: 2600, scale: [0.7, 1.5], clearance: [0.1, 3] });
}

export const CASTLE_PLACE: GolfPlace = {
  holes: CASTLE_SETTINGS,
  land: CASTLE_LAND,
  light: (progress) => ({
    hour: MathUtils.lerp(14.6, 17.4, progress),
    sunHeading: MathUtils.lerp(150, 185, progress),
    clouds: 0.5,
    fogNear: 25,
    fogFar: 220,
  }),
  mapHeading: -8,
  *build(place) {
    stream(place, RIVER, 4.4, MOAT);
    stream(place, MILL_RACE, 2.3, MOAT);
    pool(place, arcAbout(MILL_POND, 6, 0, 315), MOAT_LEVEL - 0.008, MOAT);
    putEach(place, SWAN, [-6, 43, 0, -10, 23.3, 0, 33.5, -8, 0], 1, MOAT_LEVEL);
    yield* buildFields(place);
    yield* buildStreets(place);
    yield* buildDefences(place);
    yield* buildGardens(place);
    yield place.atHole(17, (hole) => greatHall(place, hole));
    yield place.atHole(18, (hole) => keep(place, hole));
    yield curtain(place, plan([5, 1.8, 9.6, -0.8, 13.6, -5.6, 14.4, -8]), 0.6, 0.75);
    putEach(place, THATCHED_HOUSE, [-4.5, 30, 290, -9, 32, 0, -12, 37, 180, -15, 33, 10]);
    putEach(place, FLOCK, [8, 24, 0, -20, -6, 0], 1.4, 4);
    yield* plant(place);
  },
};
