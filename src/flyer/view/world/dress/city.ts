import {
  CHARCOAL,
  CORAL,
  CREAM,
  LAMP_YELLOW,
  LAWN,
  NAVY,
  OFF_WHITE,
  RED,
  SKY_BLUE,
  STEEL_GREY,
  TEAL,
  TERRACOTTA,
  YELLOW,
} from '#flyer/view/palette.ts';
import type { Mason } from '#flyer/view/world/mason.ts';
import {
  block,
  lathe,
  loft,
  onSolid,
  plain,
  rectangle,
  SIDES,
  slab,
  strut,
} from '#flyer/view/world/shapes.ts';
import type { Triple } from '#platform/render/model.ts';
import type { Solid } from '#sim/flyer/index.ts';
import { BOLD_WALLS, storeys, WINDOWS } from './buildings.ts';
import { bottomOf, type Dressing, type Subject, topOf } from './dressing.ts';
import { clutter } from './roofs.ts';
import { beacon, hazardBand, plinth } from './trimmings.ts';

/** A bright frame round the way through, just outside its edges. */
function portal(mason: Mason, { hole, size }: Subject, colour: number): void {
  const coat = { colour, glow: 0.25, lamp: 1 };
  const [depth, bottom] = [size.z + 0.5, Math.max(0, hole.bottom)];
  for (const side of SIDES)
    block(mason, [side * (hole.width / 2 + 0.45), bottom, 0], [1, hole.top - bottom, depth], coat);
  slab(mason, [0, hole.top - 0.05, 0], [hole.width + 1.9, 1, depth], 0.1, coat);
  if (bottom > 1) block(mason, [0, bottom - 0.95, 0], [hole.width + 1.9, 1, depth], coat);
}

export const gatehouse: Dressing = (mason, subject) => {
  const { solids, size, variant } = subject;
  const wall = { colour: mason.pick(BOLD_WALLS), windows: variant === 0 ? WINDOWS.flats : WINDOWS.ribbon };
  for (const solid of solids) onSolid(mason, solid, (foot, whole) => block(mason, foot, whole, wall, CREAM));
  slab(mason, [0, size.y - 0.6, 0], [size.x + 0.8, 1, size.z + 0.8], 0.25, CREAM, TERRACOTTA);
  portal(mason, subject, YELLOW);
  plinth(mason, 0, size.x, size.z);
  clutter(mason, size.y + 0.4, size.x, size.z, false);
};

export const arcade: Dressing = (mason, { solids, size, hole }) => {
  for (const solid of solids)
    if (solid.part === 'side')
      onSolid(mason, solid, (foot, whole) =>
        block(mason, foot, whole, { colour: 0xf0b070, windows: WINDOWS.shop }, CREAM),
      );
    else plain(mason, solid, (band) => ({ colour: band === 0 ? CREAM : TEAL, glow: 0.12 }));
  const front = size.z / 2;
  hazardBand(mason, -hole.width / 2, hole.width / 2, hole.top + 0.2, front + 0.05);
  const light = { colour: LAMP_YELLOW, glow: 1.6 };
  slab(mason, [0, hole.top - 0.12, 0], [hole.width, 0.3, 0.8], 0.05, light);
  for (const side of SIDES) {
    block(mason, [side * (hole.width / 2), 0, 0], [0.24, hole.top, 0.8], light);
    block(
      mason,
      [(side * (size.x + hole.width)) / 4, 0, front - 0.6],
      [2.3, size.y + 0.3, 1.6],
      CORAL,
      CREAM,
    );
  }
  loft(mason, [rectangle([0, size.y, 0], 5, front), rectangle([0, size.y + 0.5, 0], 0.1, front)], SKY_BLUE);
};

export const skybridge: Dressing = (mason, { solids, variant }) => {
  const colour = BOLD_WALLS[variant]!;
  for (const solid of solids.slice(1)) storeys(mason, solid, { colour, windows: WINDOWS.piers }, TERRACOTTA);
  onSolid(mason, solids[0]!, ([, y], [width, height, depth]) => {
    block(mason, [0, y + 0.9, 0], [width, height - 1.6, depth - 0.3], {
      colour,
      windows: { ...WINDOWS.flats, bay: 2.6, storey: 2.4 },
    });
    slab(mason, [0, y, 0], [width, 1.1, depth + 0.2], 0.1, colour);
    slab(mason, [0, y + height - 0.8, 0], [width, 0.8, depth + 0.2], 0.25, colour, CREAM);
    block(mason, [0, y + height, 0], [width - 2, 0.12, depth - 2], LAWN);
    hazardBand(mason, -width / 2, width / 2, y + 0.1, depth / 2 + 0.15);
  });
};

export const chimney: Dressing = (mason, { solids, size, variant }) => {
  const [base, stack, lip] = solids as [Solid, Solid, Solid];
  const stripes = variant === 0 ? [RED, OFF_WHITE] : [TERRACOTTA, TERRACOTTA, CREAM];
  plinth(mason, 0, size.x, size.x);
  plain(mason, base, (band) => (band < 2 ? 0xb9573a : CREAM));
  plain(mason, stack, (band) => stripes[band % stripes.length]!, 7);
  plain(mason, lip, (band) => (band < 2 ? NAVY : CHARCOAL));
  beacon(mason, [0, size.y - 0.5, lip.half.x]);
};

export const waterTower: Dressing = (mason, { solids, size, variant }) => {
  const [stem, tank] = solids as [Solid, Solid];
  const colour = variant === 0 ? TEAL : CORAL;
  const radius = tank.half.x;
  plinth(mason, 0, size.x / 2, size.x / 2);
  plain(mason, stem, (band) => (band % 2 === 0 ? colour : OFF_WHITE), 5);
  plain(mason, tank, (band, side) =>
    (band === 3 || band === 4) && (band + side) % 2 === 0 ? OFF_WHITE : colour,
  );
  lathe(
    mason,
    [0, topOf(stem) - 2, 0],
    [
      [stem.half.x, 0],
      [radius * 0.6, 2.2],
    ],
    12,
    OFF_WHITE,
  );
  beacon(mason, [0, size.y + 0.2, 0]);
};

/** Four chords and their zigzag braces, along a box's longest side. */
function lattice(mason: Mason, solid: Solid, colour: number): void {
  const { x, y, z } = solid.half;
  const [length, width] = [Math.max(x, y), Math.min(x, y)];
  const bays = Math.ceil(length / (1.3 * width));
  const corners = rectangle([0, 0, 0], 2 * width - 0.3, 2 * z - 0.3);
  const at = (corner: number, bay: number): Triple => {
    const [across, , along] = corners[corner % 4]!;
    const run = length * ((2 * bay) / bays - 1);
    return x > y ? [run, across, along] : [across, run, along];
  };
  mason.within(solid, () => {
    for (let corner = 0; corner < 4; corner++) strut(mason, at(corner, 0), at(corner, bays), 0.4, colour);
    for (let bay = 0; bay < bays; bay++)
      for (const face of [0, 2]) {
        const lean = (bay + face / 2) % 2;
        strut(mason, at(face + lean, bay), at(face + 1 - lean, bay + 1), 0.3, colour);
      }
  });
}

export const crane: Dressing = (mason, { solids, variant }) => {
  const colour = variant === 0 ? YELLOW : 0xff8a2a;
  plinth(mason, 0, 3, 3);
  for (const solid of solids) {
    if (solid.part === 'mast' || solid.part === 'jib') lattice(mason, solid, colour);
    else plain(mason, solid, { weight: STEEL_GREY, cab: OFF_WHITE }[solid.part] ?? NAVY);
    if (solid.part === 'mast') beacon(mason, [0, topOf(solid) + 0.3, 0]);
    if (solid.part === 'cab')
      block(mason, [solid.position.x + 0.2, bottomOf(solid) + 1, 0], [1.9, 1, 2.3], NAVY);
  }
};
