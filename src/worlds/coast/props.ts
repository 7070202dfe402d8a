// The coast's props. They are passed by night, so each is floodlit.

import {
  BRIGHTS,
  CHARCOAL,
  CORAL,
  CREAM,
  LAMP_YELLOW,
  NAVY,
  OFF_WHITE,
  RED,
  STEEL_GREY,
  TEAL,
  WOOD,
  YELLOW,
} from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addBeacon, addGleam, addHazardBand, addLamp, addSurf } from '#flyer/view/scenery/details.ts';
import { bareRock, carveRock, toppedRock } from '#flyer/view/scenery/rock.ts';
import { bottomOf, onSolid, plainSolid, topOf } from '#flyer/view/scenery/solids.ts';
import { WINDOWS, windowedWall } from '#flyer/view/scenery/windows.ts';
import type { PropModels, StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock, addCap, addSlab, addWalls, type EdgeLoop } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import { floodlit } from '#worlds/flyer-parts/markers.ts';

function* lighthouse(builder: ChunkBuilder, { solids, variant, size, world }: StaticProp): BuildSteps {
  const colour = variant === 0 ? RED : NAVY;
  addSurf(builder, [0, 0, 0], size.x / 2);
  addGleam(builder, 0, size.x, 7);
  yield;
  for (const solid of solids)
    if (solid.part === 'rock')
      yield* carveRock(builder, solid, { colours: world.rock, proud: 1, sunk: 0, facet: 3 });
    else if (solid.part === 'tower')
      yield* plainSolid(builder, solid, (band) => floodlit(band % 2 ? OFF_WHITE : colour, 0.45), 4);
    else if (solid.part === 'lamp') {
      yield* plainSolid(builder, solid, (_, side) =>
        side % 4 === 3 ? CHARCOAL : { colour: LAMP_YELLOW, channels: { glow: 0.5, nightGlow: 3 } },
      );
      builder.halo([0, solid.position.y, 0], 11, LAMP_YELLOW);
      builder.lightBeam([0, solid.position.y, 0], 60, 3, LAMP_YELLOW);
    } else yield* plainSolid(builder, solid, floodlit(solid.part === 'dome' ? colour : CHARCOAL));
}

function* bridge(builder: ChunkBuilder, { solids, size, hole }: StaticProp): BuildSteps {
  const front = size.z / 2;
  for (const solid of solids) {
    const { part, position, half } = solid;
    if (part === 'cable') yield* plainSolid(builder, solid, floodlit(LAMP_YELLOW, 1.4));
    else
      yield* plainSolid(builder, solid, (band) =>
        floodlit(part === 'pier' ? STEEL_GREY : part === 'deck' && band > 0 ? NAVY : CORAL),
      );
    if (part === 'pylon') {
      addBeacon(builder, [position.x, topOf(solid) + 0.4, half.z - 1]);
      for (let y = 6; y < size.y; y += 9)
        addBlock(builder, [position.x, y, 0], [2.8, 0.8, size.z + 1.3], floodlit(CREAM));
      yield;
    }
    if (bottomOf(solid) < 0.5 && part !== 'cable')
      addSurf(builder, [position.x, 0, 0], half.x * 1.2, half.z * 1.2);
    yield;
  }
  addHazardBand(builder, -hole.width / 2, hole.width / 2, hole.top + 0.3, front + 0.05);
  for (let x = 4 - size.x / 2; x < size.x / 2; x += (size.x - 8) / 14) {
    addLamp(builder, [x, hole.top + 1.9, front - 0.3], 0.32);
    addGleam(builder, x, front, 2.2);
    yield;
  }
}

function* turbine(builder: ChunkBuilder, { solids, size }: StaticProp): BuildSteps {
  for (const solid of solids)
    yield* plainSolid(
      builder,
      solid,
      (band) => floodlit(solid.part === 'footing' ? YELLOW : band === 2 ? RED : OFF_WHITE, 0.4),
      solid.part === 'mast' ? 7 : 1,
    );
  addSurf(builder, [0, 0, 0], 1.4);
  addBeacon(builder, [0, size.y + 1.4, -1]);
  addGleam(builder, 0, 0, 2.4, OFF_WHITE);
}

/** From above: square at the stern, and round at the bow. */
function hullLoop({ x, z }: { x: number; z: number }, y: number, out: number): EdgeLoop {
  const radius = x / 2 + out;
  const bow = Array.from({ length: 7 }, (_, step): Triple => {
    const angle = (step * Math.PI) / 6;
    return [radius * Math.cos(angle), y, (x - z) / 2 - (radius + 0.3) * Math.sin(angle)];
  });
  return [[-radius, y, z / 2], [radius, y, z / 2], ...bow];
}

function* containers(builder: ChunkBuilder, { half }: PropSolid, [columns, tiers, rows]: Triple): BuildSteps {
  const [width, height, depth] = [(2 * half.x) / columns, (2 * half.y) / tiers, (2 * half.z) / rows];
  for (let tier = 0; tier < tiers; tier++)
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const foot: Triple = [
          (column + 0.5) * width - half.x,
          tier * height - half.y,
          (row + 0.5) * depth - half.z,
        ];
        addBlock(
          builder,
          foot,
          [width - 0.15, height - 0.05, depth - 0.3],
          floodlit(builder.pick(BRIGHTS), 0.35),
        );
      }
      yield;
    }
}

function* ship(builder: ChunkBuilder, { solids, size, variant, zone }: StaticProp): BuildSteps {
  const [hull, , cargo, house, mast] = solids as [PropSolid, PropSolid, PropSolid, PropSolid, PropSolid];
  const deck = topOf(hull);
  const styles = [RED, [NAVY, TEAL, 0x2c6fc0][variant]!, OFF_WHITE].map((colour) => floodlit(colour));
  const levels = [-1, deck * 0.25, deck * 0.82, deck].map((y, level) => hullLoop(size, y, level * 0.1));
  addWalls(builder, levels, (band) => styles[band]!);
  addCap(builder, levels[3]!, floodlit(WOOD));
  yield;
  addSurf(builder, [0, 0, 0], size.x * 0.6, size.z * 0.56);
  yield* builder.stepsWithin(cargo, containers(builder, cargo, zone === 'obstacle' ? [4, 2, 3] : [2, 1, 3]));
  onSolid(builder, house, (foot, [width, height, depth]) => {
    addBlock(
      builder,
      foot,
      [width, height, depth],
      windowedWall(OFF_WHITE, { ...WINDOWS.flats, bay: 2, storey: 2.5 }),
    );
    addSlab(builder, [0, height / 2 - 0.4, 0], [width + 0.8, 0.6, depth + 0.8], 0.15, floodlit(CORAL));
  });
  yield* plainSolid(builder, mast, floodlit(YELLOW));
  addLamp(builder, [0, size.y, mast.position.z], 0.45, OFF_WHITE);
  for (const side of SIDE_SIGNS) {
    for (const along of [-0.3, -0.05, 0.2, 0.47])
      addLamp(builder, [(side * size.x) / 2, deck + 0.4, along * size.z], 0.28);
    addLamp(builder, [side * size.x * 0.42, topOf(house), house.position.z], 0.4, side < 0 ? RED : 0x40ff80);
    builder.lightPool([side * size.x * 0.7, 0, 0], 7, size.z * 0.8, LAMP_YELLOW, 0.35);
    yield;
  }
}

/** A rock arch with lamps round its opening. */
export function* seaArch(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const { hole, size } = prop;
  const front = size.z / 2 + 0.9;
  yield* bareRock(builder, prop);
  for (const side of SIDE_SIGNS) addLamp(builder, [side * (hole.width / 2 + 1), hole.top / 2, front], 0.4);
  addLamp(builder, [0, hole.top + 1.2, front], 0.4);
}

export const COAST_PROPS = {
  seaStack: toppedRock,
  lighthouse,
  bridge,
  turbine,
  ship,
} satisfies Partial<PropModels>;
