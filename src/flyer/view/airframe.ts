// The two shapes that every flying thing is made from: a streamlined body and a wing.

import type { MeshBuilder, MeshPart } from '#platform/model/mesh-builder.ts';
import type { LatheProfile } from '#platform/model/primitives.ts';

/** A body of revolution along z, from (radius, metres toward the nose) pairs. Each colour starts at its pair's index. */
export function addSpindle<Name extends string>(
  model: MeshBuilder<Name>,
  profile: LatheProfile,
  colours: Readonly<Record<number, number>>,
  sides: number,
  part: MeshPart<NoInfer<Name>> = {},
): void {
  const starts = Object.keys(colours).map(Number);
  model.within(part, () => {
    for (const [index, start] of starts.entries()) {
      const band = profile.slice(start, (starts[index + 1] ?? profile.length) + 1);
      model.lathe(band, sides, {
        turn: [-Math.PI / 2, 0, 0],
        colour: colours[start],
        channels: part.channels,
      });
    }
  });
}

interface Aerofoil<Name extends string> extends MeshPart<Name> {
  /** From the root, at `at`, toward +x. */
  readonly length: number;
  readonly chord: number;
  readonly thickness: number;
  /** The colours of the root, a stripe, the gap after it, and the tip. */
  readonly colours: readonly [number, number, number, number];
  readonly sides?: number;
}

const AEROFOIL: LatheProfile = [
  [1, 0],
  [1, 0.5],
  [0.98, 0.6],
  [0.95, 0.7],
  [0.9, 0.82],
  [0.72, 0.92],
  [0.42, 0.98],
  [0, 1],
];

/** Half a wing, or a fin: plump, with a round tip. */
export function addAerofoil<Name extends string>(
  model: MeshBuilder<Name>,
  { length, chord, thickness, colours, sides = 10, ...part }: Aerofoil<NoInfer<Name>>,
): void {
  model.within(part, () =>
    addSpindle(model, AEROFOIL, colours, sides, {
      turn: [0, -Math.PI / 2, 0],
      scale: [chord / 2, thickness / 2, length],
      channels: part.channels,
    }),
  );
}
