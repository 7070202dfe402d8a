// Flat-shaded triangles of land, written straight to a chunk's buffers.

import { Color, Vector3 } from 'three/webgpu';
import { SCENERY_CHANNELS } from '#flyer/view/channels.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { RockColours } from '#flyer/view/scenery/world-look.ts';

const STONE = Float32Array.from(SCENERY_CHANNELS, (name) => Number(name === 'rock'));
export const SOIL = new Float32Array(SCENERY_CHANNELS.length);

const BED_HEIGHT = 9;
const normal = new Vector3();
const edge = new Vector3();
const stone = new Color();

export type LandFacet = readonly [Vector3, Vector3, Vector3];

/** The result is valid until the next call. */
export function facetNormal([a, b, c]: LandFacet): Vector3 {
  return normal.subVectors(b, a).cross(edge.subVectors(c, a)).normalize();
}

export function addFacet(
  { buffers }: ChunkBuilder,
  facet: LandFacet,
  colour: Color,
  channels: Float32Array,
): void {
  if (!buffers.reserve(3, 3)) return;
  const first = buffers.vertexCount;
  facetNormal(facet);
  for (const corner of facet) buffers.pushVertex(corner, normal, colour, corner.x, corner.z, channels);
  buffers.pushTriangle(first, first + 1, first + 2);
}

/** In the colour of the bed at the height `y`. */
export function addRockFacet(
  builder: ChunkBuilder,
  facet: LandFacet,
  { beds }: RockColours,
  y: number,
): void {
  stone.setHex(beds[Math.floor(Math.max(0, y) / BED_HEIGHT) % beds.length]!);
  addFacet(builder, facet, stone.multiplyScalar(builder.between(0.82, 1.05)), STONE);
}
