// The small things on the floor of a valley, which are all low enough to be flown over.

import { BRIGHTS, CHARCOAL, CREAM, RED, WOOD } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addBlock, addCap, addDecal, addLathe, addStrut, circleLoop } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { SNOW_STYLE } from './snow.ts';

const TRACKS = 0x9db8e8;
const COAT: readonly Pair[] = [
  [0.2, 0.1],
  [0.3, 0.7],
  [0.48, 1.15],
  [0.2, 1.4],
];
const HEAD: readonly Pair[] = [
  [0.15, 1.35],
  [0.3, 1.6],
  [0, 2],
];

/** A flag at the edge of a ski run. */
export function addPisteFlag(builder: ChunkBuilder, x: number, colour: number): void {
  addStrut(builder, [x, -0.3, 0], [x, 1.5, 0], 0.12, CHARCOAL);
  const cloth = [[x, 0.75] as const, [x + 1.1, 1.1] as const, [x, 1.5] as const];
  addDecal(builder, 0, cloth, { colour, channels: { glow: 0.25, nightGlow: 1 } });
}

/** A skier who leans into a turn, at the end of a winding track. */
export function addSkier(builder: ChunkBuilder, [x, y, z]: Triple): void {
  const lean = builder.pick(SIDE_SIGNS);
  const coat = { colour: builder.pick(BRIGHTS), channels: { glow: 0.2, nightGlow: 0.6 } };
  builder.within({ at: [x, y, z], turn: [-0.3, 0, -0.25 * lean] }, () => {
    addLathe(builder, [0, 0, 0], COAT, 4, (band) => (band === 0 ? CHARCOAL : coat));
    addLathe(builder, [0, 0, 0], HEAD, 4, (band) => (band === 0 ? CREAM : RED));
  });
  const edge = (step: number, out: number): Triple => [
    x + lean * 2 * Math.sin(step * 0.7) + out,
    y + 0.12,
    z + 1.8 * step,
  ];
  for (let step = 0; step < 9; step++)
    builder.quad([edge(step + 1, -0.25), edge(step + 1, 0.25), edge(step, 0.25), edge(step, -0.25)], {
      colour: TRACKS,
    });
}

/** A length of the slatted fence that catches drifting snow. */
export function addSnowFence(builder: ChunkBuilder, at: Triple): void {
  builder.within({ at, turn: [0, builder.between(-0.6, 0.6), 0] }, () => {
    for (const x of [-2.6, 0, 2.6]) addBlock(builder, [x, -0.2, 0], [0.3, 1.7, 0.3], WOOD, SNOW_STYLE);
    for (const y of [0.5, 1.1]) addStrut(builder, [-3, y, 0.2], [3, y, 0.2], 0.26, 0xb0582c);
  });
}

/** A long bank of snow, whose lee is in blue shade. */
export function addSnowbank(builder: ChunkBuilder, at: Triple): void {
  const profile: Pair[] = [
    [3.2, -0.2],
    [1.6, 1],
    [0, 1.35],
  ];
  builder.within(
    { at, turn: [0, builder.between(0.2, 0.7), 0], scale: [builder.between(1.3, 2.2), 1, 1] },
    () => addLathe(builder, [0, 0, 0], profile, 6, SNOW_STYLE),
  );
}

export function addFloe(builder: ChunkBuilder, [x, y, z]: Triple): void {
  const radius = builder.between(0.7, 1.7);
  const loop = circleLoop([0, 0, 0], radius, 6).map(
    ([east, , south]): Triple => [
      x + east * builder.between(0.7, 1.2),
      y + 0.14,
      z + south * builder.between(1, 1.7),
    ],
  );
  addCap(builder, loop, SNOW_STYLE);
}

/** A jagged crack across the ice, which glows by night. */
export function addCrevasse(builder: ChunkBuilder, [x, y, z]: Triple): void {
  const lips = [0, 0.7, 1.2, 1, 0.6, 0].map((gape, step) => ({
    across: x + 2.6 * (step - 2.5),
    along: z + builder.between(-1.4, 1.4),
    gape,
  }));
  const lip = (step: number, side: number): Triple => {
    const { across, along, gape } = lips[step]!;
    return [across, y + 0.12, along + side * gape];
  };
  for (let step = 0; step < 5; step++)
    builder.quad([lip(step, 1), lip(step + 1, 1), lip(step + 1, -1), lip(step, -1)], {
      colour: 0x0c50b0,
      channels: { nightGlow: 2.5 },
    });
}

export function addFlowerPatch(builder: ChunkBuilder, [x, y, z]: Triple, colour: number): void {
  for (let flower = 0; flower < 14; flower++) {
    const at: Triple = [
      x + builder.between(-3.5, 3.5),
      y + builder.between(0.3, 0.6),
      z + builder.between(-4, 4),
    ];
    addCap(builder, circleLoop(at, builder.between(0.3, 0.55), 4), { colour, channels: { glow: 0.2 } });
  }
}
