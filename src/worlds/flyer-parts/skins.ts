// Smooth shapes for living things: trunks, roots, foliage, animals. Their faces share corners and each corner has a
// colour of its own, so shade and moss can be painted on, for a quarter of the vertices that flat faces take.

import { Color, type ColorRepresentation, MathUtils, Vector3 } from 'three/webgpu';
import type { SceneryChannel } from '#flyer/view/channels.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { EdgeLoop } from '#platform/model/faces.ts';
import type { Channels } from '#shaders/channels.ts';
import { type LimbJoint, limbLoops } from './limbs.ts';

export interface SkinStyle {
  /** The colour of one corner. `normal` is in the builder's current frame. */
  colourAt(normal: Vector3, loop: number, side: number): ColorRepresentation;
  readonly channels?: Channels<SceneryChannel>;
}

const [round, along] = [new Vector3(), new Vector3()];

export function mixedColour(from: Color, to: Color, share: number): Color {
  return new Color().lerpColors(from, to, MathUtils.clamp(share, 0, 1));
}

/** One colour underneath, and another on top. */
export function topLit(under: Color, top: Color, channels?: Channels<SceneryChannel>): SkinStyle {
  return { colourAt: ({ y }) => mixedColour(under, top, 0.5 + 0.7 * y), channels };
}

/** A smooth surface through edge loops that each have as many corners. The first and the last may be points. */
export function addSkin(builder: ChunkBuilder, loops: readonly EdgeLoop[], style: SkinStyle): void {
  const points = loops.map((loop) => loop.map((at) => new Vector3(...at)));
  const sides = loops[0]!.length;
  const rows = points.map((corners, loop) => {
    const [below, above] = [points[loop - 1] ?? corners, points[loop + 1] ?? corners];
    const isPoint = corners[0]!.equals(corners[1]!);
    const ring = isPoint ? (loop === 0 ? above : below) : corners;
    const row = corners.map((at, side) => {
      round.subVectors(ring[(side + 1) % sides]!, ring.at(side - 1)!);
      const normal = new Vector3()
        .crossVectors(round, along.subVectors(above[side]!, below[side]!))
        .normalize();
      return { at, normal, colour: style.colourAt(normal, loop, side), channels: style.channels };
    });
    return [...row, row[0]!];
  });
  builder.loft(rows);
}

/** A smooth limb. An end whose radius is 0 is closed. */
export function addLimb(
  builder: ChunkBuilder,
  joints: readonly LimbJoint[],
  sides: number,
  style: SkinStyle,
): void {
  addSkin(builder, limbLoops(joints, sides), style);
}
