// Journey's rare sights. Each is of one size, and at most 32 m across.
import { cos, sin } from '#sim/core/trig.ts';
import {
  ball,
  barrel,
  beam,
  block,
  box,
  column,
  type PropSolid,
  type XyzTuple,
} from '#sim/flyer/world/solids.ts';
import type { PropKind } from './kind.ts';

function legs(apart: number, height: number, width: number): PropSolid[] {
  return [-1, 1].map((side) => block('leg', (side * apart) / 2, 0, height, width, width));
}

/** An upright ring of twelve beams, whose middle is at the height `y`. */
function hoop(part: string, y: number, radius: number, thickness: number): PropSolid[] {
  const at = (step: number): XyzTuple => [
    radius * sin((step * Math.PI) / 6),
    y + radius * cos((step * Math.PI) / 6),
    0,
  ];
  return Array.from({ length: 12 }, (_, step) => beam(part, at(step), at(step + 1), thickness, thickness));
}

const SHAPES = {
  ferrisWheel: () => [
    ...[-8, 8].map((x) => beam('leg', [x, 0, 0], [0, 21, 0], 1, 4.4)),
    barrel('wheel', [0, 21, 0], 16, 3),
  ],
  clockTower: () => [
    block('tower', 0, 0, 30, 11, 11),
    block('clock', 0, 30, 42, 13, 13),
    column('spire', 0, 42, 56, 2.5),
  ],
  cliffPalace: () => [
    block('back', 8, 0, 34, 8, 30),
    block('overhang', 0, 26, 34, 24, 30),
    block('houses', -2, 0, 11, 12, 24),
    beam('haunch', [6, 21, 0], [-7, 28, 0], 5, 28),
    block('crown', 2, 34, 39, 18, 24),
    block('crown', 5, 39, 45, 10, 16),
  ],
  fossil: () => [
    ...[-12, -4, 4, 12].flatMap((z) =>
      [-1, 1].map((side) => beam('rib', [side * 10, 0, z], [0, 17, z], 1.4, 1.4)),
    ),
    barrel('spine', [0, 17, 0], 1.3, 34),
    ball('skull', [0, 6, 22], 6),
    ...[-1, 1].map((side) => beam('horn', [side * 2.5, 10, 25], [side * 4, 15, 25], 0.8, 0.8)),
  ],
  shipwreck: () => [
    box('hull', [0, 4, 0], [12, 10, 40], 0.3),
    beam('mast', [0, 6, -6], [8, 32, -6], 1, 1),
    beam('mast', [0, 6, 8], [5, 22, 8], 1, 1),
    box('sail', [5.5, 24, -5], [14, 10, 1], 0.3),
    box('sail', [3.5, 17.5, 9], [10, 6, 1], 0.3),
  ],
  whale: () => [
    beam('body', [-5, 0, 0], [5, 22, 0], 9, 9),
    ball('head', [5, 22, 0], 4.8),
    beam('flipper', [-1, 14, 0], [-11, 19, 0], 2.4, 1.2),
    beam('flipper', [5, 13, 0], [12, 6, 0], 2.4, 1.2),
  ],
  observatory: () => [
    column('rock', 0, 0, 20, 12),
    column('drum', 0, 20, 28, 8),
    ball('dome', [0, 28, 0], 8),
    beam('telescope', [0, 28, 0], [10, 38, 0], 3, 3),
  ],
  frozenMammoth: () => [block('ice', 0, 0, 22, 20, 28)],
  elderTree: () => [
    column('foot', 0, 0, 10, 12),
    column('trunk', 0, 10, 62, 8),
    ball('crown', [0, 70, 0], 12),
  ],
  stoneStag: () => [
    ...legs(12, 14, 3),
    block('body', 0, 14, 23, 18, 7),
    block('head', -8, 23, 32, 5, 5),
    block('antlers', -8, 32, 42, 12, 2),
  ],
  skyCastle: () => [
    column('island', 0, 7, 10, 4),
    column('island', 0, 10, 14, 8),
    column('island', 0, 14, 18, 12),
    block('keep', 0, 18, 32, 13, 13),
    column('turret', 0, 32, 49, 3.5),
    ...[-6.5, 6.5].flatMap((x) => [-6.5, 6.5].map((z) => column('turret', x, 18, z > 0 ? 36 : 42, 2.2, z))),
  ],
  orrery: () => [
    column('base', 0, 0, 4, 5),
    column('stem', 0, 0, 25, 1.5),
    column('orbits', 0, 17, 18, 12),
    ball('sun', [0, 29, 0], 4.5),
    ball('planet', [-8, 22, 6], 2.2),
    ball('planet', [4, 21, 8], 1.4),
    ball('planet', [8.5, 24.5, 4], 2.6),
    ball('planet', [-6, 36, -4], 1.8),
    ball('planet', [5.5, 37, -5], 1.3),
    ...hoop('meridian', 29, 11.3, 1.2),
  ],
} as const satisfies Record<string, () => PropSolid[]>;

export type LandmarkName = keyof typeof SHAPES;

/** A landmark's `variant` is its place here. */
export const LANDMARK_NAMES = Object.keys(SHAPES) as LandmarkName[];

export const LANDMARK_KIND: PropKind = {
  variants: LANDMARK_NAMES.length,
  solids: ({ variant }) => SHAPES[LANDMARK_NAMES[variant]!](),
};
