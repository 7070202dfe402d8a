import { ball, beam, block, column, type PropSolid } from '#sim/flyer/world/solids.ts';
import { CANYON_KINDS } from './canyon.ts';
import { type PropKind, pierced } from './kind.ts';

/** The crown is wider than the trunk, and starts at its top. */
function trunk(width: number, height: number): PropSolid[] {
  return [
    column('foot', 0, 0, height * 0.12, width / 2),
    column('trunk', 0, height * 0.12, height, width * 0.42),
    ball('crown', [0, height + width * 0.7, 0], width),
  ];
}

export const FOREST_KINDS = {
  trunk: { variants: 3, solids: ({ size }) => trunk(size.x, size.y) },
  /** A root that loops out of the ground, in the shape of an arch. */
  root: { variants: 2, solids: CANYON_KINDS.arch.solids },
  /** One length of a hollow log. */
  log: { variants: 2, solids: pierced },
  /** A trunk with a deck size.x across at hole.top, and a hut on the deck. */
  treeHouse: {
    variants: 2,
    solids: ({ size: { x, y }, hole }) => [
      ...trunk(x / 2, y),
      column('deck', 0, hole.top - 0.6, hole.top, x / 2),
      block('hut', 0, hole.top, hole.top + 4, x * 0.62, x * 0.62),
    ],
  },
  /** Planks that sag to hole.top in the middle, between two trunks size.x apart. */
  ropeBridge: {
    variants: 1,
    solids: ({ size: { x, y, z }, hole }) =>
      [-1, 1].flatMap((side) => [
        beam('planks', [0, hole.top + 0.3, 0], [(side * x) / 2, hole.top + 2.3, 0], 0.6, z),
        column('trunk', (side * x) / 2, 0, y, 2.2),
      ]),
  },
} as const satisfies Record<string, PropKind>;
