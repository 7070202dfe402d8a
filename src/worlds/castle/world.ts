// Castle, about a hole that is not one of its own eighteen: a fairground on an island in the moat, under the walls.
import { drawBlock } from '#golf/view/place/masonry.ts';
import { drawBirds, drawHillRange, type HillRange, skyline } from '#golf/view/scenery/horizon.ts';
import { drawIsland } from '#golf/view/scenery/island.ts';
import { shaded, tuft } from '#golf/view/scenery/plants.ts';
import type { SceneryBuilder } from '#golf/view/scenery/scenery-builder.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import type { GolfWorld } from '#golf/view/world.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { spread } from '#platform/model/primitives.ts';
import { DAISIES } from '#worlds/meadow/flowers.ts';
import { TURF } from '#worlds/meadow/lake.ts';
import { ASHLAR, CRIMSON, GLOOM, LINEN, MOAT, OAK, OLD_STONE, ROYAL_BLUE, SLATE } from './colours.ts';
import { GUARD, KNIGHT, TOWNSFOLK } from './folk.ts';
import { STREET_HOUSES } from './houses.ts';
import { CASTLE_SOUNDSCAPE } from './music.ts';
import { drawTower, FLAGPOLE } from './towers.ts';
import { CYPRESS, FIRE_BASKET, HAY_CART, PAVILION, ROSE_BUSH, SHADE_TREE, STALL } from './wares.ts';

const DOWNS: HillRange = {
  distance: 40,
  depth: 26,
  height: (turns) => 2 + 6 * skyline(turns, 5),
  colour: (_, x, z) => shaded([0x5f9c48, 0xd0c660], 0.5 + 0.6 * smoothNoise(0.3 * x, 0.3 * z)).clone(),
};
const BAILEY = { radius: 4.2, sides: 6 };

/** A walled town on an island of its own, with a keep in the middle. */
function* drawCitadel(scenery: SceneryBuilder, turns: number, distance: number): BuildSteps {
  const { site, far: model } = scenery;
  const { radius, sides } = BAILEY;
  const island = scenery.landmark(turns, distance, site.ground);
  yield* drawIsland(model, scenery.islet(island.at, 1.4 * radius), site.ground, site.sea, TURF);
  yield model.within(island, () => {
    drawTower(model, 1, 3, true);
    model.around(sides, (side) => {
      const out = radius * Math.cos(Math.PI / sides);
      drawBlock(model, [radius, 1, 0.3], [0, 0, out], ASHLAR);
      spread(8, (share) =>
        model.stone.cuboid([0.25, 0.18, 0.3], { at: [(share - 0.44) * radius, 1.09, out], colour: ASHLAR }),
      );
      model.within({ at: [radius / 2, 0, out] }, () => drawTower(model, 0.5, 1.6, side % 2 === 0));
      model.within({ at: [0, 0, 2.3], scale: 0.9 }, () => scenery.pick(STREET_HOUSES).draw(model, scenery));
    });
  });
}

function* buildScenery(scenery: SceneryBuilder): BuildSteps {
  const { site } = scenery;
  const quay = { ...TURF, strata: [ASHLAR, OLD_STONE, OLD_STONE] };
  yield* drawIsland(
    scenery.far,
    scenery.region((x, z) => site.offshore(x, z)),
    site.ground,
    site.sea,
    quay,
  );
  for (const house of STREET_HOUSES)
    yield* scenery.scatter(house, { density: 0.6, max: 2, scale: [0.8, 0.9] });
  yield* scenery.scatter(PAVILION, { density: 0.7, max: 5, scale: [0.8, 1] });
  yield* scenery.scatter(STALL, { density: 0.8, max: 5, scale: [0.9, 1] });
  yield* scenery.scatter(SHADE_TREE, { density: 0.5, max: 6, scale: [0.7, 1.1] });
  yield* scenery.scatter(CYPRESS, { density: 0.5, max: 8, scale: [0.7, 1] });
  yield* scenery.scatter(FLAGPOLE, { density: 0.8, max: 10, scale: [0.8, 1] });
  for (const prop of [KNIGHT, HAY_CART, FIRE_BASKET, GUARD, ...TOWNSFOLK])
    yield* scenery.scatter(prop, { density: 0.5, max: 3, scale: [0.95, 1], within: 2.2 });
  yield* scenery.scatter(ROSE_BUSH, { density: 0.8, max: 20, scale: [0.6, 1.2] });
  yield* scenery.scatter(DAISIES, { density: 12, max: 150, scale: [0.8, 1.2], within: 2.4 });
  yield* scenery.scatter(tuft([0x4f9340, 0xb2d66a]), {
    density: 30,
    max: 900,
    scale: [0.6, 1.4],
    within: 2.6,
  });
  yield* drawCitadel(scenery, 0.03, 17);
  yield* drawCitadel(scenery, 0.55, 20);
  yield drawHillRange(scenery, DOWNS);
  drawBirds(scenery, 5, 0x39414f, GLOOM);
}

export const CASTLE_WORLD: GolfWorld = {
  palette: {
    rail: { material: 'wood', body: 0x9a6238, top: 0xb97f4c, trim: 0xb97f4c, glow: 0, bars: 0x3d3f4a },
    wood: 0xb88552,
    darkWood: OAK,
    stone: ASHLAR,
    light: LINEN,
    dark: 0x2c3550,
    flag: 0xff4433,
    accent: CRIMSON,
    second: ROYAL_BLUE,
    roof: SLATE,
    rough: 0x4a8a30,
    pool: 0x2a9cc4,
    lamps: 0.3,
    walled: true,
  },
  terrain: { drop: 0.14, cliff: 0.55, margin: [1.9, 3.9], kind: 'island' },
  weather: {
    hour: 15.6,
    sunHeading: 225,
    clouds: 0.5,
    aurora: 0,
    fogNear: 14,
    fogFar: 190,
    ground: 0xb4ab86,
  },
  sea: MOAT,
  soundscape: CASTLE_SOUNDSCAPE,
  buildScenery,
};
