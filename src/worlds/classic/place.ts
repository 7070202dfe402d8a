// Classic: one town park, with its lanes in a ring about the bandstand.
import { MathUtils } from 'three/webgpu';
import type { GolfPlace } from '#golf/view/place/place.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { pool } from '#golf/view/place/waters.ts';
import { tuft } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { spread } from '#platform/model/primitives.ts';
import { plan, toward } from '#sim/golf/course/outlines.ts';
import { STROLLER } from '#worlds/castle/folk.ts';
import { ROSE_BUSH, SHADE_TREE } from '#worlds/castle/wares.ts';
import { DAISIES, TULIPS } from '#worlds/meadow/flowers.ts';
import { BENCH } from '#worlds/meadow/garden.ts';
import { BANDSTAND, TERRACED_HOUSE } from './buildings.ts';
import { POND_BLUE, PORTLAND } from './colours.ts';
import { CLIPPED_HEDGE, PARK_LAMP, ROSE_ARCH } from './furniture.ts';
import { CLASSIC_LAND, lawnAt, PARK_RINGS, POND_SIDES, PONDS, shoreOf } from './land.ts';
import { CLASSIC_SETTINGS } from './layout.ts';
import { flowerpot, LANE_SIGHTS } from './sights.ts';

/** Copies in a ring about the bandstand, which face it. None stands on the walk from the south gate. */
function ring(place: PlaceBuilder, prop: SceneryProp, radius: number, count: number, scale = 1): void {
  spread(count, (share) => {
    const heading = 360 * (share + 0.5 / count);
    const [x, z] = toward([0, 0], heading, radius);
    if (z < 0 || Math.abs(x) > 1.3) place.put(prop, x, z, { heading, scale });
  });
}

/** A stone kerb hides each shore, which the land's grid is too coarse to make round. */
function drawPonds(place: PlaceBuilder): void {
  for (const { centre, level, radius } of PONDS) {
    pool(place, shoreOf(centre, radius), level, POND_BLUE);
    const [inner, outer] = [radius - 0.08, radius + 0.25];
    const kerb = plan([outer + 0.2, -0.25, outer, 0.13, outer, 0.13, inner, 0.13, inner, 0.13, inner, -0.1]);
    place.part('fixed', (model) =>
      model.stone.lathe(kerb, POND_SIDES, { at: [centre[0], level, centre[1]], colour: PORTLAND }),
    );
  }
}

function* plantPark(place: PlaceBuilder): BuildSteps {
  const between = (least: number, most: number) => (x: number, z: number) =>
    Number(Math.hypot(x, z) > least && Math.hypot(x, z) < most && Math.abs(x) > 1);
  const drift = (seed: number) => (x: number, z: number) =>
    2 * lawnAt(x, z) * smoothNoise(1.6 * x + seed, 1.6 * z);
  yield* place.scatter(SHADE_TREE, {
    count: 60,
    scale: [1.1, 1.6],
    clearance: [4.5, 12],
    where: between(23, 26.4),
  });
  yield* place.scatter(SHADE_TREE, { count: 90, scale: [1.8, 2.6], beyond: 25, where: between(35, 60) });
  yield* place.scatter(ROSE_BUSH, {
    count: 50,
    scale: [0.8, 1.3],
    clearance: [2, 4],
    where: between(10, 26),
  });
  yield* place.scatter(TULIPS, { count: 220, scale: [0.9, 1.2], clearance: [0.9, 2.5], where: drift(4) });
  yield* place.scatter(DAISIES, { count: 350, scale: [0.7, 1], clearance: [0.2, 3], where: drift(9) });
  yield* place.scatter(tuft([0x4f9340, 0xa5cf60]), {
    count: 1000,
    scale: [0.5, 0.9],
    clearance: [0.1, 2.5],
    where: lawnAt,
  });
}

export const CLASSIC_PLACE: GolfPlace = {
  holes: CLASSIC_SETTINGS,
  land: CLASSIC_LAND,
  light: (progress) => ({
    hour: MathUtils.lerp(13.5, 15.8, progress),
    sunHeading: MathUtils.lerp(160, 230, progress),
    clouds: 0.55,
    fogNear: 22,
    fogFar: 200,
  }),
  mapHeading: 0,
  *build(place) {
    drawPonds(place);
    place.put(BANDSTAND, 0, 0, { scale: 1.5 });
    place.put(ROSE_ARCH, 0, PARK_RINGS.hedge, { scale: 1.8 });
    ring(place, BENCH, PARK_RINGS.walk - 0.9, 12, 1.3);
    ring(place, PARK_LAMP, PARK_RINGS.walk - 0.8, 8, 1.2);
    ring(place, STROLLER, PARK_RINGS.walk, 5);
    ring(place, CLIPPED_HEDGE, 4, 24);
    ring(place, CLIPPED_HEDGE, PARK_RINGS.hedge, 66, 2.5);
    yield ring(place, TERRACED_HOUSE, PARK_RINGS.street + 3, 96, 1.7);
    for (const [index, sight] of LANE_SIGHTS.entries())
      yield place.atHole(index + 1, (hole) => {
        sight(place, hole);
        flowerpot(place, CLASSIC_SETTINGS[index]!.hiddenBall);
      });
    yield* plantPark(place);
  },
};
