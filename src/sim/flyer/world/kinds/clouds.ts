import { ball, block, column } from '#sim/flyer/world/solids.ts';
import { stacked } from './canyon.ts';
import { type PropKind, pierced } from './kind.ts';

const ISLANDS = [
  [
    [0.35, 0.3],
    [0.7, 0.68],
    [1, 1],
  ],
  [
    [0.45, 0.4],
    [0.8, 0.85],
    [1, 1],
  ],
] as const;

export const CLOUDS_KINDS = {
  /** It floats. The origin is the tip of its keel, and its lawn is at size.y. */
  island: { variants: ISLANDS.length, solids: (form) => stacked('layer', ISLANDS[form.variant]!, form) },
  /** A pillar of storm cloud, too rough to fly through. */
  thunderhead: {
    variants: 2,
    solids: ({ size: { x, y } }) => [
      column('cloud', 0, 0, y - x / 2, x * 0.44),
      ball('billow', [0, y - x / 2, 0], x / 2),
    ],
  },
  /** A brass hangar for airships, open at both ends. */
  skyDock: { variants: 2, solids: pierced },
  mooringMast: {
    variants: 1,
    solids: ({ size: { x, y } }) => [
      column('mast', 0, 0, y, x * 0.18),
      block('gallery', 0, y - 4, y - 3, x, x),
    ],
  },
} as const satisfies Record<string, PropKind>;
