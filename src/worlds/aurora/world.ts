import { spread } from '#golf/view/kit/shapes.ts';
import type { Grounds, Prop } from '#golf/view/scenery/grounds.ts';
import { drawIsland } from '#golf/view/scenery/island.ts';
import { fir, tuft } from '#golf/view/scenery/plants.ts';
import type { WorldLook } from '#golf/view/world.ts';
import { drawFjord, SNOWFIELD } from './fjord.ts';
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

const FIR = fir(SNOWY_FIRS);

const LIT_FIR: Prop = {
  ...FIR,
  draw(shop, grounds) {
    FIR.draw(shop, grounds);
    spread(22, (share, i) => {
      const radius = 0.52 - share * 0.42;
      const at = [radius * Math.cos(i * 2.4), 0.36 + share * 1.3, radius * Math.sin(i * 2.4)] as const;
      shop.paint.ball(
        0.03,
        { at, colour: i % 2 ? 0xffc46b : GLOWS[(i / 2) % 4], trait: [3, 0, 1 + share] },
        4,
      );
    });
  },
};

function grow(grounds: Grounds): void {
  const { site } = grounds;
  drawIsland(
    grounds.far,
    grounds.region((x, z) => site.offshore(x, z)),
    site.ground,
    site.sea,
    SNOWFIELD,
  );
  grounds.along(
    grounds.region((x, z) => site.clearance(x, z) - 0.55),
    1.7,
    40,
    ({ x, y: z }) => {
      if (grounds.place(LANTERN, x, z)) grounds.take(x, z, 0.2);
    },
  );
  grounds.sow(LIT_FIR, { density: 0.5, most: 4, scale: [0.7, 0.95] });
  grounds.sow(IGLOO, { density: 0.5, most: 2, scale: [0.9, 1.05] });
  grounds.sow(FIR, { density: 1.2, most: 22, scale: [0.55, 1.1] });
  grounds.sow(SNOWMAN, { density: 0.5, most: 4, scale: [0.9, 1], within: 1.8 });
  grounds.sow(CRYSTALS, { density: 0.8, most: 30, scale: [0.5, 1.6] });
  grounds.sow(FIR, { density: 0.6, most: 16, scale: [0.16, 0.25] });
  grounds.sow(PENGUIN, { density: 0.5, most: 10, scale: [0.8, 1.15], within: 2 });
  grounds.sow(SNOWY_ROCK, { density: 0.5, most: 16, scale: [0.5, 1.3] });
  grounds.sow(DRIFT, { density: 0.8, most: 36, scale: [0.7, 1.5] });
  grounds.sow(tuft([0x6f86b8, 0xe9f2ff]), { density: 2.5, most: 140, scale: [0.5, 1.1] });
  drawFjord(grounds);
}

export const AURORA: WorldLook = {
  palette: {
    rail: { substance: 'paint', body: 0x6674b0, top: 0xb9c8ee, trim: 0x5dffc8, glow: 1.5 },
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
  grow,
};
