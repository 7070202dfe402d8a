// Classic, about a hole that is not one of its own eighteen: a garden on an island in the park's boating lake.
import { drawBirds, drawHillRange, type HillRange, skyline } from '#golf/view/scenery/horizon.ts';
import { drawIsland } from '#golf/view/scenery/island.ts';
import { shaded, tuft } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import type { SceneryBuilder } from '#golf/view/scenery/scenery-builder.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import type { GolfWorld } from '#golf/view/world.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { SHADE_TREE } from '#worlds/castle/wares.ts';
import { TULIPS } from '#worlds/meadow/flowers.ts';
import { BENCH } from '#worlds/meadow/garden.ts';
import { TURF } from '#worlds/meadow/lake.ts';
import { BANDSTAND, CLOCK_TOWER, GLASSHOUSE, KIOSK } from './buildings.ts';
import {
  BRICK,
  BUTTERCUP,
  CONCRETE,
  IVORY,
  POND_BLUE,
  POPPY,
  PORTLAND,
  paintedRail,
  VERDIGRIS,
} from './colours.ts';
import { CAFE_TABLE, CLIPPED_HEDGE, flowerBed, PARK_LAMP, VISITOR, YEW_PYRAMID } from './furniture.ts';
import { CLASSIC_SOUNDSCAPE } from './music.ts';
import { FERRIS_WHEEL } from './rides.ts';

const WOODS: HillRange = {
  distance: 42,
  depth: 24,
  height: (turns) => 2 + 3.5 * skyline(turns, 9),
  colour: (_, x, z) => shaded([0x3f8540, 0x8fc055], 0.5 + 0.6 * smoothNoise(0.5 * x, 0.5 * z)).clone(),
};
const EMBANKED = { ...TURF, strata: [PORTLAND, BRICK, BRICK] };
const BEDS = [POPPY, BUTTERCUP].map(flowerBed);

/** A building on an islet of its own. */
function* drawFolly(scenery: SceneryBuilder, prop: SceneryProp, turns: number, distance: number): BuildSteps {
  const { site, far: model } = scenery;
  const islet = scenery.landmark(turns, distance, site.ground);
  yield* drawIsland(model, scenery.islet(islet.at, 2 * prop.radius + 1), site.ground, site.sea, EMBANKED);
  yield model.within({ ...islet, scale: 1.4 }, () => prop.draw(model, scenery));
}

function* buildScenery(scenery: SceneryBuilder): BuildSteps {
  const { site } = scenery;
  const shore = scenery.region((x, z) => site.offshore(x, z));
  yield* drawIsland(scenery.far, shore, site.ground, site.sea, EMBANKED);
  yield* scenery.scatter(KIOSK, { density: 0.8, max: 1, scale: [0.8, 0.8] });
  yield* scenery.scatter(SHADE_TREE, { density: 0.5, max: 7, scale: [0.7, 1.1] });
  for (const prop of [CLIPPED_HEDGE, YEW_PYRAMID, CAFE_TABLE, PARK_LAMP, BENCH, VISITOR, ...BEDS])
    yield* scenery.scatter(prop, { density: 0.6, max: 5, scale: [0.9, 1] });
  yield* scenery.scatter(TULIPS, { density: 10, max: 140, scale: [0.8, 1.2], within: 2.4 });
  yield* scenery.scatter(tuft([0x4f9340, 0xa5cf60]), { density: 24, max: 700, scale: [0.5, 1], within: 2.6 });
  yield* drawFolly(scenery, BANDSTAND, 0.02, 13);
  yield* drawFolly(scenery, FERRIS_WHEEL, 0.3, 16);
  yield* drawFolly(scenery, GLASSHOUSE, 0.55, 15);
  yield* drawFolly(scenery, CLOCK_TOWER, 0.85, 17);
  yield drawHillRange(scenery, WOODS);
  drawBirds(scenery, 4, IVORY, 0x8a93a3);
}

export const CLASSIC_WORLD: GolfWorld = {
  palette: {
    rail: paintedRail(0x2a68b0),
    wood: 0xc98f56,
    darkWood: 0x6b4a30,
    stone: PORTLAND,
    light: IVORY,
    dark: 0x23395b,
    flag: 0xff4433,
    accent: POPPY,
    second: BUTTERCUP,
    roof: VERDIGRIS,
    concrete: CONCRETE.plain,
    rough: 0x4a8a30,
    pool: POND_BLUE,
    lamps: 0.1,
    walled: true,
  },
  terrain: { drop: 0.14, cliff: 0.4, margin: [1.9, 3.6], kind: 'island' },
  weather: {
    hour: 14.8,
    sunHeading: 220,
    clouds: 0.55,
    aurora: 0,
    fogNear: 14,
    fogFar: 190,
    ground: 0xa9b886,
  },
  sea: POND_BLUE,
  soundscape: CLASSIC_SOUNDSCAPE,
  buildScenery,
};
