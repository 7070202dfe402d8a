import { cos, sin, TAU } from '#sim/core/trig.ts';
import { ball, barrel, beam, block, box, column } from '#sim/flyer/world/solids.ts';
import type { PropKind } from './kind.ts';

/** Each bird's place in the V: to the right, and behind the leader. */
const WEDGE = [0, -1, 1, -2, 2, -3, 3];

/** These move, and have their origin at their middle or pivot rather than on the ground. */
export const MOVER_KINDS = {
  /** Seven birds of one size, in a V that points toward -z. */
  flock: {
    variants: 2,
    solids: () => WEDGE.map((rank) => box('bird', [rank * 0.9, 0, Math.abs(rank) - 1.5], [1.2, 0.3, 0.7])),
  },
  /** The origin is the middle of an envelope size.x across. */
  balloon: {
    variants: 4,
    solids: ({ size: { x } }) => [
      ball('envelope', [0, 0, 0], x / 2),
      column('skirt', 0, -x * 0.62, -x * 0.4, x * 0.17),
      block('basket', 0, -x * 0.88, -x * 0.72, x * 0.18, x * 0.18),
    ],
  },
  /** size.x across and size.z long, with its nose toward -z. */
  blimp: {
    variants: 2,
    solids: ({ size: { x, z } }) => [
      barrel('envelope', [0, 0, 0], x / 2, z - x),
      ball('nose', [0, 0, (x - z) / 2], x / 2),
      ball('tail', [0, 0, (z - x) / 2], x / 2),
      box('gondola', [0, -x / 2 - 0.5, 0], [1.6, 1.2, 4]),
    ],
  },
  /** Of one size, with its nose toward -z. */
  biplane: {
    variants: 3,
    solids: () => [
      barrel('fuselage', [0, 0, 0], 0.6, 5),
      box('wing', [0, -0.45, -0.8], [6, 0.16, 1.2]),
      box('wing', [0, 0.95, -0.8], [6, 0.16, 1.2]),
      box('tailplane', [0, 0.2, 2.1], [2.2, 0.12, 0.7]),
    ],
  },
  /** Three blades in a disc size.x across. */
  rotor: {
    variants: 1,
    solids: ({ size: { x } }) => [
      ball('hub', [0, 0, 0], 0.9),
      ...[0, 1, 2].map((blade) => {
        const angle = (blade * TAU) / 3;
        return beam('blade', [0, 0, 0], [(sin(angle) * x) / 2, (cos(angle) * x) / 2, 0], 1, 0.3);
      }),
    ],
  },
  /** A ball size.x across, whose middle hangs size.y below the pivot. */
  wreckingBall: {
    variants: 1,
    solids: ({ size: { x, y } }) => [column('cable', 0, -y, 0, 0.12), ball('ball', [0, -y, 0], x / 2)],
  },
} as const satisfies Record<string, PropKind>;
