// Temple, for a hole that is not in its valley: a jungle island in a misty river.
import { Color } from 'three/webgpu';
import { drawHillRange, type HillRange, pointOnRange, skyline } from '#golf/view/scenery/horizon.ts';
import { drawIsland, type Soil } from '#golf/view/scenery/island.ts';
import { clump, shaded } from '#golf/view/scenery/plants.ts';
import type { SceneryBuilder } from '#golf/view/scenery/scenery-builder.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import type { GolfWorld } from '#golf/view/world.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { evenShares, spread } from '#platform/model/primitives.ts';
import { CRAG, drawGateway, JAGUAR_STATUE, RUINED_COLUMN, STELA, STONE_HEAD } from './carvings.ts';
import {
  CANOPIES,
  JADE,
  PALE_SANDSTONE,
  RED_OCHRE,
  RIVER_WATER,
  SANDSTONE,
  TEAK,
  WEATHERED,
} from './colours.ts';
import { BANANA, BROMELIAD, FERN, KAPOK, PALM } from './flora.ts';
import { TEMPLE_SOUNDSCAPE } from './music.ts';
import { drawMacaws, MONKEY } from './wildlife.ts';

const FOREST_FLOOR: Soil = {
  top: (x, z) => new Color(shaded([0x3f7d38, 0x7fae48], 0.5 + 0.5 * smoothNoise(x, z))),
  lip: 0x2c6634,
  strata: [0x7a6446, WEATHERED, SANDSTONE],
  mottling: 1,
};

const WOODED_HILLS: HillRange = {
  distance: 36,
  depth: 14,
  height: (turns) => 1.5 + 9 * skyline(turns, 8) ** 2,
  colour: (up) => (up < 0.5 ? 0x246040 : 0x3a7d4c),
};

/** An islet with a small stepped shrine. */
function* drawShrine(scenery: SceneryBuilder, turns: number, distance: number): BuildSteps {
  const { site, far: model } = scenery;
  const islet = scenery.landmark(turns, distance, site.ground);
  yield* drawIsland(model, scenery.islet(islet.at, 3.2), site.ground, site.sea, FOREST_FLOOR);
  model.within(islet, () => {
    spread(4, (share, step) =>
      model.stone.box([3.4 - 2.2 * share, 0.36, 3.4 - 2.2 * share], {
        at: [0, 0.18 + 0.36 * step, 0],
        colour: step % 2 ? PALE_SANDSTONE : SANDSTONE,
        channels: { masonry: 1 },
      }),
    );
    model.within({ at: [0, 1.44, 0] }, () => drawGateway(model, 0.5, 0.5, 0.9));
    for (const x of [-2.2, 2.2])
      model.within({ at: [x, 0, 0.4], turn: [0, x, 0] }, () => PALM.draw(model, scenery));
  });
}

function* buildScenery(scenery: SceneryBuilder): BuildSteps {
  const { site, far: model } = scenery;
  const shore = scenery.region((x, z) => site.offshore(x, z));
  yield* drawIsland(model, shore, site.ground, site.sea, FOREST_FLOOR);
  yield* scenery.scatter(STONE_HEAD, { density: 0.4, max: 2, scale: [0.8, 1.1] });
  yield* scenery.scatter(KAPOK, { density: 0.4, max: 5, scale: [0.6, 0.85] });
  yield* scenery.scatter(PALM, { density: 0.7, max: 9, scale: [0.7, 1] });
  for (const carving of [STELA, RUINED_COLUMN, JAGUAR_STATUE])
    yield* scenery.scatter(carving, { density: 0.3, max: 2, scale: [0.7, 0.9] });
  yield* scenery.scatter(BANANA, { density: 0.9, max: 14, scale: [0.6, 1] });
  yield* scenery.scatter(CRAG, { density: 0.5, max: 12, scale: [0.25, 0.55] });
  yield* scenery.scatter(MONKEY, { density: 0.3, max: 3, scale: [0.9, 1.1], within: 1.8 });
  yield* scenery.scatter(BROMELIAD, { density: 8, max: 90, scale: [0.7, 1.1], within: 2 });
  yield* scenery.scatter(FERN, { density: 14, max: 220, scale: [0.7, 1.4], within: 3 });
  yield* drawShrine(scenery, 0.05, 13);
  yield* drawShrine(scenery, 0.55, 17);
  yield drawHillRange(scenery, WOODED_HILLS);
  for (const turns of evenShares(Math.round(360 * scenery.detail))) {
    const at = pointOnRange(scenery, WOODED_HILLS, turns, scenery.between(0.03, 0.8));
    yield clump(model, at, scenery.between(0.9, 1.6), scenery.pick(CANOPIES), 0);
  }
  drawMacaws(model, scenery.landmark(0, 7, site.ground + 1.8).at, 2.5, 3);
}

export const TEMPLE_WORLD: GolfWorld = {
  palette: {
    rail: { material: 'paint', body: 0xc2a26c, top: 0xe0c793, trim: 0xd2b583, glow: 0, bars: 0xb9a04e },
    wood: 0xb98346,
    darkWood: TEAK,
    stone: 0xb9a67c,
    light: PALE_SANDSTONE,
    dark: 0x24382f,
    flag: 0xff4a2e,
    accent: RED_OCHRE,
    second: JADE,
    roof: 0xc29d4e,
    rough: 0x22703f,
    pool: RIVER_WATER,
    lamps: 0.3,
    walled: true,
  },
  terrain: { drop: 0.14, cliff: 0.4, margin: [1.8, 3.9], kind: 'island' },
  weather: { hour: 7.8, sunHeading: 130, clouds: 0.6, aurora: 0, fogNear: 6, fogFar: 120, ground: 0x7f9a66 },
  sea: RIVER_WATER,
  soundscape: TEMPLE_SOUNDSCAPE,
  buildScenery,
};
