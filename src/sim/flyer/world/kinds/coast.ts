import { ball, barrel, beam, block, box, column, type PropSolid } from '#sim/flyer/world/solids.ts';
import { stacked } from './canyon.ts';
import type { PropForm, PropKind } from './kind.ts';

const STACKS = [
  [
    [0.2, 1],
    [0.65, 0.86],
    [1, 0.7],
  ],
  [
    [0.12, 0.85],
    [0.55, 1],
    [0.85, 0.8],
    [1, 0.5],
  ],
  [
    [0.4, 1],
    [1, 0.82],
  ],
] as const;

/** How far a turbine's hub stands before its mast, toward the oncoming plane. */
export const HUB_REACH = 2.6;

function bridge({ size: { x, y, z }, hole }: PropForm): PropSolid[] {
  const deck = hole.top + 1.6;
  const solids = [block('deck', 0, hole.top, deck, x, z)];
  for (const side of [-1, 1]) {
    const pylon = side * (hole.width / 2 + 1.25);
    solids.push(
      block('pylon', pylon, 0, y, 2.5, z + 1),
      block('pier', side * (x / 2 - 3), 0, hole.top, 6, z + 2),
    );
    for (const share of [0.4, 0.8])
      for (const reach of [-hole.width / 2, x / 2 - Math.abs(pylon)])
        solids.push(beam('cable', [pylon, y - 1, 0], [pylon + side * reach * share, deck, 0], 0.25, 0.25));
  }
  return solids;
}

export const COAST_KINDS = {
  seaStack: {
    variants: STACKS.length,
    solids: (form) => stacked('layer', STACKS[form.variant]!, form),
  },
  lighthouse: {
    variants: 2,
    solids: ({ size: { x, y } }) => [
      column('rock', 0, 0, 3, x / 2),
      column('tower', 0, 3, y * 0.5, x * 0.36),
      column('tower', 0, y * 0.5, y - 5.6, x * 0.3),
      column('gallery', 0, y - 5.6, y - 5, x * 0.42),
      column('lamp', 0, y - 5, y - x * 0.22, x * 0.22),
      ball('dome', [0, y - x * 0.22, 0], x * 0.22),
    ],
  },
  /** Cable-stayed: the deck's underside is at hole.top, and the pylons stand hole.width apart. */
  bridge: { variants: 1, solids: bridge },
  /** A mast with its hub at size.y. The blades are a `rotor`. */
  turbine: {
    variants: 1,
    solids: ({ size: { y } }) => [
      column('footing', 0, 0, 3, 1.6),
      column('mast', 0, 3, y, 0.8),
      barrel('nacelle', [0, y, 0], 1.1, 2 * HUB_REACH - 1.2),
    ],
  },
  /** A container ship with its bow toward -z, and the top of its mast at size.y. */
  ship: {
    variants: 3,
    solids: ({ size: { x, y, z } }) => [
      box('hull', [0, y * 0.12, x / 4], [x, y * 0.24, z - x / 2]),
      column('bow', 0, 0, y * 0.24, x / 2, (x - z) / 2),
      box('cargo', [0, y * 0.39, -z * 0.08], [x * 0.86, y * 0.3, z * 0.52]),
      box('house', [0, y * 0.49, z * 0.33], [x * 0.8, y * 0.5, z * 0.16]),
      column('mast', 0, y * 0.74, y, 0.35, z * 0.33),
    ],
  },
  /** Marks a gust, in every world. The sock streams downwind, toward +x. */
  windsock: {
    variants: 1,
    handed: true,
    solids: ({ size: { x, y } }) => [column('pole', 0, 0, y, 0.25), block('sock', x / 2, y - 1.2, y, x, 1.2)],
  },
} as const satisfies Record<string, PropKind>;
