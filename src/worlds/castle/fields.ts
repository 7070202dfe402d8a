// Outside the walls: the fold, the mill and the gate.
import { GOLD, IRON, LAMPLIGHT, MASONRY } from '#golf/view/course/palette.ts';
import { drawArch, drawBanner, drawBlock, stoneWall, torch } from '#golf/view/place/masonry.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { drawHull } from '#golf/view/scenery/buildings.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { spread } from '#platform/model/primitives.ts';
import { arcAbout, plan } from '#sim/golf/course/outlines.ts';
import { SHEEP } from '#worlds/meadow/garden.ts';
import { ASHLAR, CRIMSON, DEAL, OAK, OLD_STONE, THATCH } from './colours.ts';
import { GUARD, STROLLER, SWAN, TOWNSFOLK } from './folk.ts';
import { drawUpperFloors, THATCHED_HOUSE } from './houses.ts';
import { MOAT_LEVEL } from './land.ts';
import { floorEdges, pave, putEach, underpin } from './placing.ts';
import { drawTower, FLAGPOLE } from './towers.ts';
import { APPLE_TREE, drawWheel, HAY_CART, HAYSTACK, SHADE_TREE } from './wares.ts';

function sheepfold(place: PlaceBuilder): void {
  const fold = arcAbout([-3.4, -3.2], 1.45, 130, 440).map(
    ([x, z]) => [x, place.groundAt(x, z) + 0.24, z] as const,
  );
  stoneWall(place, fold, { thickness: 0.16, colour: OLD_STONE });
  putEach(
    place,
    SHEEP,
    [
      -3.2, -3, 40, -3.9, -3.5, 200, -2.9, -3.9, 120, 1.7, -1.4, 230, 2.5, -2.7, 290, -1.7, -1.5, 150, 3.6,
      -5.4, 250,
    ],
  );
  place.part('fixed', (model) =>
    model.land.cylinder(0.38, 0.22, { at: [-0.45, -0.16, -5.2], colour: 0x8dbb4c }),
  );
  // The first hidden ball is in plain sight, on a gatepost.
  place.part('fixed', (model) =>
    model.stone.box([0.16, 0.6, 0.16], { at: [-1.55, 0, -0.3], colour: OLD_STONE }),
  );
  place.put(SHEEP, -0.45, -5.2, { y: 0.06, heading: 140 });
  place.put(THATCHED_HOUSE, 4.6, -7.4, { heading: 55 });
  putEach(place, HAYSTACK, [3.9, -3.6, 0, 4.7, -4.5, 0, -2.7, -7.2, 0], 1.2);
  putEach(place, TOWNSFOLK[0]!, [2.75, -4, 50]);
  putEach(place, APPLE_TREE, [-5.2, -6, 0, 5, -1, 0, 6.5, -5, 0]);
}

function millRace(place: PlaceBuilder): void {
  place.part('wall', (model) =>
    model.within({ at: [-2.4, -0.9, -3.8] }, () =>
      drawArch(model, { span: 0.98, rise: 1.68, width: 1.6, height: 1.85, depth: 1.7, colour: OLD_STONE }),
    ),
  );
  place.part('roof', (model) =>
    model.within({ at: [-2.4, 0.95, -3.8] }, () => drawUpperFloors(model, place, [1.7, 1.8], 1, THATCH)),
  );
  place.lamp([-2.4, 0.5, -3.8], 1.3);
  place.part('prop', (model) => {
    for (const z of [-4.12, -3.48]) model.wood.box([0.09, 1.1, 0.07], { at: [-0.98, -0.4, z], colour: OAK });
    model.wood.rod([-0.98, 0.08, -4.15], [-0.98, 0.08, -3.45], 0.035, { colour: IRON });
    model.moving(
      { at: [-0.98, 0.08, -3.8] },
      (joint, { seconds }) => joint.rotateZ(-0.7 * seconds),
      () => {
        for (const side of BOTH_SIDES) drawWheel(model, [0, 0, side * 0.17], 0.52);
        model.wood.around('z', 12, () =>
          model.wood.cuboid([0.2, 0.02, 0.4], { at: [0.52, 0, 0], colour: DEAL }),
        );
      },
    );
    model.ripple([-0.98, MOAT_LEVEL, -3.8], 0.3, 0.4);
  });
  place.part('fixed', (model) => {
    spread(9, (_, plank) =>
      model.wood.box([0.46, 0.04, 0.18], { at: [0, -0.045, -3 - 0.2 * plank], colour: DEAL }),
    );
    for (const x of [-0.17, 0.17]) model.wood.rod([x, -0.11, -2.8], [x, -0.11, -4.8], 0.045, { colour: OAK });
    model.stone.cylinder(0.16, 0.6, { at: [3, -0.93, -3.8], colour: OLD_STONE }, 7);
  });
  place.put(SWAN, 1.7, -3.8, { y: MOAT_LEVEL });
  putEach(place, HAY_CART, [-3.9, -0.9, 70]);
  putEach(place, TOWNSFOLK[0]!, [-3.65, -2.5, 320]);
  putEach(place, SHADE_TREE, [3, -6.6, 0, -4.4, -7.5, 0], 1.3);
}

function gatehouse(place: PlaceBuilder): void {
  // The bridge's arches run across the way.
  place.part('fixed', (model) => {
    for (const z of [-1.9, -3.5])
      model.within({ at: [0, -0.95, z], turn: [0, Math.PI / 2, 0] }, () =>
        drawArch(model, {
          span: 1.1,
          rise: 0.78,
          width: 1.6,
          height: z < -3 ? 0.98 : 0.9,
          depth: 1.16,
          colour: ASHLAR,
        }),
      );
  });
  place.part('wall', (model) =>
    model.within({ at: [0, -0.3, -5.5] }, () =>
      drawArch(model, { span: 1.24, rise: 1.55, width: 1.9, height: 2.2, depth: 1.3, colour: ASHLAR }),
    ),
  );
  place.part('roof', (model) => {
    spread(4, (_, i) => drawBlock(model, [0.22, 0.22, 0.14], [0.36 * i - 0.54, 1.9, -4.9], ASHLAR));
    model.within({ at: [0, 1.86, -4.8] }, () => drawBanner(model, 0.42, 0.56, CRIMSON, GOLD));
  });
  place.lamp([0, 0.8, -5.6], 1.6, 0.8, LAMPLIGHT);
  for (const side of BOTH_SIDES) {
    place.part('wall', (model) => {
      model.within({ at: [side * 1.5, 0, -5.2] }, () => drawTower(model, 0.68, 2.2, true));
      model.within({ at: [side * 1.5, 1.4, -4.48] }, () => drawBanner(model, 0.34, 0.85, CRIMSON, GOLD));
    });
    place.part('fixed', (model) =>
      model.stone.box([0.26, 1.1, 0.3], { at: [side * 0.7, -0.43, -4.3], colour: ASHLAR, channels: MASONRY }),
    );
    place.put(GUARD, side * 0.7, -4.3, { y: 0.12 });
    torch(place, [side * 0.75, 0.7, -4.75]);
    place.put(FLAGPOLE, side * 1.35, -0.6);
    place.put(SWAN, side * 2.1, -2.6, { y: MOAT_LEVEL });
  }
  place.part('fixed', (model) => {
    model.wood.cylinder(0.07, 0.95, { at: [-2.9, -0.9, -2.6], colour: OAK }, 8);
    model.within({ at: [-3.7, MOAT_LEVEL, -2.6], turn: [0, 1.4, 0] }, () =>
      drawHull(model, place.palette, CRIMSON),
    );
  });
  pave(place, plan([-7, -6, 16, -6, 16, -9.6, 2, -10, -1, -12.6, -7, -13]));
  putEach(place, STROLLER, [1.8, -8.2, 0]);
}

export function* buildFields(place: PlaceBuilder): BuildSteps {
  yield place.atHole(1, () => sheepfold(place));
  yield place.atHole(2, (hole) => {
    underpin(
      place,
      floorEdges(hole, 0.5).filter(({ at }) => at.x < -1.5 || Math.abs(at.z + 3.8) > 0.8),
    );
    millRace(place);
  });
  yield place.atHole(3, (hole) => {
    underpin(
      place,
      floorEdges(hole, 0.5).filter(({ at }) => Math.abs(at.z + 2.7) > 1.4),
    );
    gatehouse(place);
  });
}
