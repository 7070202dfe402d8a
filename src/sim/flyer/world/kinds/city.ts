import { ball, beam, block, box, column, type PropSolid } from '#sim/flyer/world/solids.ts';
import { type PropForm, type PropKind, pierced } from './kind.ts';

/** In order: plain, set back once, set back twice, round, spired, gabled. */
function tower({ size: { x, y, z }, variant }: PropForm): PropSolid[] {
  const tier = (part: string, from: number, to: number, share: number): PropSolid =>
    block(part, 0, y * from, y * to, x * share, z * share);
  const narrow = Math.min(x, z);
  switch (variant) {
    case 1:
      return [tier('body', 0, 0.78, 1), tier('tier', 0.78, 1, 0.7)];
    case 2:
      return [tier('body', 0, 0.66, 1), tier('tier', 0.66, 0.86, 0.78), tier('tier', 0.86, 1, 0.52)];
    case 3:
      return [column('body', 0, 0, y * 0.92, narrow / 2), column('tier', 0, y * 0.92, y, narrow * 0.34)];
    case 4:
      return [tier('body', 0, 0.76, 1), tier('tier', 0.76, 0.86, 0.55), column('spire', 0, y * 0.86, y, 0.5)];
    case 5: {
      // The roof is a square on its corner, half sunk in the body.
      const eaves = Math.max(y - x / 2, y / 2);
      const side = (y - eaves) * Math.SQRT2;
      return [block('body', 0, 0, eaves, x, z), box('roof', [0, eaves, 0], [side, side, z], Math.PI / 4)];
    }
    default:
      return [tier('body', 0, 1, 1)];
  }
}

export const CITY_KINDS = {
  tower: { variants: 6, solids: tower },
  /** A building with a hole right through it. */
  gatehouse: { variants: 2, solids: pierced },
  /** One bay of a covered street. */
  arcade: { variants: 1, solids: pierced },
  /** An enclosed walkway 4 m high, with its roof at size.y, between two stair towers. */
  skybridge: {
    variants: 2,
    solids: ({ size: { x, y, z } }) => [
      block('walkway', 0, y - 4, y, x - 8, z),
      ...[-1, 1].map((side) => block('pier', side * (x / 2 - 2), 0, y + 3, 4, z + 2)),
    ],
  },
  /** A panel from hole.top up, on two posts. */
  billboard: {
    variants: 4,
    solids: ({ size: { x, y, z }, hole }) => [
      block('panel', 0, hole.top, y, x, z),
      ...[-1, 1].map((side) => column('post', side * x * 0.3, 0, hole.top, 0.45)),
    ],
  },
  chimney: {
    variants: 2,
    solids: ({ size: { x, y } }) => [
      column('base', 0, 0, y * 0.2, x / 2),
      column('stack', 0, y * 0.2, y - 1, x * 0.4),
      column('lip', 0, y - 1, y, x * 0.47),
    ],
  },
  waterTower: {
    variants: 2,
    solids: ({ size: { x, y } }) => [
      column('stem', 0, 0, y - x * 0.9, x * 0.14),
      ball('tank', [0, y - x / 2, 0], x / 2),
    ],
  },
  /** The mast stands at the origin, and the jib reaches size.x toward +x with its underside at size.y. */
  crane: {
    variants: 2,
    handed: true,
    solids: ({ size: { x, y } }) => [
      block('mast', 0, 0, y + 7, 2, 2),
      block('jib', x / 2 - 4, y, y + 1.6, x + 8, 1.6),
      block('weight', -6.5, y - 2.4, y, 3, 2.2),
      block('cab', 2.1, y - 2.4, y, 2.2, 2.2),
      beam('stay', [0, y + 7, 0], [x * 0.7, y + 1.6, 0], 0.2, 0.2),
      beam('stay', [0, y + 7, 0], [-7.5, y + 1.6, 0], 0.2, 0.2),
    ],
  },
} as const satisfies Record<string, PropKind>;

/** What only a journey's wide valleys have. */
export const PARK_KINDS = {
  parkTree: {
    variants: 1,
    solids: ({ size: { x, y } }) => [
      column('trunk', 0, 0, y - x / 2, x * 0.08),
      ball('crown', [0, y - x / 2, 0], x / 2),
    ],
  },
} as const satisfies Record<string, PropKind>;
