import { drawBirds } from '#golf/view/scenery/distance.ts';
import type { Grounds } from '#golf/view/scenery/grounds.ts';
import type { WorldLook } from '#golf/view/world.ts';
import { drawBay } from './bay.ts';
import { BARRELS, COIL, CRATES, HUT, LAMP, LIFEBUOY, PARASOL, PLANTER } from './cargo.ts';
import { CRAB, STARFISH } from './creatures.ts';
import { drawPier } from './pier.ts';

function grow(grounds: Grounds): void {
  drawPier(grounds);
  grounds.sow(HUT, { density: 2, most: 4, scale: [0.9, 1] });
  grounds.sow(PARASOL, { density: 1.5, most: 6, scale: [0.95, 1] });
  grounds.sow(LAMP, { density: 1.5, most: 12, scale: [0.85, 1] });
  grounds.sow(CRATES, { density: 1.2, most: 10, scale: [0.8, 1.1] });
  grounds.sow(BARRELS, { density: 1.2, most: 12, scale: [0.85, 1.15] });
  grounds.sow(PLANTER, { density: 1.2, most: 14, scale: [0.85, 1.2] });
  grounds.sow(LIFEBUOY, { density: 0.6, most: 6, scale: [0.9, 1] });
  grounds.sow(CRAB, { density: 0.6, most: 6, scale: [0.9, 1.2] });
  grounds.sow(COIL, { density: 0.6, most: 8, scale: [0.9, 1.2] });
  grounds.sow(STARFISH, { density: 0.8, most: 14, scale: [0.7, 1.1] });
  drawBay(grounds);
  drawBirds(grounds, 8, 0xffffff, 0x59647a);
}

export const HARBOUR: WorldLook = {
  palette: {
    rail: { substance: 'paint', body: 0xfbf9f4, top: 0x3a5c94, trim: 0x3a5c94, glow: 0 },
    wood: 0xd2ab7a,
    darkWood: 0x8a6a4c,
    stone: 0xd8c7ac,
    light: 0xfbf8f0,
    dark: 0x23395b,
    flag: 0xff4433,
    accent: 0xf2543f,
    second: 0x3f86c9,
    roof: 0x35558a,
    rough: 0x35855c,
    pool: 0x2a8fd8,
    lamps: 0.15,
    walled: false,
  },
  terrain: { drop: 0.13, cliff: 0.55, margin: [0.2, 2.1], kind: 'boardwalk' },
  weather: {
    hour: 17,
    sunHeading: 240,
    clouds: 0.45,
    aurora: 0,
    fogNear: 14,
    fogFar: 170,
    ground: 0xc4c8bc,
  },
  sea: 0x1f93ad,
  grow,
};
