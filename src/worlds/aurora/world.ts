// Aurora: a snowy island in a fjord, by night.

import { drawIsland } from '#golf/view/scenery/island.ts';
import { firProp, grass } from '#golf/view/scenery/plants.ts';
import type { SceneryBuilder, SceneryProp } from '#golf/view/scenery/scenery-builder.ts';
import type { GolfWorld } from '#golf/view/world.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { spread } from '#platform/model/primitives.ts';
import { drawFjord, SNOWFIELD } from './fjord.ts';
import { AURORA_SOUNDSCAPE } from './music.ts';
import {
  CRYSTALS,
  DRIFT,
  GLOWS,
  IGLOO,
  LANTERN,
  PENGUIN,
  SNOWMAN,
  SNOWY_FIRS,
  SNOWY_ROCK,
} from './winter.ts';

const FIR = firProp(SNOWY_FIRS);

/** There is too little of it to repay the draw calls and the shader of instanced ground cover. */
const FROSTED_GRASS: SceneryProp = {
  radius: 0.05,
  height: 0.1,
  draw: (model) => grass(model.foliage, [0, 0, 0], 0.1, [0x6f86b8, 0xe9f2ff]),
};

const LIT_FIR: SceneryProp = {
  ...FIR,
  draw(model, scenery) {
    FIR.draw(model, scenery);
    spread(22, (share, i) => {
      const radius = 0.52 - share * 0.42;
      const at = [radius * Math.cos(i * 2.4), 0.36 + share * 1.3, radius * Math.sin(i * 2.4)] as const;
      model.paint.sphere(
        0.03,
        { at, colour: i % 2 ? 0xffc46b : GLOWS[(i / 2) % 4], channels: { glow: 3, chase: 1 + share } },
        4,
      );
    });
  },
};

function* buildScenery(scenery: SceneryBuilder): BuildSteps {
  const { site } = scenery;
  yield* drawIsland(
    scenery.far,
    scenery.region((x, z) => site.offshore(x, z)),
    site.ground,
    site.sea,
    SNOWFIELD,
  );
  yield* scenery.along(
    scenery.region((x, z) => site.clearance(x, z) - 0.55),
    1.7,
    40,
    ({ x, y: z }) => {
      if (scenery.place(LANTERN, x, z)) scenery.occupy(x, z, 0.2);
    },
  );
  yield* scenery.scatter(LIT_FIR, { density: 0.5, max: 4, scale: [0.7, 0.95] });
  yield* scenery.scatter(IGLOO, { density: 0.5, max: 2, scale: [0.9, 1.05] });
  yield* scenery.scatter(FIR, { density: 1.2, max: 22, scale: [0.55, 1.1] });
  yield* scenery.scatter(SNOWMAN, { density: 0.5, max: 4, scale: [0.9, 1], within: 1.8 });
  yield* scenery.scatter(CRYSTALS, { density: 0.8, max: 30, scale: [0.5, 1.6] });
  yield* scenery.scatter(FIR, { density: 0.6, max: 16, scale: [0.16, 0.25] });
  yield* scenery.scatter(PENGUIN, { density: 0.5, max: 10, scale: [0.8, 1.15], within: 2 });
  yield* scenery.scatter(SNOWY_ROCK, { density: 0.5, max: 16, scale: [0.5, 1.3] });
  yield* scenery.scatter(DRIFT, { density: 0.8, max: 36, scale: [0.7, 1.5] });
  yield* scenery.scatter(FROSTED_GRASS, { density: 2.5, max: 140, scale: [0.5, 1.1] });
  yield* drawFjord(scenery);
}

export const AURORA_WORLD: GolfWorld = {
  palette: {
    rail: { material: 'paint', body: 0x6674b0, top: 0xb9c8ee, trim: 0x5dffc8, glow: 1.5 },
    wood: 0xc99a72,
    darkWood: 0x7c5c50,
    stone: 0xa9b8dc,
    light: 0xeaf4ff,
    dark: 0x1a2148,
    flag: 0xff5da2,
    accent: 0xff5da2,
    second: 0x59c8ff,
    roof: 0x8f6fe0,
    rough: 0x3f9c98,
    pool: 0x1fb4e0,
    lamps: 1,
    walled: true,
  },
  terrain: { drop: 0.14, cliff: 0.55, margin: [1.4, 3.5], kind: 'island' },
  weather: {
    hour: 22,
    sunHeading: 170,
    clouds: 0.08,
    aurora: 1.3,
    fogNear: 18,
    fogFar: 260,
    ground: 0xb4c4e8,
  },
  sea: 0x1c4f80,
  soundscape: AURORA_SOUNDSCAPE,
  buildScenery,
};
