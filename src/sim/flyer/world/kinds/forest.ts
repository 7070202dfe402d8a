import { cos, sin } from '#sim/core/trig.ts';
import { ball, beam, block, column, type PropSolid, type XyzTuple } from '#sim/flyer/world/solids.ts';
import { CANYON_KINDS } from './canyon.ts';
import type { PropForm, PropKind } from './kind.ts';

/** The crown is wider than the trunk, and starts at its top. */
function trunk(width: number, height: number): PropSolid[] {
  return [
    column('foot', 0, 0, height * 0.12, width / 2),
    column('trunk', 0, height * 0.12, height, width * 0.42),
    ball('crown', [0, height + width * 0.7, 0], width),
  ];
}

const STAVES = 10;

/** The round hollow of a log, which reaches from under the ground to hole.top, and the thickness of its wall. */
export function logBore({ size, hole }: PropForm): { middle: number; radius: number; wall: number } {
  const radius = Math.max(hole.width / 2 + 0.6, hole.top * 0.55);
  return { middle: hole.top - radius, radius, wall: size.y - hole.top };
}

/** Staves round the hollow, as a barrel has. The lowest would be under the ground. */
function log(form: PropForm): PropSolid[] {
  const { middle, radius, wall } = logBore(form);
  const step = (2 * Math.PI) / STAVES;
  const reach = (radius + wall / 2) / cos(step / 2);
  const joint = (index: number): XyzTuple => {
    const angle = (index + 0.5) * step;
    return [reach * sin(angle), middle - reach * cos(angle), 0];
  };
  return Array.from({ length: STAVES - 1 }, (_, index) =>
    beam('stave', joint(index), joint(index + 1), wall, form.size.z),
  );
}

export const FOREST_KINDS = {
  trunk: { variants: 3, solids: ({ size }) => trunk(size.x, size.y) },
  /** A root that loops out of the ground, in the shape of an arch. */
  root: { variants: 2, solids: CANYON_KINDS.arch.solids },
  /** One length of a hollow log. */
  log: { variants: 2, solids: log },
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
