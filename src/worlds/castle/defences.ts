// The town's walls, the holes on them, and what lies under them.
import type { Vector3 } from 'three/webgpu';
import { GOLD, IRON, MASONRY } from '#golf/view/course/palette.ts';
import { drawArch, drawBanner, drawBlock, stoneWall, torch } from '#golf/view/place/masonry.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { sunShaft } from '#golf/view/place/waters.ts';
import { boulder, type ColourRamp, rockProp } from '#golf/view/scenery/plants.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { arcAbout, oblong, plan, toward } from '#sim/golf/course/outlines.ts';
import { BARRELS, CRATES } from '#worlds/harbour/cargo.ts';
import { ASHLAR, CRIMSON, DEAL, HILL_ROCK, LINEN, OAK, OLD_STONE, ROYAL_BLUE } from './colours.ts';
import { DRAGON, HOARD } from './dragon.ts';
import { drawDoll, FLOCK, GUARD, KNIGHT } from './folk.ts';
import { drawPitchedRoof } from './houses.ts';
import { alongEdges, crenellate, floorEdges, pave, putEach, underpin } from './placing.ts';
import { DRUM_TOWER, drawSpire, drawTower, FLAGPOLE, SPIRED_TOWER } from './towers.ts';
import { ARMOURY, drawWheel, FIRE_BASKET, PAVILION, TREBUCHET } from './wares.ts';

const RUBBLE = rockProp(HILL_ROCK);
const CELL_STONE = 0x8a8794;
const CAVE_ROCK: ColourRamp = [0x453c52, 0x8d8088];
const STAIRWELL: Pair = [1.15, -2];

/** A curtain wall, with a tower at each bend. */
export function curtain(place: PlaceBuilder, line: readonly Pair[], height: number, towerScale = 1): void {
  const tops = line.map(([x, z]) => [x, place.groundAt(x, z) + height, z] as const);
  stoneWall(place, tops, { thickness: 0.36, colour: ASHLAR, battlements: true });
  for (const [i, [x, z]] of line.slice(1, -1).entries())
    place.put(i % 2 ? SPIRED_TOWER : DRUM_TOWER, x, z, { kind: 'wall', scale: towerScale, heading: 40 * i });
}

function siege(place: PlaceBuilder, hole: CompiledHole): void {
  crenellate(
    place,
    floorEdges(hole, 0.4).filter(({ at }) => at.y > 0.5),
  );
  putEach(place, TREBUCHET, [-2.3, -4.4, 270]);
  putEach(place, PAVILION, [-2.9, -2, 300, 3.9, -1.4, 60, -4, -6, 300]);
  putEach(place, GUARD, [-1.4, -2.2, 180, -1.4, -5.6, 170, 0.6, -6.7, 190, -0.2, -7, 180, 3.2, -3.9, 160]);
  putEach(place, BARRELS, [-1.9, -1, 0]);
  putEach(place, RUBBLE, [-1.5, -3.2, 0, 1, -8.6, 0, -0.6, -8.8, 90]);
  putEach(place, FIRE_BASKET, [1.7, -3.9, 0]);
  place.part('prop', (model) => {
    // A siege tower, and a ladder.
    model.within({ at: [-2.1, -0.14, -8.7], turn: [0, -0.6, 0] }, () => {
      model.wood.lathe(plan([0.62, 0.15, 0.48, 1.9, 0.48, 1.9, 0, 1.9]), 4, {
        turn: [0, Math.PI / 4, 0],
        colour: DEAL,
      });
      model.around(4, () => {
        model.wood.rod([0.44, 0.1, 0.44], [0.33, 2.15, 0.33], 0.04, { colour: OAK }, 4);
        for (const y of [0.7, 1.3, 1.9])
          model.wood.cuboid([0.94 - 0.1 * y, 0.06, 0.05], { at: [0, y, 0.45 - 0.055 * y], colour: OAK });
        drawWheel(model, [0.25, 0.17, 0.5], 0.16);
      });
      model.within({ at: [0, 1.8, 0.42] }, () => drawBanner(model, 0.35, 0.7, ROYAL_BLUE, LINEN));
    });
    for (const x of [0.6, 0.85])
      model.wood.rod([x, -0.14, -8.7], [x, 1.6, -9.25], 0.018, { colour: DEAL }, 4);
    spread(8, (share) =>
      model.wood.cuboid([0.25, 0.02, 0.02], {
        at: [0.725, 0.05 + 1.6 * share, -8.76 - 0.5 * share],
        colour: DEAL,
      }),
    );
    model.within({ at: [0, 1.2, -9.2] }, () => drawBanner(model, 0.5, 0.9, CRIMSON, GOLD));
  });
}

function ramparts(place: PlaceBuilder, hole: CompiledHole): void {
  const edges = floorEdges(hole, 0.4);
  const isGallery = ({ x, z }: Vector3): boolean => x < -1.1 && z > -5.5;
  const isBreach = ({ x, z }: Vector3): boolean => z < -1 && z > -3.9 && x > -0.6;
  underpin(
    place,
    edges.filter(({ at }) => !isGallery(at)),
  );
  crenellate(
    place,
    edges.filter(({ at }) => !isGallery(at) && !isBreach(at)),
  );
  alongEdges(
    place,
    floorEdges(hole, 0.9).filter(({ at }) => isGallery(at)),
    (model, length, foot) => {
      model.wood.cuboid([0.08, 0.55 - foot, 0.08], { at: [0, (0.55 + foot) / 2, 0.05], colour: OAK });
      for (const y of [-0.1, 0.36])
        model.wood.cuboid([length + 0.05, y < 0 ? 0.14 : 0.04, 0.05], { at: [0, y, 0.04], colour: DEAL });
      for (const side of BOTH_SIDES)
        model.wood.rod([0, -0.7, 0.05], [(side * length) / 2, -0.1, 0.05], 0.025, { colour: OAK }, 4);
    },
  );
  place.part('roof', (model) =>
    model.within({ at: [-1.9, 0.47, -3.1] }, () => drawPitchedRoof(model, 0.9, 0.35, 2.6, 0xc4573a)),
  );
  putEach(place, RUBBLE, [0.5, -2.1, 0, -0.6, -2.4, 90, 1, -3, 200], 3);
  // Turrets stand against the wall, each with a sentry.
  for (const [x, z] of plan([1.25, -0.9, -1.75, -11.3])) {
    place.part('wall', (model) =>
      model.within({ at: [x, -2.4, z] }, () => drawTower(model, 0.4, 2.3, false)),
    );
    place.put(GUARD, x, z, { y: -0.02, heading: 50 });
  }
  place.part('wall', (model) =>
    model.within({ at: [1.35, -2.4, -6.1] }, () => drawTower(model, 0.5, 3.1, true)),
  );
  place.part('fixed', (model) => model.wood.box([0.5, 0.05, 0.14], { at: [1.8, 0.075, -0.9], colour: OAK }));
  putEach(place, FLAGPOLE, [-0.85, -8, 0, -4.2, -9.9, 0, -8.1, -12, 0], 1, 0);
}

function towerStairs(place: PlaceBuilder, hole: CompiledHole): void {
  const edges = floorEdges(hole, 0.3);
  const [x, z] = STAIRWELL;
  // The stair's last quarter passes under its first.
  const isOverStair = ({ at }: (typeof edges)[number]): boolean => at.y > -0.55 && at.z < -1.2;
  underpin(
    place,
    edges.filter((edge) => !isOverStair(edge)),
  );
  crenellate(
    place,
    edges.filter(({ at }) => at.y > -0.05 && at.z > -0.8),
  );
  alongEdges(place, edges.filter(isOverStair), (model, length) =>
    drawBlock(model, [length + 0.02, 0.2, 0.1], [0, -0.22, 0], ASHLAR),
  );
  place.part('wall', (model) => {
    model.stone.cylinder(0.62, 2.1, { at: [x, -2, z], colour: OLD_STONE, channels: MASONRY });
    model.stone.cylinder(0.12, 0.1, { at: [x, 0.1, z], colour: ASHLAR });
  });
  for (const heading of [3, 85, 120, 152, 183, 262, 298, 331]) {
    const [east, south] = toward(STAIRWELL, heading, 1.76);
    const pier = { at: [east, -2, south], turn: [0, Math.atan2(east - x, south - z), 0] } as const;
    place.part('wall', (model) =>
      model.within(pier, () =>
        drawBlock(model, [heading > 150 && heading < 270 ? 0.18 : 0.5, 3.15, 0.24], [0, 0, 0.04], ASHLAR),
      ),
    );
  }
  place.part('roof', (model) => {
    model.stone.cylinder(1.9, 0.22, { at: [x, 1.15, z], colour: ASHLAR, channels: MASONRY }, 20);
    drawSpire(model, [x, 1.37, z], 2.05, 2.5);
  });
  pave(place, oblong(2.6, -5.6, 8.4, -1).outline);
  putEach(place, FIRE_BASKET, [3.4, -4.2, 0, 3.4, -2.1, 0]);
  putEach(place, ARMOURY, [5.6, -5.4, 0, 8.1, -3.4, 90]);
  putEach(place, CRATES, [7.4, -4.9, 30]);
  putEach(place, GUARD, [4.3, -5, 340]);
}

function dungeon(place: PlaceBuilder, hole: CompiledHole): void {
  const isCage = ({ x, z }: { x: number; z: number }): boolean => x > 0.5 && x < 2.05 && z < -1.9 && z > -5.5;
  const edges = floorEdges(hole, 0.7);
  alongEdges(
    place,
    edges.filter(({ at }) => !isCage(at) && at.z < -0.3 && (at.x > 1 || at.z < -1.4)),
    (model, length, foot) => drawBlock(model, [length + 0.12, 1.3 - foot, 0.24], [0, foot, 0.16], CELL_STONE),
  );
  alongEdges(
    place,
    edges.filter(({ at }) => isCage(at)),
    (model, length) => {
      spread(5, (share) =>
        model.paint.rod(
          [(share - 0.4) * length, 0, 0.04],
          [(share - 0.4) * length, 1.3, 0.04],
          0.012,
          { colour: IRON },
          4,
        ),
      );
      model.paint.cuboid([length, 0.03, 0.03], { at: [0, 0.62, 0.04], colour: IRON });
    },
  );
  place.part('fixed', (model) => {
    drawBlock(model, [1.3, 0.2, 2.8], [1.27, -0.2, -3.95], CELL_STONE);
    model.wood.cylinder(0.09, 0.18, { at: [1.55, 0, -2.85], colour: DEAL }, 8);
    model.stone.ellipsoid([0.35, 0.06, 0.3], { at: [1.4, 0, -4.2], colour: 0xdcb45c, sides: 7 });
    model.within({ at: [0.95, 0, -2.75], turn: [0, -0.4, 0] }, () => drawDoll(model, LINEN, 'cap'));
  });
  // The vault is open to the sky over the key, and over the cup.
  for (const z of [-3, -4.7, -6.4, -8.1]) {
    place.part('roof', (model) => {
      drawBlock(model, [4.2, 0.22, 1.7], [1.2, 1.3, z], OLD_STONE);
      for (const x of [-0.85, 3.25])
        for (const along of [-0.55, 0, 0.55])
          drawBlock(model, [0.12, 0.18, 0.3], [x, 1.52, z + along], OLD_STONE);
    });
  }
  place.part('wall', (model) =>
    model.within({ at: [1.2, -0.14, -9.3] }, () =>
      drawArch(model, { span: 1, rise: 1.1, width: 2.4, height: 1.6, depth: 0.4, colour: CELL_STONE }),
    ),
  );
  pave(place, oblong(-1.6, -2.2, 3.6, 1.6).outline, [0x6f6c78, 0x9a9490]);
  // Fetters hang about the last cell.
  for (const heading of [-70, -25, 20, 65]) {
    const [x, z] = toward([0.7, -11.2], heading, 1.41);
    place.part('prop', (model) =>
      spread(6, (_, link) =>
        model.paint.torus(
          link ? 0.03 : 0.055,
          0.009,
          {
            at: [x, link ? 0.38 + 0.05 * link : 0.36, z],
            turn: [Math.PI / 2, (link * Math.PI) / 2, 0],
            colour: IRON,
          },
          6,
        ),
      ),
    );
  }
  place.shade([1.2, 0.6, -5], 5, 0.4);
  for (const [x, z] of plan([-0.56, -2.2, -0.56, -5.2, 2.9, -2.4, 2.9, -5.4, 1.66, -7.6, -0.6, -11.4]))
    torch(place, [x, 0.45, z]);
  putEach(place, GUARD, [-0.85, -1, 320]);
}

function dragonsCave(place: PlaceBuilder): void {
  const centre: Pair = [0, -4.4];
  place.put(DRAGON, 0, -4.7, { y: 0, kind: 'fixed' });
  for (const heading of spread(12, (_, i) => 23 * i - 126)) {
    const [x, z] = toward(centre, heading, 3.55);
    const tall = place.between(1.7, 2.3);
    place.part('wall', (model) => boulder(model, [x, 0.5, z], [1.05, tall, 1.05], CAVE_ROCK));
    const [east, south] = toward(centre, heading + 10, 2.62);
    const colour = place.pick([0xb388ff, 0x35c8ff]);
    place.part('prop', (model) =>
      spread(3, (_, i) =>
        model.paint.lathe(plan([0.05, 0, 0.08, 0.4, 0, 0.55]), 5, {
          at: [east, -0.14, south],
          turn: [0.4 * i, 2.4 * i, 0],
          scale: 1.1 - 0.25 * i,
          colour,
          channels: { glow: 1.2 },
        }),
      ),
    );
    place.lamp([east, 0.4, south], 1.4, 0.8, colour);
  }
  for (const [x, z] of arcAbout(centre, 2.3, -90, 90))
    place.part('roof', (model) => boulder(model, [x, 2.5, z], [1.6, 0.65, 1.5], CAVE_ROCK));
  pave(place, oblong(-3, -7.6, 3, -0.6).outline, [0x4c4458, 0x776c74]);
  putEach(
    place,
    HOARD,
    [-1.9, -1.3, 0, 1.75, -1.7, 0, -2.4, -2.3, 0, 2.5, -2.6, 0, 1.7, -7, 0, -1.5, -7.1, 0],
  );
  place.put(HOARD, 0, -7.6, { scale: 2.2 });
  place.put(KNIGHT, 1.5, -0.3, { heading: 160 });
  place.put(FLOCK, 0, -4.6, { y: 1.3, scale: 0.7 });
  sunShaft(place, [0.45, 0, -5], [-0.8, 3, -4], 0.9);
}

export function* buildDefences(place: PlaceBuilder): BuildSteps {
  yield curtain(
    place,
    plan([
      -2.1, 20.1, -8.5, 20.5, -17, 20.9, -27, 17.5, -29, 8, -29.5, -3, -28.5, -15, -21, -26, -9, -29.6, 5.3,
      -29.3, 5.3, -26.6,
    ]),
    1.45,
  );
  yield curtain(place, plan([2.1, 20.1, 10, 20, 19.5, 18.4, 24.5, 13, 28.5, 6, 28.8, -0.8]), 1.45);
  // These join the bastion and the stair tower to the ramparts.
  for (const line of [plan([18.8, -22.2, 19.65, -20.15]), plan([28.2, -6.4, 28.4, -5.05])])
    stoneWall(
      place,
      line.map(([x, z]) => [x, 2.7, z]),
      { thickness: 0.5, colour: ASHLAR, battlements: true },
    );
  yield place.atHole(9, (hole) => siege(place, hole));
  yield place.atHole(10, (hole) => ramparts(place, hole));
  yield place.atHole(11, (hole) => towerStairs(place, hole));
  yield place.atHole(12, (hole) => dungeon(place, hole));
  yield place.atHole(13, () => dragonsCave(place));
}
