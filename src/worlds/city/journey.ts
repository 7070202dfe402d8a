// What is downloaded when a journey nears the city: its three quarters, their squares, and its landmarks.

import { PASTELS, PAVING, TERRACOTTA } from '#flyer/view/palette.ts';
import { WINDOWS } from '#flyer/view/scenery/windows.ts';
import type { PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { cityTower } from './buildings.ts';
import { clockTower, ferrisWheel } from './landmarks.ts';
import { addBarge, addPlots, parkTree } from './squares.ts';
import { addTownHouse, gateposts, type Quarter, terracedHill } from './terraces.ts';
import { CITY_WORLD } from './world.ts';

const DOWNTOWN: Quarter = {
  walls: PASTELS,
  tiles: [TERRACOTTA, TERRACOTTA, 0xb94a38, 0x4f7fa8],
  stone: 0xd08a62,
  foliage: [0x2f8f3c, 0x4fa845, 0x6fb83a, 0xf08fb0],
};

const CANAL_TOWN: Quarter = {
  walls: [0xe8e8e0, 0xe8e8e0, 0xd4e0e8, 0x5c9cdc, 0x2c64b8],
  tiles: [0x1c4ca8, 0x2878c8],
  stone: 0xc4c8cc,
  foliage: [0xf08fb0, 0xe8609c, 0x2f8f3c],
};

const OLD_TOWN: Quarter = {
  walls: [0x9c4028, 0xb05c34, 0x70382c, 0xc08444, 0x843c40],
  tiles: [0x384054, 0x2c6c64],
  stone: 0x84644c,
  foliage: [0xe8862c, 0xd8482c, 0xe8b42c],
};

function quarterLook(
  quarter: Quarter,
  floor: number[],
  hills: number[],
): Pick<JourneyLook, 'rock' | 'land' | 'propOverrides'> {
  const restyled = { walls: quarter.walls, roof: quarter.tiles[0]!, windows: WINDOWS.flats };
  return {
    rock: { beds: [quarter.stone, floor[0]!, quarter.stone], top: hills[0]! },
    land: {
      floor,
      hills: { shape: 'terraced', height: 60, colours: hills },
      cover(builder, height) {
        if (builder.chance(0.85 - 0.5 * height))
          addTownHouse(builder, [0, -4, 0], [builder.between(9, 15), builder.between(11, 17), 9], quarter);
        else builder.ellipsoid([5, 6, 5], { at: [0, 4, 0], colour: builder.pick(quarter.foliage), sides: 6 });
      },
    },
    propOverrides: {
      ...CITY_WORLD.propOverrides,
      tower: (builder, prop) => cityTower(builder, prop, quarter === DOWNTOWN ? undefined : restyled),
      cliff: (builder, prop) => terracedHill(builder, prop, quarter),
      parkTree: (builder, prop) => parkTree(builder, prop, quarter.foliage),
    },
  };
}

const [path, lawn, pavement, road, ...outskirts] = CITY_WORLD.ground;
const CANAL_EDGE = 12;

const LOOK: JourneyLook = {
  ...CITY_WORLD,
  ...quarterLook(DOWNTOWN, [0xc8b89c, 0xb8a88c, 0xd0c0a4], [0x86b868, 0x5f9e58, 0x3f8050]),
  verge(builder, site) {
    CITY_WORLD.verge(builder, site);
    addPlots(builder, site);
  },
  regions: [
    {
      ...quarterLook(CANAL_TOWN, [0xb4b8bc, 0xa4acb4, 0xc0c0bc], [0x9cb868, 0x6c9c60, 0x4c8060]),
      ground: [
        { edge: 7, y: 0, colour: 0x0c64a8 },
        { edge: CANAL_EDGE, y: 0, colour: 0x1884b8 },
        { edge: CANAL_EDGE + 0.8, y: 0, colour: 0x283c5c },
        { edge: road.edge, y: 0, colour: PAVING },
        ...outskirts,
      ],
      verge(builder, site) {
        // The street's lamps and trees stay, and there is no room for its cars and flower beds.
        CITY_WORLD.verge(builder, { ...site, isFree: () => false });
        const x = site.side * builder.between(3, CANAL_EDGE - 2);
        if (site.isFree(x) && builder.chance(0.4)) addBarge(builder, x);
        addPlots(builder, site);
      },
    },
    {
      ...quarterLook(OLD_TOWN, [0x8c7460, 0xa07c4c, 0x7c685c], [0xb8943c, 0xb86c2c, 0x8c482c]),
      ground: [
        { ...path, colour: 0x9c6c4c },
        { ...lawn, colour: 0xc8902c },
        { ...pavement, colour: 0xa8947c },
        { ...road, colour: 0x4c4048 },
        ...outskirts,
      ],
    },
  ],
};

const PROPS: Partial<PropModels> = {
  ...LOOK.propOverrides,
  needle: gateposts,
  landmark: (builder, prop) =>
    (LANDMARK_NAMES[prop.variant] === 'clockTower' ? clockTower : ferrisWheel)(builder, prop),
};

export { LOOK as look, PROPS as props };
