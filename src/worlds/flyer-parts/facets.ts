// Rock, ice and snow for the flyer, as facets that are each coloured by where they lie and which way they face.

import { Color, Vector3 } from 'three/webgpu';
import type { SceneryChannel } from '#flyer/view/channels.ts';
import type { ChunkBuilder, SceneryStyle } from '#flyer/view/scenery/chunk-builder.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addCap, addWalls, circleLoop, type EdgeLoop } from '#platform/model/faces.ts';
import type { QuadCorners, QuadStyle } from '#platform/model/mesh-builder.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';

export interface RockFacet {
  /** Its middle, in the builder's frame. */
  readonly at: Readonly<Vector3>;
  /** The y of its normal: 1 where it is level, and 0 where it is upright. */
  readonly up: number;
  readonly band: number;
  readonly side: number;
}

export type FacetStyle = QuadStyle<SceneryChannel>;
/** A facet that is given no style is left out. */
export type FacetPaint = (facet: RockFacet) => FacetStyle | undefined;

const [at, first, second, corner] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];

/** `addWalls`, one band at a time, for a paint that reads each facet's place and slope. */
export function* facetSteps(
  builder: ChunkBuilder,
  loops: readonly EdgeLoop[],
  paint: FacetPaint,
): BuildSteps {
  for (let band = 0; band + 1 < loops.length; band++) {
    const [low, high] = [loops[band]!, loops[band + 1]!];
    for (let side = 0; side < low.length; side++) {
      const next = (side + 1) % low.length;
      const corners: QuadCorners = [low[side]!, low[next]!, high[next]!, high[side]!];
      at.setScalar(0);
      for (const point of corners) at.addScaledVector(corner.fromArray(point), 0.25);
      first.fromArray(corners[2]).sub(corner.fromArray(corners[0]));
      second.fromArray(corners[3]).sub(corner.fromArray(corners[1]));
      const style = paint({ at, up: first.cross(second).normalize().y, band, side });
      if (style) builder.quad(corners, style);
    }
    yield;
  }
}

/** A colour, a little darker or lighter by chance, so that neighbouring facets stay apart in flat light. */
export function mottled(builder: ChunkBuilder, colour: number, darkest = 0.8): Color {
  return new Color(colour).multiplyScalar(builder.between(darkest, 1.05));
}

interface Spire {
  readonly foot: Triple;
  /** Radii and heights, from the bottom up. */
  readonly profile: readonly Pair[];
  readonly sides: number;
  /** The share of its radius by which a corner may stray. */
  readonly roughness?: number;
}

/** An uneven spire, whose ridges run all the way up. */
export function spireSteps(
  builder: ChunkBuilder,
  { foot: [x, y, z], profile, sides, roughness = 0.15 }: Spire,
  paint: FacetPaint,
): BuildSteps {
  const ridges = circleLoop([0, 0, 0], 1, sides).map((out) => ({
    out,
    reach: 1 + builder.between(0, roughness),
  }));
  const loops = profile.map(([radius, height]) =>
    ridges.map(({ out, reach }): Triple => {
      const r = radius * (reach + builder.between(0, roughness / 2));
      return [x + out[0] * r, y + height + radius * builder.between(-roughness, roughness), z + out[2] * r];
    }),
  );
  return facetSteps(builder, loops, paint);
}

/** A boulder, half sunk in the ground. Its `top` is of the same stone unless given. */
export function addRoughStone(
  builder: ChunkBuilder,
  [x, z]: Pair,
  radius: number,
  stone: () => SceneryStyle,
  top?: SceneryStyle,
): void {
  const level = (y: number, share: number): EdgeLoop =>
    circleLoop([0, y * radius, 0], share * radius, 6).map(([east, up, south]) => {
      const rough = builder.between(0.8, 1.2);
      return [x + east * rough, up, z + south * rough];
    });
  const levels = [level(-0.8, 0.9), level(0.45, 1), level(0.9, 0.5)];
  const side = stone();
  addWalls(builder, levels, (band) => (band === 0 ? side : (top ?? side)));
  addCap(builder, levels[2]!, top ?? side);
}

/** A four-sided point from `root`: an icicle if `length` is negative, and a tooth or a spike if it is not. */
export function addSpike(
  builder: ChunkBuilder,
  [x, y, z]: Triple,
  radius: number,
  length: number,
  style: SceneryStyle,
): void {
  const loops = [circleLoop([x, y, z], radius, 4), circleLoop([x, y + length, z], radius / 20, 4)];
  addWalls(builder, length > 0 ? loops : loops.reverse(), style);
}

/** A five-sided crystal that grows up from the origin. Its faces differ in brightness, as they would in a sparkle. */
export function addShard(
  builder: ChunkBuilder,
  length: number,
  radius: number,
  colour: number,
  glow: number,
): void {
  const profile: Pair[] = [
    [0.7, -0.2],
    [1, 0.72],
    [0.02, 1],
  ];
  const loops = profile.map(([out, up]) => circleLoop([0, up * length, 0], out * radius, 5));
  addWalls(builder, loops, (band, side) => ({
    colour,
    channels: { glow: glow * (0.35 + 0.22 * ((side * 2) % 5) + 0.5 * band), nightGlow: 0.3 },
  }));
}
