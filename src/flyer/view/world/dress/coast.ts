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
import { crag, STONES } from '#flyer/view/world/crag.ts';
import type { Coat } from '#flyer/view/world/mason.ts';
import {
  block,
  cap,
  lathe,
  loft,
  type Outline,
  onSolid,
  plain,
  SIDES,
  slab,
} from '#flyer/view/world/shapes.ts';
import type { Triple } from '#platform/render/model.ts';
import type { Solid } from '#sim/flyer/index.ts';
import { WINDOWS } from './buildings.ts';
import { bottomOf, type Dressing, topOf } from './dressing.ts';
import { beacon, gleam, hazardBand, lamp, plinth, surf } from './trimmings.ts';

function floodlit(colour: number, light = 0.3): Coat {
  return { colour, lamp: light };
}

export const lighthouse: Dressing = (mason, { solids, variant, size }) => {
  const colour = variant === 0 ? RED : NAVY;
  surf(mason, [0, 0, 0], size.x / 2);
  gleam(mason, 0, size.x, 7);
  for (const solid of solids)
    if (solid.part === 'rock') crag(mason, solid, { stone: STONES.coast, proud: 1, sunk: 0, facet: 3 });
    else if (solid.part === 'tower')
      plain(mason, solid, (band) => floodlit(band % 2 ? OFF_WHITE : colour, 0.45), 4);
    else if (solid.part === 'lamp') {
      plain(mason, solid, (_, side) =>
        side % 4 === 3 ? CHARCOAL : { colour: LAMP_YELLOW, glow: 0.5, lamp: 3 },
      );
      mason.halo([0, solid.position.y, 0], 11, LAMP_YELLOW);
      mason.flare([0, solid.position.y, 0], 60, 3, LAMP_YELLOW);
    } else plain(mason, solid, floodlit(solid.part === 'dome' ? colour : CHARCOAL));
};

export const bridge: Dressing = (mason, { solids, size, hole }) => {
  const front = size.z / 2;
  for (const solid of solids) {
    const { part, position, half } = solid;
    if (part === 'cable') plain(mason, solid, floodlit(LAMP_YELLOW, 1.4));
    else
      plain(mason, solid, (band) =>
        floodlit(part === 'pier' ? STEEL_GREY : part === 'deck' && band > 0 ? NAVY : CORAL),
      );
    if (part === 'pylon') {
      beacon(mason, [position.x, topOf(solid) + 0.4, half.z - 1]);
      for (let y = 6; y < size.y; y += 9)
        block(mason, [position.x, y, 0], [2.8, 0.8, size.z + 1.3], floodlit(CREAM));
    }
    if (bottomOf(solid) < 0.5 && part !== 'cable')
      surf(mason, [position.x, 0, 0], half.x * 1.2, half.z * 1.2);
  }
  hazardBand(mason, -hole.width / 2, hole.width / 2, hole.top + 0.3, front + 0.05);
  for (let x = 4 - size.x / 2; x < size.x / 2; x += (size.x - 8) / 14) {
    lamp(mason, [x, hole.top + 1.9, front - 0.3], 0.32);
    gleam(mason, x, front, 2.2);
  }
};

export const turbine: Dressing = (mason, { solids, size }) => {
  for (const solid of solids)
    plain(
      mason,
      solid,
      (band) => floodlit(solid.part === 'footing' ? YELLOW : band === 2 ? RED : OFF_WHITE, 0.4),
      solid.part === 'mast' ? 7 : 1,
    );
  surf(mason, [0, 0, 0], 1.4);
  beacon(mason, [0, size.y + 1.4, -1]);
  gleam(mason, 0, 0, 2.4, OFF_WHITE);
};

/** From above: square at the stern, and round at the bow. */
function hullOutline({ x, z }: { x: number; z: number }, y: number, out: number): Outline {
  const radius = x / 2 + out;
  const bow = Array.from({ length: 7 }, (_, step): Triple => {
    const angle = (step * Math.PI) / 6;
    return [radius * Math.cos(angle), y, (x - z) / 2 - (radius + 0.3) * Math.sin(angle)];
  });
  return [[-radius, y, z / 2], [radius, y, z / 2], ...bow];
}

export const ship: Dressing = (mason, { solids, size, variant, rank }) => {
  const [hull, , cargo, house, mast] = solids as [Solid, Solid, Solid, Solid, Solid];
  const deck = topOf(hull);
  const coats = [RED, [NAVY, TEAL, 0x2c6fc0][variant]!, OFF_WHITE].map((colour) => floodlit(colour));
  const levels = [-1, deck * 0.25, deck * 0.82, deck].map((y, level) => hullOutline(size, y, level * 0.1));
  loft(mason, levels, (band) => coats[band]!);
  cap(mason, levels[3]!, floodlit(WOOD));
  surf(mason, [0, 0, 0], size.x * 0.6, size.z * 0.56);
  onSolid(mason, cargo, ([, y], [width, height, depth]) => {
    const [columns, tiers, rows] = rank === 'way' ? [4, 2, 3] : [2, 1, 3];
    const box: Triple = [width / columns - 0.15, height / tiers - 0.05, depth / rows - 0.3];
    for (let index = 0; index < columns * tiers * rows; index++) {
      const [column, row] = [index % columns, Math.floor(index / columns) % rows];
      const tier = Math.floor(index / columns / rows);
      const foot: Triple = [
        width * ((column + 0.5) / columns - 0.5),
        y + (tier * height) / tiers,
        depth * ((row + 0.5) / rows - 0.5),
      ];
      block(mason, foot, box, floodlit(mason.pick(BRIGHTS), 0.35));
    }
  });
  onSolid(mason, house, (foot, [width, height, depth]) => {
    block(mason, foot, [width, height, depth], {
      colour: OFF_WHITE,
      windows: { ...WINDOWS.flats, bay: 2, storey: 2.5 },
    });
    slab(mason, [0, height / 2 - 0.4, 0], [width + 0.8, 0.6, depth + 0.8], 0.15, floodlit(CORAL));
  });
  plain(mason, mast, floodlit(YELLOW));
  lamp(mason, [0, size.y, mast.position.z], 0.45, OFF_WHITE);
  for (const side of SIDES) {
    for (const along of [-0.3, -0.05, 0.2, 0.47])
      lamp(mason, [(side * size.x) / 2, deck + 0.4, along * size.z], 0.28);
    lamp(mason, [side * size.x * 0.42, topOf(house), house.position.z], 0.4, side < 0 ? RED : 0x40ff80);
    mason.pool([side * size.x * 0.7, 0, 0], 7, size.z * 0.8, LAMP_YELLOW, 0.35);
  }
};

export const windsock: Dressing = (mason, { solids, size }) => {
  plain(mason, solids[0]!, floodlit(OFF_WHITE, 0.5));
  plinth(mason, 0, 0.4, 0.4);
  const cone = Array.from({ length: 6 }, (_, band) => [0.85 - 0.06 * band, (size.x * band) / 5] as const);
  mason.at([0, size.y - 0.6, 0], [0, 0, -Math.PI / 2], () =>
    lathe(mason, [0, 0, 0], [[0, 0], ...cone, [0, size.x]], 8, (band) =>
      floodlit(band % 2 ? 0xff7a1f : OFF_WHITE, 0.8),
    ),
  );
  lamp(mason, [0, size.y + 0.5, 0], 0.25);
};
