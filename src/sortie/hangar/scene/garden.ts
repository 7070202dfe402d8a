// The garden's models: six raised beds behind a fence, and each plant at each of its stages.
import { Plane, type Ray, Vector3 } from 'three/webgpu';
import type { ObjectBuilder } from '#flyer/view/channels.ts';
import { CORAL, CREAM, NAVY, OFF_WHITE, RED, SKY_BLUE, TIMBER, WOOD, YELLOW } from '#flyer/view/palette.ts';
import type { Triple } from '#platform/model/transform.ts';
import { EMPTY_GARDEN, type Garden, isRipe, type Plant, RIPE_STAGE } from '#sim/sortie/hangar/garden.ts';
import type { SeedId } from '#sim/sortie/items.ts';
import { addEyes, BRASS, FACING, ORANGE } from '#sortie/models/fittings.ts';

/** Where it lies on the airfield, the radians that it is turned by, and the metres that are kept clear round it. */
export const GARDEN_SITE = { at: [9.6, -0.08, -1.6] as Triple, turn: 0.45, radius: 4.4 };

const COLUMNS = 3;
const BED = { size: 1.55, height: 0.34, across: 1.9, along: 2.05 };
const [DRY_SOIL, WET_SOIL, GRAVEL] = [0xa9784a, 0x4a3020, 0xe0cda4];
const [LEAF, YOUNG_LEAF] = [0x2f9440, 0x7fd04e];
const SWAYING = { glow: 0.08, flap: 0.004 };

/** The middle of a plot's soil, in the garden's own space. The first row is the far one. */
export function plotPlace(plot: number): Triple {
  return [BED.across * ((plot % COLUMNS) - 1), BED.height, BED.along * (Math.floor(plot / COLUMNS) - 0.5)];
}

/** The plot whose soil a ray meets, in the garden's own space. Each has half of the paths round it. */
export function plotUnder(ray: Ray): number | undefined {
  const hit = ray.intersectPlane(new Plane(new Vector3(0, 1, 0), -BED.height), new Vector3());
  if (!hit) return undefined;
  return [...EMPTY_GARDEN.keys()].find((plot) => {
    const [x, , z] = plotPlace(plot);
    return Math.abs(hit.x - x) <= BED.across / 2 && Math.abs(hit.z - z) <= BED.along / 2;
  });
}

function leaves(model: ObjectBuilder, count: number, height: number, length: number, colour: number): void {
  model.around('y', count, () =>
    model.ellipsoid([length, 0.04, 0.55 * length], {
      at: [0.9 * length, height + 0.3 * length, 0],
      turn: [0, 0, 0.4],
      colour,
      channels: SWAYING,
      sides: 8,
    }),
  );
}

function stem(model: ObjectBuilder, height: number): void {
  model.centredCylinder(0.04, height, { at: [0, height / 2, 0], colour: LEAF });
}

/** Each draws a plant from its second stage on. `grown` runs up to 1, and `fruit` is 0 before it buds. */
const PLANTS: Readonly<Record<SeedId, (model: ObjectBuilder, grown: number, fruit: number) => void>> = {
  sunflowerSeed(model, grown, fruit) {
    const height = 1.3 * grown;
    stem(model, height);
    for (const share of [0.25, 0.6]) leaves(model, 2, share * height, 0.26, LEAF);
    model.within({ at: [0, height, 0.06], turn: [-0.4, 0, 0], scale: Math.max(0.25, fruit) }, () => {
      model.ellipsoid([0.22, 0.22, 0.1], { colour: fruit === 1 ? TIMBER : LEAF });
      model.around('z', 12, () =>
        model.ellipsoid([0.08, 0.17, 0.03], {
          at: [0, 0.32, 0],
          colour: fruit ? YELLOW : YOUNG_LEAF,
          channels: { glow: 0.2 },
          sides: 6,
        }),
      );
    });
  },
  chilliSeed(model, grown, fruit) {
    stem(model, 0.9 * grown);
    leaves(model, 5, 0.55 * grown, 0.26 * grown, LEAF);
    leaves(model, 3, 0.88 * grown, 0.2 * grown, YOUNG_LEAF);
    if (!fruit) return;
    model.around('y', 7, (pod) =>
      model.within(
        { at: [0.44 * grown, (0.6 + 0.2 * (pod % 2)) * grown, 0], turn: [0, 0, 0.3], scale: fruit },
        () => {
          const colour = fruit === 1 ? RED : YELLOW;
          model.ellipsoid(0.085, { colour, sides: 6 });
          model.cone(0.085, 0.42, { turn: [Math.PI, 0, 0], colour });
        },
      ),
    );
  },
  pumpkinSeed(model, grown, fruit) {
    model.within({ at: [0, 0, -0.12] }, () => leaves(model, 5, 0.08, 0.36 * grown, LEAF));
    if (!fruit) return;
    model.within({ at: [0, 0.36 * fruit + 0.06, 0.16], scale: fruit }, () => {
      model.around('y', 7, () =>
        model.ellipsoid([0.27, 0.36, 0.24], {
          at: [0.24, 0, 0],
          colour: fruit === 1 ? ORANGE : 0xc9d44e,
          sides: 10,
        }),
      );
      model.centredCylinder(0.06, 0.26, { at: [0, 0.4, 0], turn: [0, 0, 0.25], colour: LEAF });
    });
  },
};

const LABEL_COLOURS: Readonly<Record<SeedId, number>> = {
  sunflowerSeed: YELLOW,
  chilliSeed: RED,
  pumpkinSeed: ORANGE,
};

function addPlant(model: ObjectBuilder, plant: Plant): void {
  const { seed, stage, wet } = plant;
  model.ellipsoid([0.34, 0.13, 0.34], { colour: wet ? WET_SOIL : DRY_SOIL, sides: 10 });
  model.within({ at: [-0.5, 0, 0.52], turn: [-0.2, 0, 0.1] }, () => {
    model.cuboid([0.04, 0.3, 0.03], { at: [0, 0.12, 0], colour: WOOD });
    model.cuboid([0.24, 0.24, 0.04], { at: [0, 0.34, 0], colour: CREAM });
    model.centredCylinder(0.08, 0.06, { at: [0, 0.34, 0], turn: FACING, colour: LABEL_COLOURS[seed] });
  });
  if (stage === 1) {
    stem(model, 0.32);
    leaves(model, 2, 0.3, 0.16, YOUNG_LEAF);
  } else if (stage > 1) PLANTS[seed](model, stage / RIPE_STAGE, isRipe(plant) ? 1 : 0.5 * (stage - 2));
}

function addBed(model: ObjectBuilder, plant: Plant | null): void {
  const { size, height } = BED;
  const soil = plant?.wet ? WET_SOIL : DRY_SOIL;
  model.cuboid([size, height, size], { at: [0, -height / 2 - 0.03, 0], colour: soil });
  for (const z of [-0.45, 0, 0.45])
    model.ellipsoid([0.68, 0.08, 0.17], { at: [0, -0.03, z], colour: soil, sides: 8 });
  model.around('y', 4, () => {
    model.box([size, height + 0.04, 0.11], { at: [0, -height / 2 + 0.02, size / 2], colour: WOOD });
    model.box([0.17, height + 0.14, 0.17], { at: [size / 2, -height / 2 + 0.07, size / 2], colour: TIMBER });
  });
  if (plant) addPlant(model, plant);
}

function wateringCan(model: ObjectBuilder): void {
  model.centredCylinder(0.24, 0.46, { at: [0, 0.25, 0], colour: SKY_BLUE, sides: 14, taper: 0.85 });
  model.rod([-0.18, 0.14, 0], [-0.58, 0.52, 0], 0.04, { colour: SKY_BLUE });
  model.ellipsoid([0.05, 0.1, 0.1], { at: [-0.6, 0.54, 0], turn: [0, 0, -0.7], colour: BRASS, sides: 8 });
  model.torus(0.17, 0.03, { at: [0.24, 0.32, 0], turn: FACING, colour: NAVY }, 12);
}

function scarecrow(model: ObjectBuilder): void {
  model.centredCylinder(0.05, 1.4, { at: [0, 0.7, 0], colour: TIMBER });
  model.roundedBox([0.5, 0.62, 0.28], 0.1, { at: [0, 1.15, 0], colour: CORAL });
  model.mirrored(() => {
    model.ellipsoid([0.3, 0.1, 0.1], { at: [0.42, 1.33, 0], colour: CORAL, sides: 8 });
    model.cone(0.09, 0.2, { at: [0.84, 1.33, 0], turn: [0, 0, Math.PI / 2], colour: YELLOW });
  });
  model.ellipsoid(0.23, { at: [0, 1.66, 0], colour: CREAM });
  addEyes(model, [0.09, 1.68, 0.19], 0.06);
  model.centredCylinder(0.4, 0.04, { at: [0, 1.84, 0], colour: BRASS, sides: 14 });
  model.cone(0.22, 0.3, { at: [0, 1.85, 0], colour: BRASS });
}

/** The whole garden in its own space, to be seen from +z. */
export function addGarden(model: ObjectBuilder, garden: Garden): void {
  model.roundedBox([6.8, 0.12, 5.2], 0.05, { colour: GRAVEL });
  for (let picket = -8; picket <= 8; picket++) {
    model.cuboid([0.2, 0.8, 0.05], { at: [0.4 * picket, 0.4, -2.5], colour: OFF_WHITE });
    model.cuboid([0.141, 0.141, 0.048], {
      at: [0.4 * picket, 0.8, -2.5],
      turn: [0, 0, Math.PI / 4],
      colour: OFF_WHITE,
    });
  }
  for (const y of [0.25, 0.6]) model.cuboid([6.6, 0.09, 0.05], { at: [0, y, -2.55], colour: OFF_WHITE });
  model.within({ at: [2.85, 0, -2.15], turn: [0, -0.3, 0.04] }, () => scarecrow(model));
  model.within({ at: [1.1, 0.04, 2.25], turn: [0, -0.2, 0] }, () => wateringCan(model));
  for (const [plot, plant] of garden.entries())
    model.within({ at: plotPlace(plot) }, () => addBed(model, plant));
}
