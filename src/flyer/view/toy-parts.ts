// Rounded parts for the things that move: planes, pickups and hazards.

import { SphereGeometry } from 'three/webgpu';
import type { Model, Part, Triple } from '#platform/render/model.ts';
import type { Profile } from './world/shapes.ts';

const SPHERE = new SphereGeometry(1, 12, 8);
const PEBBLE = new SphereGeometry(1, 7, 5);

/** An ellipsoid with these radii. A small one takes fewer triangles. */
export function blob(model: Model, radii: Triple | number, part: Part): void {
  const largest = typeof radii === 'number' ? radii : Math.max(...radii);
  model.add(largest < 0.2 ? PEBBLE : SPHERE, { ...part, scale: radii });
}

/** A body of revolution along z, from (radius, metres toward the nose) pairs. Each colour starts at its pair. */
export function spindle(
  model: Model,
  profile: Profile,
  colours: Readonly<Record<number, number>>,
  sides: number,
  part: Part = {},
): void {
  const starts = Object.keys(colours).map(Number);
  model.within(part, () => {
    for (const [index, start] of starts.entries()) {
      const band = profile.slice(start, (starts[index + 1] ?? profile.length) + 1);
      model.lathe(band, sides, { turn: [-Math.PI / 2, 0, 0], colour: colours[start], trait: part.trait });
    }
  });
}

export interface Aerofoil extends Part {
  /** From the root, at `at`, toward +x. */
  readonly length: number;
  readonly chord: number;
  readonly thickness: number;
  /** The colours of the root, a stripe, the gap after it, and the tip. */
  readonly colours: readonly [number, number, number, number];
}

/** Half a wing, or a fin: plump, with a round tip. */
export function aerofoil(model: Model, { length, chord, thickness, colours, ...part }: Aerofoil): void {
  const profile = [
    [1, 0],
    [1, 0.5],
    [0.98, 0.6],
    [0.95, 0.7],
    [0.9, 0.82],
    [0.72, 0.92],
    [0.42, 0.98],
    [0, 1],
  ] as const;
  const bands = { 0: colours[0], 1: colours[1], 2: colours[2], 3: colours[3] };
  model.within(part, () =>
    spindle(model, profile, bands, 10, {
      turn: [0, -Math.PI / 2, 0],
      scale: [chord / 2, thickness / 2, length],
      trait: part.trait,
    }),
  );
}

/** Builds the right side, and its mirror image. */
export function mirrored(model: Model, build: (side: number) => void): void {
  for (const side of [1, -1]) model.within({ scale: [side, 1, 1] }, () => build(side));
}
