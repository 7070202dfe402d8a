import { block, box, column } from '#sim/flyer/world/solids.ts';
import { stacked } from './canyon.ts';
import type { PropKind } from './kind.ts';

const CRAGS = [
  [
    [0.3, 1],
    [0.48, 0.84],
    [0.66, 0.66],
    [0.84, 0.46],
    [1, 0.24],
  ],
  [
    [0.38, 1],
    [0.56, 0.82],
    [0.72, 0.62],
    [0.87, 0.42],
    [1, 0.2],
  ],
] as const;

const PIER_SPACING = 14;
const CARRIAGES = [-1, 0, 1];

export const PEAKS_KINDS = {
  crag: { variants: CRAGS.length, solids: (form) => stacked('layer', CRAGS[form.variant]!, form) },
  larch: {
    variants: 2,
    solids: ({ size: { x, y } }) => [
      column('trunk', 0, 0, y * 0.25, x * 0.1),
      column('boughs', 0, y * 0.25, y * 0.6, x / 2),
      column('boughs', 0, y * 0.6, y, x * 0.28),
    ],
  },
  /** Two pylons, size.x apart, with a cable between them at size.y. */
  cableway: {
    variants: 1,
    solids: ({ size: { x, y } }) => [
      block('cable', 0, y - 0.15, y + 0.15, x, 0.3),
      ...[-1, 1].map((side) => block('pylon', (side * x) / 2, 0, y + 2, 2, 2)),
    ],
  },
  /** It moves, and is of one size. The origin is where it hangs from the cable. */
  cableCar: {
    variants: 2,
    solids: () => [column('hanger', 0, -2, 0, 0.15), block('cabin', 0, -5, -2, 4, 2.6)],
  },
  /** A stone bridge with its deck's top at size.y, and its middle piers hole.width apart. */
  viaduct: {
    variants: 1,
    solids: ({ size: { x, y, z }, hole }) => {
      const solids = [block('deck', 0, y - 3, y, x, z)];
      for (let pier = hole.width / 2 + 1.5; pier < x / 2; pier += PIER_SPACING)
        for (const side of [-1, 1]) solids.push(block('pier', side * pier, 0, y - 3, 3, z));
      return solids;
    },
  },
  /** It moves, and is of one size, with its engine toward -z and its origin on the rails. */
  train: {
    variants: 2,
    solids: () => CARRIAGES.map((place) => box('carriage', [0, 1.7, place * 7.5], [2.8, 3.4, 7])),
  },
} as const satisfies Record<string, PropKind>;
