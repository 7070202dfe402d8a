import { beam, column } from '#sim/flyer/world/solids.ts';
import { type PropKind, pierced } from './kind.ts';

/** A vault's haunches cut off this share of the chamber's width from each upper corner. */
export const HAUNCH = 0.22;

export const CAVERN_KINDS = {
  /** One length of a vaulted chamber, in rock or in ice. */
  cavern: {
    variants: 2,
    solids(form) {
      const { width, top } = form.hole;
      const cut = width * HAUNCH;
      const haunches = [-1, 1].map((side) => {
        // The beam's inner face runs from the wall to the roof, and its back fills the corner.
        const [x, y] = [side * (width / 2 + cut / 4), top + cut / 4];
        return beam('haunch', [x, y - cut, 0], [x - side * cut, y, 0], cut / Math.SQRT2, form.size.z);
      });
      return [...pierced(form), ...haunches];
    },
  },
  /** It hangs from a cavern's roof, with its origin at its tip. */
  stalactite: {
    variants: 1,
    solids: ({ size: { x, y } }) => [
      column('layer', 0, 0, y * 0.5, x * 0.22),
      column('layer', 0, y * 0.5, y, x / 2),
    ],
  },
} as const satisfies Record<string, PropKind>;
