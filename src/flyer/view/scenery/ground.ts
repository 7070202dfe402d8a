// The ground of a chunk: strips that run along the corridor, and blend from one world's into the next's.

import { Color, MathUtils, Vector3 } from 'three/webgpu';
import { GROUND_MARKINGS } from '#flyer/view/channels.ts';
import { clamp, lerp } from '#sim/core/scalar.ts';
import { type Bend, CHUNK_LENGTH, type Chunk, positionInChunk, worldBlendAt } from '#sim/flyer/index.ts';
import { flyerWorld } from '#worlds/flyer-worlds.ts';
import type { ChunkBuilder } from './chunk-builder.ts';
import { WATER_LEVEL } from './details.ts';
import { CURVED_GROUND_EDGE, type FlyerWorld } from './world-look.ts';

interface GroundPoint {
  readonly at: Vector3;
  readonly colour: Color;
  readonly offset: number;
  /** In the order of `GROUND_MARKINGS`. */
  readonly channels: Float32Array;
}

export const GROUND_ROWS = 16;
export const MEANDERING_STRIPS = 3;
const UP = new Vector3(0, 1, 0);
const nextColour = new Color();

/** A position on the ground in a chunk's space, however far to the side. */
export function groundPosition(bend: Bend, along: number, offset: number): Vector3 {
  const near = clamp(offset, -CURVED_GROUND_EDGE, CURVED_GROUND_EDGE);
  const position = new Vector3();
  positionInChunk(position, bend, along, near, 0);
  return position.set(position.x + offset - near, 0, position.z);
}

/** Whether the ground dips under the water anywhere in a chunk. */
export function showsWater({ start }: Chunk): boolean {
  const worlds = [worldBlendAt(start).from, worldBlendAt(start + CHUNK_LENGTH).to];
  return worlds.some((world) => flyerWorld(world).ground.some(({ y }) => y < WATER_LEVEL));
}

/** The share by which two worlds' heights blend. A shore lies at the border, where the simulation's ground turns to water. */
export function shoreShare(from: FlyerWorld, to: FlyerWorld, share: number): number {
  const [start, end] = from.isSea ? [0.25, 0.58] : to.isSea ? [0.42, 0.75] : [0, 1];
  return MathUtils.smoothstep(share, start, end);
}

/** The ground's cross-section, from left to right. Each strip has points of its own, which keeps its edges crisp. */
function crossSection(chunk: Chunk, along: number): GroundPoint[] {
  const distance = chunk.start + along;
  const blend = worldBlendAt(distance);
  const [from, to] = [flyerWorld(blend.from), flyerWorld(blend.to)];
  const mixed = (read: (world: FlyerWorld) => number, share = blend.share): number =>
    lerp(read(from), read(to), share);
  const wander = mixed((world) => world.meander?.(distance) ?? 0);
  const heightShare = shoreShare(from, to, blend.share);
  const points: GroundPoint[] = [];
  for (const strip of from.ground.keys()) {
    const colour = new Color(from.ground[strip]!.colour).lerp(
      nextColour.setHex(to.ground[strip]!.colour),
      blend.share,
    );
    const marking = (name: 'road' | 'lawn'): number => mixed(({ ground }) => ground[strip]![name] ?? 0) ** 4;
    const channels = Float32Array.from(GROUND_MARKINGS, marking);
    const outerEdgeOf = (index: number, side: number): GroundPoint => {
      const offset =
        side * mixed(({ ground }) => ground[index]?.edge ?? 0) + (index < MEANDERING_STRIPS ? wander : 0);
      const y = mixed(({ ground }) => ground[Math.max(0, index)]!.y, heightShare);
      const at = groundPosition(chunk.bend, along, offset).setY(y);
      return { at, colour, offset, channels };
    };
    points.unshift(outerEdgeOf(strip, -1), outerEdgeOf(strip - 1, -1));
    points.push(outerEdgeOf(strip - 1, 1), outerEdgeOf(strip, 1));
  }
  return points;
}

/** One row of a chunk's ground, from horizon to horizon. The open sea has none. */
export function addGroundRow({ ground: { buffers } }: ChunkBuilder, chunk: Chunk, row: number): void {
  const [near, far] = [(row * CHUNK_LENGTH) / GROUND_ROWS, ((row + 1) * CHUNK_LENGTH) / GROUND_ROWS];
  const { from, to } = worldBlendAt(chunk.start + near);
  if (flyerWorld(from).isSea && flyerWorld(to).isSea) return;
  // Written straight to the buffers: `loft` makes a geometry on the way, which is too slow for streaming.
  const [nearPoints, farPoints] = [crossSection(chunk, near), crossSection(chunk, far)];
  const push = ({ at, colour, offset, channels }: GroundPoint, along: number): void =>
    buffers.pushVertex(at, UP, colour, offset, along, channels);
  for (let left = 0; left < nearPoints.length && buffers.reserve(4, 6); left += 2) {
    const first = buffers.vertexCount;
    push(nearPoints[left]!, near);
    push(nearPoints[left + 1]!, near);
    push(farPoints[left + 1]!, far);
    push(farPoints[left]!, far);
    buffers.pushTriangle(first, first + 1, first + 2);
    buffers.pushTriangle(first, first + 2, first + 3);
  }
}
