// The lower town: the market, the lanes, the well, the smithy and the tiltyard.
import { Vector3 } from 'three/webgpu';
import { GOLD, IRON, METAL } from '#golf/view/course/palette.ts';
import { drawBlock, torch } from '#golf/view/place/masonry.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { BOTH_SIDES, shingledRoof } from '#golf/view/tiles/trim.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { arcAbout, oblong, plan } from '#sim/golf/course/outlines.ts';
import { BARRELS, CRATES } from '#worlds/harbour/cargo.ts';
import { BENCH } from '#worlds/meadow/garden.ts';
import { ASHLAR, DEAL, DYES, GLOOM, LINEN, MOAT, OAK, OLD_STONE, ROYAL_BLUE } from './colours.ts';
import { drawDoll, STROLLER, TOWNSFOLK } from './folk.ts';
import {
  drawPitchedRoof,
  drawUpperFloors,
  STREET_HOUSES,
  TALL_HOUSE,
  THATCHED_HOUSE,
  TOWN_HOUSE,
} from './houses.ts';
import { pave, putEach, putRow } from './placing.ts';
import { TILTYARD, tiltyard } from './tiltyard.ts';
import { drawSpire } from './towers.ts';
import { ANVIL, ARMOURY, CHERRY_TREE, drawFire, FIRE_BASKET, ROSE_BUSH, STALL } from './wares.ts';

/** Little flags, or washing, on a line that sags between two points. */
function bunting(
  place: PlaceBuilder,
  from: Triple,
  to: Triple,
  shape = plan([-0.07, 0, 0.07, 0, 0, -0.17]),
): void {
  const [start, end] = [new Vector3(...from), new Vector3(...to)];
  const count = Math.round(start.distanceTo(end) / (3.4 * shape[1]![0]));
  const pointAt = (share: number): Triple =>
    start
      .clone()
      .lerp(end, share)
      .add({ x: 0, y: share * (share - 1), z: 0 })
      .toArray();
  const turn = [0, Math.atan2(start.z - end.z, end.x - start.x), 0] as const;
  place.part('prop', (model) =>
    spread(count, (share, i) => {
      model.paint.rod(pointAt(share), pointAt(share + 1 / count), 0.005, { colour: OAK }, 3);
      if (i > 0)
        model.paint.add(extrudedGeometry(shape, 0.004), {
          at: pointAt(share),
          turn,
          colour: i % 2 ? LINEN : place.pick(DYES),
          channels: { glow: 0.2 },
        });
    }),
  );
}

function fountain(place: PlaceBuilder, at: Triple): void {
  place.part('prop', (model) =>
    model.within({ at }, () => {
      model.stone.lathe(plan([0.65, -0.2, 0.65, 0.2, 0.65, 0.2, 0.55, 0.2, 0.55, 0.2, 0.55, 0.05]), 12, {
        colour: ASHLAR,
      });
      model.water.cylinder(0.56, 0.02, { at: [0, 0.13, 0], colour: MOAT }, 12);
      model.stone.lathe(
        plan([
          0.14, 0.1, 0.07, 0.25, 0.08, 0.42, 0.3, 0.52, 0.3, 0.55, 0.06, 0.53, 0.05, 0.7, 0.1, 0.72, 0, 0.72,
        ]),
        10,
        { colour: ASHLAR },
      );
      model.within({ at: [0, 0.72, 0], scale: 0.75 }, () => drawDoll(model, GOLD, 'crown', GOLD));
      model.around(6, (jet) =>
        spread(4, (share) => {
          const point = (time: number): Triple => [
            0.28 + 0.2 * time,
            0.55 + 0.2 * time - 0.6 * time * time,
            0,
          ];
          model.paint.rod(
            point(share),
            point(share + 0.25),
            0.012,
            { colour: 0xbdeef6, channels: { glow: 0.8, chase: 1 + share + 0.3 * jet } },
            4,
          );
        }),
      );
    }),
  );
}

function belfry(place: PlaceBuilder, at: Triple): void {
  place.part('wall', (model) =>
    model.within({ at }, () => {
      drawBlock(model, [1.1, 2.6, 1.1], [0, -0.3, 0], ASHLAR);
      model.around(4, () => {
        drawBlock(model, [0.16, 0.55, 0.16], [0.46, 2.3, 0.46], ASHLAR);
        model.paint.centredCylinder(0.36, 0.04, {
          at: [0, 1.7, 0.56],
          turn: [Math.PI / 2, 0, 0],
          colour: ROYAL_BLUE,
          sides: 16,
        });
        model.paint.torus(0.36, 0.03, { at: [0, 1.7, 0.58], turn: [Math.PI / 2, 0, 0], colour: GOLD }, 16);
        for (const [x, y] of plan([0, 0.28, 0.17, -0.08]))
          model.paint.rod([0, 1.7, 0.6], [x, 1.7 + y, 0.6], 0.02, { colour: GOLD }, 4);
      });
      model.paint.lathe(plan([0.22, 0, 0.14, 0.1, 0.11, 0.3, 0, 0.36]), 8, {
        at: [0, 2.42, 0],
        colour: GOLD,
        channels: METAL,
      });
      drawSpire(model, [0, 2.85, 0], 0.85);
    }),
  );
}

function market(place: PlaceBuilder): void {
  pave(place, oblong(-4, -17.5, 4, 0.5).outline);
  fountain(place, [-0.1, 0, -5.4]);
  putEach(place, STALL, [-1.55, -3.25, 270, -1.3, -8.35, 0], 0.85, -0.04);
  putEach(
    place,
    STALL,
    [
      2.95, -3.2, 90, 2.95, -5.6, 90, 2.95, -7, 90, -2.95, -5, 270, -2.95, -7.6, 270, -2.95, -9, 270, 2.2,
      -9.6, 45, 1.75, -1.2, 30,
    ],
  );
  putEach(place, TOWNSFOLK[0]!, [2.8, -4.1, 70, -2.8, -6.3, 280, -1.6, -1.2, 330, 1.3, -10.3, 40]);
  putEach(place, TOWNSFOLK[1]!, [2.75, -4.5, 130, -2.75, -4, 300, -1.9, -1.45, 20, -2.8, -10.6, 290]);
  putEach(place, STROLLER, [1.5, -11.6, 0]);
  putEach(place, BARRELS, [2.2, -0.9, 0, -2.85, -2.7, 80, 2.9, -8.1, 60]);
  putEach(place, CRATES, [-2.4, -1.5, 20, 2.7, -2.2, 70]);
  putRow(place, STREET_HOUSES, plan([4.15, -1.2, 4.15, -12.2]), 1.38);
  putRow(place, STREET_HOUSES, plan([-4.1, -14, -4.1, -0.2]), 1.38);
  belfry(place, [-1, 0, -15]);
  for (const z of [-3.2, -7.4]) {
    bunting(place, [-3.45, 1.25, z], [3.5, 1.25, z - 1.6]);
  }
}

function crookedLane(place: PlaceBuilder): void {
  pave(place, plan([-2.4, 2.5, 2, 2.5, 2, -4.5, 4, -7.8, -0.2, -13.5, -3.8, -13.5, -4.2, -5.7, -4.4, -1]));
  putRow(place, STREET_HOUSES, plan([1.4, -0.9, 1.4, -4.7, 3.8, -7.8, -0.3, -11.2]), 1.36);
  putRow(place, STREET_HOUSES, plan([-3.9, -12.4, -3.7, -5.8, -4.1, -1.3]), 1.36);
  putEach(place, TOWN_HOUSE, [-1.3, -2.6, 5, -1.28, -3.9, 270], 0.95, -0.03);
  putEach(place, TALL_HOUSE, [-1.3, -7.6, 310]);
  place.part('roof', (model) =>
    model.within({ at: [0.05, 0.85, -3.2] }, () => drawUpperFloors(model, place, [1.45, 1.2], 1, 0xc4573a)),
  );
  torch(place, [0.66, 0.35, -3.2]);
  const shirt = plan([
    -0.11, 0, 0.11, 0, 0.11, -0.07, 0.06, -0.07, 0.06, -0.22, -0.06, -0.22, -0.06, -0.07, -0.11, -0.07,
  ]);
  bunting(place, [-3.4, 1.25, -2.2], [-1.9, 1.15, -2.6], shirt);
  bunting(place, [-0.8, 1.5, -7.2], [1.9, 1.35, -6], shirt);
  putEach(place, BARRELS, [0.95, -0.3, 90, -2.3, -0.2, 40]);
  putEach(place, TOWNSFOLK[1]!, [0.8, -1.05, 60, -0.7, -11.9, 80]);
}

function wishingWell(place: PlaceBuilder): void {
  place.part('prop', (model) =>
    model.within({ at: [0, 0, -3.6] }, () => {
      for (const [x, z] of arcAbout([0, 0], 0.31, -125, 125))
        model.within({ at: [x, 0, z], turn: [0, Math.atan2(x, z), 0] }, () =>
          drawBlock(model, [0.25, 0.22, 0.1], [0, -0.02, 0], ASHLAR),
        );
      for (const side of BOTH_SIDES)
        model.wood.box([0.05, 0.55, 0.05], { at: [side * 0.31, 0.47, 0], colour: OAK });
      model.wood.rod([-0.38, 0.56, 0], [0.38, 0.56, 0], 0.03, { colour: DEAL });
      model.paint.rod([0, 0.56, 0], [0, 0.4, 0], 0.005, { colour: LINEN }, 3);
      model.wood.centredCylinder(0.05, 0.1, { at: [0, 0.36, 0], taper: 1.3, colour: DEAL });
      shingledRoof(model, 0.5, 0.42, [0, 0.72, 0], 0xc4573a);
    }),
  );
  putEach(place, CHERRY_TREE, [-2.3, -3.9, 0, 3, -5.2, 0, 0.6, -9.2, 0], 1.35);
  putEach(
    place,
    ROSE_BUSH,
    [-1.5, -1.6, 0, 1.7, -0.6, 0, 2.5, -2.6, 0, 1.5, -6.6, 0, -1.4, -4.7, 0, -3, -8, 0],
  );
  putEach(place, BENCH, [2.5, -3.8, 90]);
  place.part('fixed', (model) =>
    model.wood.cylinder(0.13, 0.28, { at: [-1.75, -0.16, -2.2], colour: OAK }, 8),
  );
  putEach(place, TOWNSFOLK[1]!, [-1.35, -3, 290]);
  putEach(place, THATCHED_HOUSE, [-3.9, -6.6, 280, 3.6, -1.6, 70, -3, -10, 330]);
}

function smithy(place: PlaceBuilder): void {
  pave(place, plan([-2.6, 1, 2.4, 1, 2.4, -6, 7, -6, 7, -11, -1, -10, -2.6, -6]), [0x6f6864, 0xa89a88]);
  place.part('roof', (model) =>
    model.within({ at: [0, 1.15, -3.9] }, () => {
      drawPitchedRoof(model, 3.2, 0.95, 2.8, 0x8a4636);
      for (const z of [-1.25, 1.25]) {
        model.wood.box([3.3, 0.1, 0.1], { at: [0, 0, z], colour: OAK });
        model.wood.box([0.1, 0.95, 0.1], { at: [0, 0.47, z], colour: OAK });
      }
    }),
  );
  for (const x of [-1.55, 1.55])
    for (const z of [-2.65, -5.15])
      place.part('wall', (model) => model.wood.box([0.12, 1.4, 0.12], { at: [x, 0.45, z], colour: OAK }));
  place.part('wall', (model) =>
    model.within({ at: [-1.15, -0.14, -3.6], turn: [0, 0.6, 0] }, () => {
      drawBlock(model, [0.8, 0.34, 0.6], [0, 0, 0], OLD_STONE);
      drawBlock(model, [0.8, 0.5, 0.14], [0, 0.34, -0.23], GLOOM);
      model.stone.lathe(plan([0.55, 0.8, 0.24, 1.25, 0.22, 2.7, 0, 2.7]), 4, {
        turn: [0, Math.PI / 4, 0],
        colour: OLD_STONE,
      });
      for (const x of [-0.16, 0.14]) drawFire(model, [x, 0.34, 0.05], 0.42);
      spread(3, (share) =>
        model.moving(
          { at: [0, 2.7, 0] },
          (joint, { seconds }) => {
            const age = (0.2 * seconds + share) % 1;
            joint
              .translateY(1.4 * age)
              .translateX(age * age)
              .scale.multiplyScalar(Math.sin(Math.PI * age));
          },
          () => model.paint.sphere(0.26, { colour: 0xd8d4dc }, 7),
        ),
      );
    }),
  );
  place.lamp([-0.9, 0.5, -3.3], 2.2, 1.2, 0xff8a3d);
  putEach(place, ANVIL, [1.5, -2, 20, 0.95, -3.4, 90]);
  place.part('prop', (model) =>
    model.moving(
      { at: [1.25, -0.11, -3.4], turn: [0, -1.3, 0] },
      (joint, { seconds }) => joint.rotateX(0.3 * Math.abs(Math.sin(2.6 * seconds)) - 0.1),
      () => {
        drawDoll(model, OAK, 'cap');
        model.paint.rod([0.1, 0.17, 0.04], [0.06, 0.38, 0.2], 0.01, { colour: DEAL }, 4);
        model.paint.cuboid([0.05, 0.09, 0.05], { at: [0.06, 0.38, 0.2], colour: IRON });
      },
    ),
  );
  putEach(place, ARMOURY, [-1.3, -1.7, 320, 1.6, -6.4, 20, 5, -10.5, 0]);
  putEach(place, FIRE_BASKET, [0.85, -1.5, 0, 6.4, -9.4, 0]);
  putEach(place, BARRELS, [-1.2, -0.4, 70, 2.6, -7.2, 0]);
  putRow(place, STREET_HOUSES, plan([4, -11.4, 0, -10, -2, -7]), 1.4);
}

export function* buildStreets(place: PlaceBuilder): BuildSteps {
  yield place.atHole(4, () => market(place));
  yield place.atHole(5, () => crookedLane(place));
  yield place.atHole(6, () => wishingWell(place));
  yield place.atHole(7, () => smithy(place));
  yield place.atHole(TILTYARD, (hole) => tiltyard(place, hole));
  putRow(place, STREET_HOUSES, plan([2.6, 18.5, 17, 17.8]), 1.4);
  putRow(place, STREET_HOUSES, plan([21.5, 13.5, 11.5, 14.6]), 1.4);
  putRow(place, STREET_HOUSES, plan([3.5, 13.6, -1, 11.6]), 1.4);
  putRow(place, STREET_HOUSES, plan([26.6, 5.5, 21.5, 14.5]).reverse(), 1.4);
  putRow(place, STREET_HOUSES, plan([19, 10.5, 12, 11]), 1.4);
  putRow(place, STREET_HOUSES, plan([-11, -28.2, -19, -25.2]), 1.4);
}
