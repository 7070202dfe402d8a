import {
  BRIGHTS,
  CREAM,
  LAWN,
  NAVY,
  OFF_WHITE,
  SKY_BLUE,
  STEEL_GREY,
  TERRACOTTA,
  WOOD,
  YELLOW,
} from '#flyer/view/palette.ts';
import type { Mason } from '#flyer/view/world/mason.ts';
import { block, cap, circle, lathe, loft, rectangle, SIDES, strut } from '#flyer/view/world/shapes.ts';
import type { Triple } from '#platform/render/model.ts';
import { beacon, tree } from './trimmings.ts';

type Clutter = (mason: Mason, foot: Triple) => void;

const waterTank: Clutter = (mason, foot) => {
  block(mason, foot, [2, 1.6, 2], NAVY);
  const profile = [
    [0, 1.6],
    [1.7, 1.6],
    [1.7, 4.4],
    [2, 4.4],
    [0, 5.8],
  ] as const;
  lathe(mason, foot, profile, 8, (band) => (band < 2 ? WOOD : TERRACOTTA));
};

const coolers: Clutter = (mason, [x, y, z]) => {
  for (const side of SIDES) {
    block(mason, [x + side * 1.1, y, z], [1.8, 1.5, 2.4], STEEL_GREY, OFF_WHITE);
    cap(mason, circle([x + side * 1.1, y + 1.56, z], 0.7, 6), NAVY);
  }
};

const stairHead: Clutter = (mason, [x, y, z]) => {
  block(mason, [x, y, z], [3.4, 2.8, 3], CREAM);
  block(mason, [x, y + 2.8, z], [4, 0.4, 3.6], TERRACOTTA);
  block(mason, [x, y, z + 1.5], [1.2, 2.1, 0.15], NAVY);
};

const aerial: Clutter = (mason, [x, y, z]) => {
  const foot: Triple = [x, y, z];
  lathe(
    mason,
    foot,
    [
      [0.5, 0],
      [0.25, 3],
      [0.18, 6],
      [0.1, 9],
    ],
    4,
    (band) => (band === 1 ? OFF_WHITE : TERRACOTTA),
  );
  beacon(mason, [x, y + 9, z]);
};

const parasol: Clutter = (mason, foot) => {
  const colour = mason.pick(BRIGHTS);
  strut(mason, foot, [foot[0], foot[1] + 2.6, foot[2]], 0.15, OFF_WHITE);
  lathe(
    mason,
    foot,
    [
      [0, 2.5],
      [2.1, 2.4],
      [0, 3.3],
    ],
    8,
    (_, side) => (side % 2 === 0 ? colour : OFF_WHITE),
  );
};

const garden: Clutter = (mason, foot) => {
  block(mason, foot, [4, 0.5, 4], WOOD, LAWN);
  tree(mason, foot, 1.5);
};

const solarPanels: Clutter = (mason, [x, y, z]) => {
  for (const row of SIDES)
    loft(
      mason,
      [rectangle([x, y, z + row], 4, 1.7), rectangle([x, y + 0.45, z + row - 0.8], 4, 0.05)],
      0x2f55a8,
    );
};

const pool: Clutter = (mason, foot) => {
  block(mason, foot, [4.4, 0.25, 4.4], OFF_WHITE);
  block(mason, foot, [3.6, 0.32, 3.6], { colour: SKY_BLUE, glow: 0.2 });
};

const landingPad: Clutter = (mason, foot) => {
  lathe(
    mason,
    foot,
    [
      [2.2, 0],
      [2.2, 0.2],
      [1.7, 0.2],
      [0, 0.2],
    ],
    10,
    (band) => (band < 2 ? YELLOW : NAVY),
  );
};

const TALL = [waterTank, waterTank, coolers, stairHead, aerial, parasol, garden, garden];
/** A plane may skim these roofs, so nothing on them stands high enough to seem solid. */
const FLAT = [solarPanels, pool, landingPad];

/** Scatters things over a flat roof, one to a quarter. */
export function clutter(mason: Mason, y: number, width: number, depth: number, flat: boolean): void {
  const kinds = flat ? FLAT : TALL;
  if (Math.min(width, depth) < 11) {
    if (Math.min(width, depth) > 5) mason.pick(kinds)(mason, [0, y, 0]);
    return;
  }
  for (const across of SIDES)
    for (const along of SIDES)
      if (mason.chance(0.35 + 0.5 * mason.detail))
        mason.pick(kinds)(mason, [across * width * 0.24, y, along * depth * 0.24]);
}
