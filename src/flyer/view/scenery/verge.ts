// The small things along the corridor's floor, which give a sense of speed. None of them is solid.

import type { BuildSteps } from '#platform/model/build-steps.ts';
import { type Chunk, headingAlong, worldBlendAt } from '#sim/flyer/index.ts';
import { flyerWorld } from '#worlds/flyer-worlds.ts';
import { type ChunkBuilder, SIDE_SIGNS } from './chunk-builder.ts';
import { groundPosition } from './ground.ts';
import { KERB_OFFSET } from './world-look.ts';

export const VERGE_STEP = 12.5;

export function isVergeFree({ props }: Chunk, distance: number, offset: number): boolean {
  return !props.some(
    (prop) =>
      !prop.motion &&
      Math.abs(prop.distance - distance) < prop.reach + 6 &&
      Math.abs(prop.offset - offset) < prop.size.x / 2 + 3,
  );
}

export function* vergeSteps(builder: ChunkBuilder, chunk: Chunk, step: number): BuildSteps {
  const along = (step + 0.5) * VERGE_STEP;
  const distance = chunk.start + along;
  const { from, to, share } = worldBlendAt(distance);
  // The ground is neither world's at a border.
  if (share > 0.25 && share < 0.75) return;
  const world = flyerWorld(share < 0.5 ? from : to);
  const isFree = (offset: number): boolean => isVergeFree(chunk, distance, offset);
  const at = groundPosition(chunk.bend, along, 0).toArray();
  const turn = [0, -headingAlong(chunk.bend, along), 0] as const;
  for (const side of SIDE_SIGNS) {
    builder.within({ at, turn }, () =>
      world.verge(builder, { step, side, distance, kerb: KERB_OFFSET, ground: 0, inner: false, isFree }),
    );
    yield;
  }
}
