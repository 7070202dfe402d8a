// The hills that rise from both sides of a journey's floor, and run to the horizon.

import { Color, MathUtils, Vector3 } from 'three/webgpu';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { WATER_LEVEL } from '#flyer/view/scenery/details.ts';
import { groundPosition } from '#flyer/view/scenery/ground.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { lerp } from '#sim/core/scalar.ts';
import type { Chunk } from '#sim/flyer/index.ts';
import { addFacet, addRockFacet, facetNormal, type LandFacet, SOIL } from './facets.ts';
import type { HalfSection } from './half-section.ts';
import { hillShare, landNoise, rampColour } from './relief.ts';
import { patchColour } from './valley-floor.ts';

/** Metres beyond the foot of the hills. The fog hides the last. */
const COLUMNS = [0, 12, 26, 42, 60, 80, 102, 126, 152, 182, 220, 280, 380, 620];
/** Nothing grows further out than this column, where it would be too small to see. */
const COVERED_COLUMNS = 9;
const COVER_CHANCE = 0.2;
/** A face is bare rock if its normal has less y than this. */
const ROCK_BELOW = { rolling: 0.62, jagged: 0.6, terraced: 0.8, billowing: -1 };

interface HillPoint {
  readonly at: Vector3;
  /** From 0 on the floor to 1 on the highest summit. */
  readonly share: number;
  /** Only billowing hills are shaded smooth. */
  readonly normal: Vector3 | undefined;
}

export interface HillProfile {
  readonly section: HalfSection;
  readonly points: readonly HillPoint[];
}

const colour = new Color();

/** The y of the land at this many metres beyond the foot of the hills, and at `ahead` metres from the section. */
export function hillY(section: HalfSection, out: number, layer: number, ahead = 0): number {
  const across = section.side * Math.max(0, out);
  const height = section.mixed(
    (look) => look.land.hills.height * hillShare(look, section.distance + ahead, across, layer),
  );
  return section.floor + height;
}

export function hillProfile(chunk: Chunk, section: HalfSection, layer: number): HillProfile {
  const { side, foot, distance, floor } = section;
  const height = section.mixed(({ land }) => land.hills.height);
  const smooth = [section.from, section.to].some(({ land }) => land.hills.shape === 'billowing');
  const points = COLUMNS.map((column): HillPoint => {
    // Straight columns would show as furrows.
    const out = column + Math.min(column / 2, 14) * (landNoise(distance, side * column, 9, layer + 3) - 0.5);
    const y = hillY(section, out, layer);
    const at = groundPosition(chunk.bend, distance - chunk.start, side * (foot + out)).setY(y);
    const normal = smooth
      ? new Vector3(
          side * (y - hillY(section, out + 5, layer)),
          5,
          hillY(section, out, layer, 5) - y,
        ).normalize()
      : undefined;
    return { at, share: (y - floor) / height, normal };
  });
  return { section, points };
}

function addSmoothFacet(
  { buffers }: ChunkBuilder,
  corners: readonly HillPoint[],
  colours: readonly number[],
): void {
  if (!buffers.reserve(3, 3)) return;
  const first = buffers.vertexCount;
  for (const { at, normal, share } of corners)
    buffers.pushVertex(at, normal!, rampColour(colour, colours, 1.6 * share), at.x, at.z, SOIL);
  buffers.pushTriangle(first, first + 1, first + 2);
}

function addSlope(
  builder: ChunkBuilder,
  section: HalfSection,
  corners: readonly HillPoint[],
  column: number,
  layer: number,
): void {
  const facet = corners.map(({ at }) => at) as unknown as LandFacet;
  if (facet.every(({ y }) => y < WATER_LEVEL)) return;
  const middle = facet[0].clone().add(facet[1]).add(facet[2]).divideScalar(3);
  const across = section.side * COLUMNS[column]!;
  // Two worlds meet along a ragged line.
  const ragged = lerp(0.15, 0.85, landNoise(section.distance, across, 30, layer + 4));
  const look = section.share < ragged ? section.from : section.to;
  const { hills, cover } = look.land;
  const share = corners.reduce((sum, corner) => sum + corner.share, 0) / 3;
  const upright = facetNormal(facet).y;
  if (hills.shape === 'billowing' && corners.every(({ normal }) => normal))
    addSmoothFacet(builder, corners, hills.colours);
  else if (upright < ROCK_BELOW[hills.shape]) addRockFacet(builder, facet, look.rock, middle.y);
  else {
    rampColour(colour, hills.colours, 1.2 * share + builder.between(-0.06, 0.06));
    if (column === 0) colour.lerp(patchColour(section, section.side * section.foot, layer), 0.6);
    addFacet(builder, facet, colour.multiplyScalar(builder.between(0.9, 1.02)), SOIL);
  }
  if (!cover || column >= COVERED_COLUMNS || upright < 0.62 || middle.y < WATER_LEVEL + 0.3) return;
  const grove = 2 * MathUtils.smoothstep(landNoise(section.distance, across, 70, layer + 5), 0.3, 0.7);
  if (!builder.chance(COVER_CHANCE * grove * lerp(0.5, 1, builder.detail))) return;
  builder.groundLevel = middle.y;
  builder.within({ at: [middle.x, middle.y - 0.4, middle.z] }, () => cover(builder, Math.min(1, share)));
}

/** The hills of one side, between two profiles. */
export function* addHills(
  builder: ChunkBuilder,
  near: HillProfile,
  far: HillProfile,
  layer: number,
): BuildSteps {
  const { section } = near;
  for (let column = 0; column + 1 < COLUMNS.length; column++) {
    const [left, right] = section.side < 0 ? [column + 1, column] : [column, column + 1];
    const [a, b, c, d] = [near.points[left]!, near.points[right]!, far.points[right]!, far.points[left]!];
    // The cut runs along the more level diagonal, which keeps ridges and terraces whole.
    const level = Math.abs(a.at.y - c.at.y) < Math.abs(b.at.y - d.at.y);
    addSlope(builder, section, level ? [a, b, c] : [a, b, d], column, layer);
    addSlope(builder, section, level ? [a, c, d] : [b, c, d], column, layer);
    yield;
  }
}
