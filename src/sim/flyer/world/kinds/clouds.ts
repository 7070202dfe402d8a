import { ball, block, column, type PropSolid } from '#sim/flyer/world/solids.ts';
import { stacked } from './canyon.ts';
import { type PropForm, type PropKind, pierced } from './kind.ts';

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

/** The first two variants have open lawns. The third has a tree, and the fourth a domed tower. */
function island(form: PropForm): PropSolid[] {
  const { size, variant } = form;
  const rock = stacked('layer', ISLANDS[variant % ISLANDS.length]!, form);
  if (variant < ISLANDS.length) return rock;
  const radius = size.x * 0.2;
  const top = size.y + 1.8 * radius;
  return variant === ISLANDS.length
    ? [...rock, column('trunk', 0, size.y, top, radius * 0.15), ball('crown', [0, top, 0], radius * 1.1)]
    : [...rock, column('tower', 0, size.y, top, radius), ball('dome', [0, top + radius * 0.4, 0], radius)];
}

function skyDock(form: PropForm): PropSolid[] {
  const { x, y, z } = form.size;
  const balloons = [-1, 1].map((side) => ball('balloon', [side * (x / 2 - 1), y + 8.5, 0], 4.5));
  return [...pierced(form), block('roof', 0, y, y + 3, x * 0.62, z), ...balloons];
}

export const CLOUDS_KINDS = {
  /** It floats. The origin is the tip of its keel, and its lawn is at size.y. */
  island: { variants: ISLANDS.length + 2, solids: island },
  /** A pillar of storm cloud, too rough to fly through. */
  thunderhead: {
    variants: 2,
    solids: ({ size: { x, y } }) => [
      column('cloud', 0, 0, y - x / 2, x * 0.44),
      ball('billow', [0, y - x / 2, 0], x / 2),
    ],
  },
  /** A brass hangar for airships, open at both ends, that hangs from two balloons. */
  skyDock: { variants: 2, solids: skyDock },
  mooringMast: {
    variants: 1,
    solids: ({ size: { x, y } }) => [
      column('mast', 0, 0, y, x * 0.18),
      block('gallery', 0, y - 4, y - 3, x, x),
    ],
  },
} as const satisfies Record<string, PropKind>;
