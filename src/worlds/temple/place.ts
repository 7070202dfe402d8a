// The valley that holds the temple course.
import { MathUtils } from 'three/webgpu';
import type { GolfPlace } from '#golf/view/place/place.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { nearestOnPath } from '#golf/view/place/relief.ts';
import { mist, pool } from '#golf/view/place/waters.ts';
import { tuft } from '#golf/view/scenery/plants.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { spread } from '#platform/model/primitives.ts';
import { disc, plan } from '#sim/golf/course/outlines.ts';
import { CRAG, drawCrag, RUINED_COLUMN } from './carvings.ts';
import { CLIFF_SIGHTS } from './cliff-sights.ts';
import { RIVER_WATER } from './colours.ts';
import { BAMBOO, BANANA, BROMELIAD, drawVine, FERN, KAPOK, PALM, THICKET } from './flora.ts';
import { buildPyramid } from './pyramid.ts';
import { RIVER_SIGHTS } from './river-sights.ts';
import { TEMPLE_SETTINGS } from './settings.ts';
import { atHeight, CLIFF, PYRAMID, UPPER_WATER, VALLEY } from './valley.ts';
import { drawMacaws } from './wildlife.ts';

/** No tree stands on the line from the first tee to the temple. */
const VISTA = atHeight(plan([6.5, 35, PYRAMID[0], PYRAMID[2]]), 0);

function waters(place: PlaceBuilder): void {
  pool(
    place,
    plan([
      -17, -29, -5, -29, 4, -18, 5, 27, 12, 40, 16, 62, -20, 62, -16, 34, -8, 24, -8, 13, -27, 15, -27, 1, -9,
      0, -17, -16,
    ]),
    0,
    RIVER_WATER,
  );
  pool(
    place,
    plan([-3.5, -20.2, 2.5, -20.2, 4, -35, 4, -48, 7, -70, 0, -70, -4.5, -50, -3, -35]),
    UPPER_WATER,
    RIVER_WATER,
  );
  pool(place, disc([21.5, -20], 3.4).outline, 0, RIVER_WATER);
  for (const [x, z] of plan([-4, 33, -2, 22, -2, 7, -20, 7])) mist(place, [x, 0.12, z], 4);
}

/** Rocks and creepers along the cliff, where no hole is in their way. */
function cliffFace(place: PlaceBuilder): void {
  for (const [i, [east, south]] of CLIFF.slice(1).entries()) {
    const [west, north] = CLIFF[i]!;
    spread(Math.ceil(Math.hypot(east - west, south - north) / 1.7), (share) => {
      const [x, z] = [MathUtils.lerp(west, east, share), MathUtils.lerp(north, south, share) + 0.4];
      if (place.clearance(x, z) < 1.9) return;
      place.part('prop', (model) => {
        drawCrag(model, [x, 1.4, z + 0.3], [place.between(1, 1.4), place.between(1.3, 1.9), 1]);
        drawCrag(model, [x + 0.4, 3.4, z - 0.1], [1.2, place.between(0.9, 1.3), 1]);
        drawVine(model, [x + 0.3, 3.7, z + 0.98], place.between(0.7, 1.4));
      });
    });
  }
}

function* jungle(place: PlaceBuilder): BuildSteps {
  const offVista = (x: number, z: number): number => Number(nearestOnPath(VISTA, x, z).distance > 3.5);
  const drifts = (seed: number) => (x: number, z: number) =>
    0.4 + smoothNoise(1.2 * x + seed, 1.2 * z - seed);
  yield* place.scatter(KAPOK, {
    count: 240,
    scale: [0.9, 1.5],
    clearance: [2.6, Infinity],
    beyond: 4,
    where: offVista,
  });
  yield* place.scatter(PALM, { count: 130, scale: [0.8, 1.3], clearance: [1.4, 6], where: offVista });
  yield* place.scatter(THICKET, {
    count: 700,
    scale: [1.6, 2.8],
    clearance: [9, Infinity],
    beyond: 38,
    slope: 2.5,
  });
  yield* place.scatter(THICKET, { count: 380, scale: [0.4, 1], clearance: [1.6, 11] });
  yield* place.scatter(BAMBOO, { count: 40, scale: [0.9, 1.3], clearance: [1.6, 5], where: drifts(7) });
  yield* place.scatter(BANANA, { count: 170, scale: [0.8, 1.4], clearance: [0.8, 3] });
  yield* place.scatter(RUINED_COLUMN, { count: 16, scale: [0.9, 1.3], clearance: [1, 3] });
  yield* place.scatter(CRAG, { count: 80, scale: [0.35, 0.9], clearance: [0.6, 4] });
  yield* place.scatter(FERN, { count: 2200, scale: [0.9, 2], clearance: [0.25, 2.5], where: drifts(0) });
  yield* place.scatter(BROMELIAD, {
    count: 700,
    scale: [0.9, 1.5],
    clearance: [0.25, 1.6],
    where: drifts(3),
  });
  yield* place.scatter(tuft([0x2f7238, 0x9ccb55]), { count: 1800, scale: [1, 2], clearance: [0.15, 1.5] });
}

export const TEMPLE_PLACE: GolfPlace = {
  holes: TEMPLE_SETTINGS,
  land: VALLEY,
  // The mist burns off as the sun climbs.
  light: (progress) => ({
    hour: 7.6 + 2.2 * progress,
    sunHeading: 120 + 60 * progress,
    clouds: 0.6 - 0.25 * progress,
    fogNear: 6 + 10 * progress,
    fogFar: 130 + 70 * progress,
  }),
  mapHeading: 0,
  *build(place) {
    yield waters(place);
    for (const [index, sights] of [...RIVER_SIGHTS, ...CLIFF_SIGHTS].entries())
      yield place.atHole(index + 1, (hole) => sights(place, hole));
    yield place.atHole(18, (hole) => buildPyramid(place, hole));
    // The camera stands behind each tee.
    for (const number of TEMPLE_SETTINGS.keys())
      place.atHole(number + 1, ({ tee }) => place.keepClear(tee.x, tee.z + 1.7, 1.3));
    yield cliffFace(place);
    place.part('fixed', (model) => {
      drawMacaws(model, [2, 2.6, 26], 4, 3);
      drawMacaws(model, [-2, 3.4, -8], 3.5, 3);
      drawMacaws(model, [PYRAMID[0], 6.5, PYRAMID[2]], 7, 4);
    });
    yield* jungle(place);
  },
};
