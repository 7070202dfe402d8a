// The keep, whose beacons and fireworks answer the last hole's chain reaction.
import { Vector3 } from 'three/webgpu';
import { GOLD, IRON, LAMPLIGHT } from '#golf/view/course/palette.ts';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import { drawArch, drawBanner, drawBlock, torch } from '#golf/view/place/masonry.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { archOutline } from '#golf/view/tiles/trim.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { oblong, plan } from '#sim/golf/course/outlines.ts';
import { BARRELS } from '#worlds/harbour/cargo.ts';
import { ASHLAR, CRIMSON, ROYAL_BLUE } from './colours.ts';
import { FLOCK, GUARD, KNIGHT } from './folk.ts';
import { crenellate, floorEdges, pave, putEach, underpin } from './placing.ts';
import { drawTower } from './towers.ts';
import { drawFlames, FIRE_BASKET, TOPIARY } from './wares.ts';

const ROOF: Triple = [2, 4.2, -5];
const ROCKETS = 9;
const BURST_SECONDS = 1.6;
const SHOW_SECONDS = 14;

/** Gives the seconds since the ball came near a point, for as long as a show lasts, and otherwise -1. */
function cueAt(place: PlaceBuilder, point: Triple, reach: number): (frame: FrameState) => number {
  const at = place.placed(point);
  let since = -Infinity;
  return ({ ball, seconds }) => {
    if (seconds - since > SHOW_SECONDS && ball.distanceTo(at) < reach) since = seconds;
    return seconds - since > SHOW_SECONDS ? -1 : seconds - since;
  };
}

/** It flares up when the ball lands on its turret. */
function beacon(place: PlaceBuilder, turret: Triple, [x, y, z]: Triple): void {
  const cue = cueAt(place, turret, 0.45);
  place.part('prop', (model) => {
    model.paint.lathe(plan([0.03, -0.3, 0.03, 0.3, 0.17, 0.45, 0, 0.42]), 8, { at: [x, y, z], colour: IRON });
    model.moving(
      { at: [x, y + 0.42, z] },
      (joint, frame) => {
        const size = 0.15 + 0.45 * Math.min(1, Math.max(0, 5 * cue(frame)));
        joint
          .rotateY(3 * frame.seconds)
          .scale.set(size, size * (1 + 0.15 * Math.sin(14 * frame.seconds)), size);
      },
      () => drawFlames(model),
    );
  });
}

/** They burst low about the roof, since the camera looks down into the funnel. */
function fireworks(place: PlaceBuilder): void {
  const cue = cueAt(place, ROOF, 1.2);
  spread(ROCKETS, (share, rocket) => {
    const { x, z } = new Vector3().setFromCylindricalCoords(2.3 + (rocket % 2), 2.4 * rocket, 0);
    const spark = { colour: [GOLD, 0xff5da2, 0x35c8ff, 0x5dffc8][rocket % 4], channels: { glow: 4 } };
    place.part('fixed', (model) =>
      model.moving(
        { at: [ROOF[0] + x, ROOF[1] + 0.45 + 0.3 * (rocket % 3), ROOF[2] + z] },
        (joint, frame) => {
          const time = cue(frame) / BURST_SECONDS - share;
          const age = time < 0 ? 0 : time % 1;
          joint.translateY(-0.4 * age * age).scale.multiplyScalar(age < 0.8 ? Math.sqrt(age) : 0);
          joint.power = 1 - age;
        },
        () =>
          spread(40, (along, i) => {
            const way = new Vector3().setFromSphericalCoords(1, Math.acos(0.97 - 2 * along), 2.4 * i);
            model.paint.rod(way.clone().multiplyScalar(0.7).toArray(), way.toArray(), 0.02, spark, 3);
          }),
      ),
    );
  });
}

/** The last lane leaves the keep by a bridge. */
function isOnBridge({ x, y }: Vector3): boolean {
  return y > 0.9 && x > -1.9 && x < 0.6;
}

export function keep(place: PlaceBuilder, hole: CompiledHole): void {
  const [x, y, z] = ROOF;
  crenellate(
    place,
    floorEdges(hole, 0.4).filter(
      ({ at, outward }) =>
        at.y > 0.2 &&
        (at.y > 1.7 ||
          isOnBridge(at) ||
          place.clearance(at.x + 0.6 * outward.x, at.z + 0.6 * outward.z) > 0.15),
    ),
  );
  underpin(
    place,
    floorEdges(hole, 0.5).filter(({ at }) => at.y < 4 && !isOnBridge(at)),
  );
  place.part('wall', (model) => {
    drawBlock(model, [3, y - 0.14, 3], [x, -0.2, z], ASHLAR);
    model.within({ at: [x, y - 0.36, z] }, () =>
      model.around(4, () => drawBlock(model, [3, 0.33, 0.1], [0, 0, 1.45], ASHLAR)),
    );
  });
  for (const east of [-1.25, 0])
    place.part('wall', (model) =>
      model.within({ at: [east, -0.14, -3] }, () =>
        drawArch(model, {
          span: 1.04,
          rise: 0.92,
          width: 1.25,
          height: east ? 1.02 : 1.07,
          depth: east ? 0.45 : 0.66,
          colour: ASHLAR,
        }),
      ),
    );
  pave(place, oblong(-4.6, -9.6, 6, 2).outline);
  place.part('wall', (model) =>
    model.within({ at: [x, 0, z] }, () =>
      model.around(4, () => {
        model.within({ at: [0, y - 0.4, 1.56] }, () => drawBanner(model, 0.8, 2.2, CRIMSON, GOLD));
        for (const [east, level] of plan([-0.85, 2.9, 0.85, 2.9, -0.85, 1.7, 0.85, 1.7])) {
          model.stone.add(extrudedGeometry(archOutline(0.34, 0.56), 0.06), {
            at: [east, level - 0.04, 1.5],
            colour: ASHLAR,
          });
          model.paint.add(extrudedGeometry(archOutline(0.22, 0.46), 0.08), {
            at: [east, level, 1.5],
            colour: LAMPLIGHT,
            channels: { glow: 1.2 },
          });
        }
      }),
    ),
  );
  // The north-east corner has no turret, for the ball flies in there.
  for (const [east, south, height] of [
    [-1, 1, 1.7],
    [1, 1, 3.2],
    [-1, -1, 1.7],
  ] as const) {
    place.part('prop', (model) =>
      model.within({ at: [x + 1.85 * east, y - 0.6, z + 1.85 * south] }, () => {
        drawTower(model, 0.25 + 0.1 * height, height, true);
        model.stone.lathe(plan([0, -1.9, 1.3 * (0.25 + 0.1 * height), -1]), 14, { colour: ASHLAR });
      }),
    );
  }
  beacon(place, [-3, 0.95, -3], [-3.6, 0.95, -4.2]);
  beacon(place, [-2.2, 1.9, -9.4], [-2.6, 1.9, -9.95]);
  beacon(place, [6.4, 2.8, -9], [6.15, 2.8, -9.58]);
  fireworks(place);
  for (const at of [
    [0.45, 0.7, -4.2],
    [2, 1.1, -6.55],
    [3.55, 1.4, -5],
  ] as const)
    torch(place, at);
  putEach(place, GUARD, [-0.85, -2, 300, 0.85, -2, 60]);
  putEach(place, FIRE_BASKET, [-1.05, -1.1, 0, 1.05, -1.1, 0]);
  putEach(place, TOPIARY, [2.6, -1.9, 0, 3.5, -1.6, 0, -1.9, -1.7, 0]);
  putEach(place, KNIGHT, [2.9, -0.6, 70, -2, -0.4, 290]);
  place.part('prop', (model) => {
    for (const east of [1, 1.6])
      model.within({ at: [east, 0.82, -2.6] }, () => drawBanner(model, 0.36, 0.8, ROYAL_BLUE, GOLD));
  });
  place.lamp([0, 0.5, -1.6], 3, 0.7);
  putEach(place, BARRELS, [1.8, -1, 0]);
  place.put(FLOCK, x, z, { y: 7.5, scale: 1.5 });
}
