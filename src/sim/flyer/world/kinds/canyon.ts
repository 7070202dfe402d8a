import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import { ball, beam, block, column, type PropSolid, type XyzTuple } from '#sim/flyer/world/solids.ts';
import { type PropForm, type PropKind, pierced } from './kind.ts';

/** For each variant, the top of each layer and its width, as shares of the whole. */
const STRATA = [
  [
    [0.35, 1],
    [0.7, 0.92],
    [1, 0.8],
  ],
  [
    [0.25, 1],
    [0.55, 0.88],
    [0.85, 0.95],
    [1, 0.75],
  ],
  [
    [0.5, 1],
    [0.8, 0.85],
    [1, 0.92],
  ],
] as const;

const HOODOOS = [
  [
    [0.3, 1],
    [0.6, 0.8],
    [0.88, 0.62],
    [1, 0.95],
  ],
  [
    [0.22, 1],
    [0.5, 0.72],
    [0.64, 0.9],
    [0.9, 0.55],
    [1, 0.85],
  ],
  [
    [0.45, 1],
    [0.8, 0.78],
    [1, 0.55],
  ],
] as const;

type Layers = readonly (readonly [top: number, width: number])[];

/** Drums, one upon another. */
export function stacked(part: string, layers: Layers, { size }: PropForm): PropSolid[] {
  return layers.map(([top, width], index) =>
    column(part, 0, (layers[index - 1]?.[0] ?? 0) * size.y, top * size.y, (width * size.x) / 2),
  );
}

function cliff({ size: { x, y, z }, variant }: PropForm): PropSolid[] {
  const layers = STRATA[variant]!;
  return layers.map(([top, width], index) =>
    block('layer', 0, (layers[index - 1]?.[0] ?? 0) * y, top * y, x * width, z * width),
  );
}

const ARCH_STONES = 7;

function arch({ size, hole }: PropForm): PropSolid[] {
  const thickness = (size.x - hole.width) / 2;
  const radius = (hole.width + thickness) / 2;
  const spring = Math.max(1, hole.top - hole.width / 2);
  const step = Math.PI / ARCH_STONES;
  // Each stone lies on a tangent, long enough to meet its neighbours at the outer edge.
  const half = ((radius + thickness / 2) * sin(step / 2)) / cos(step / 2);
  const stones = Array.from({ length: ARCH_STONES }, (_, index) => {
    const x = cos((index + 0.5) * step);
    const y = sin((index + 0.5) * step);
    const end = (way: number): XyzTuple => [
      radius * x - way * half * y,
      spring + radius * y + way * half * x,
      0,
    ];
    return beam('span', end(-1), end(1), thickness, size.z);
  });
  return [...[-1, 1].map((side) => block('leg', side * radius, 0, spring, thickness, size.z)), ...stones];
}

const SLOT_LEAN = 25 * DEGREE;

function slot({ size, hole }: PropForm): PropSolid[] {
  const middle = (hole.bottom + hole.top) / 2;
  const shear = sin(SLOT_LEAN) / cos(SLOT_LEAN);
  const apart = (hole.width + size.x) / 2 / cos(SLOT_LEAN);
  return [-apart, apart].map((x) => {
    const at = (y: number): XyzTuple => [x + (y - middle) * shear, y, 0];
    return beam('slab', at(-size.x / 2), at(size.y), size.x, size.z);
  });
}

export const CANYON_KINDS = {
  cliff: { variants: STRATA.length, solids: cliff },
  hoodoo: {
    variants: HOODOOS.length,
    solids: (form) => stacked('layer', HOODOOS[form.variant]!, form),
  },
  balancedRock: {
    variants: 1,
    solids: ({ size: { x, y } }) => [
      column('layer', 0, 0, (y - x) * 0.6, x * 0.4),
      column('layer', 0, (y - x) * 0.6, y - x * 0.9, x * 0.22),
      ball('boulder', [0, y - x / 2, 0], x / 2),
    ],
  },
  /** Two legs and a half ring of stone, whose inner crown is at hole.top. Also on the coast. */
  arch: { variants: 2, solids: arch },
  /** One length of a tunnel through rock. */
  cave: { variants: 2, solids: pierced },
  /** Two slabs, each size.x thick, that lean toward +x with hole.width between them. In every world. */
  slot: { variants: 1, handed: true, solids: slot },
  /** Two upright fins, hole.width apart: less than the wingspan. In every world. */
  needle: {
    variants: 1,
    solids: ({ size, hole }) =>
      [-1, 1].map((side) =>
        block('fin', (side * (size.x + hole.width)) / 4, 0, size.y, (size.x - hole.width) / 2, size.z),
      ),
  },
  /** A timber railway bridge with its deck's top at size.y, and its legs hole.width apart. */
  trestle: {
    variants: 1,
    solids: ({ size: { x, y, z }, hole }) => {
      const solids = [block('deck', 0, y - 1.5, y, x, z)];
      for (let leg = hole.width / 2 + 0.6; leg < x / 2; leg += 9)
        for (const side of [-1, 1]) solids.push(block('leg', side * leg, 0, y - 1.5, 1.2, z));
      return solids;
    },
  },
} as const satisfies Record<string, PropKind>;
