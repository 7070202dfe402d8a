// The floor of a journey's ways: strips along the middle of each, patches out to the hills, and cliffs where it steps.

import { Color, MathUtils, Vector3 } from 'three/webgpu';
import { GROUND_MARKINGS } from '#flyer/view/channels.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { WATER_LEVEL } from '#flyer/view/scenery/details.ts';
import { groundPosition, MEANDERING_STRIPS } from '#flyer/view/scenery/ground.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { clamp, lerp } from '#sim/core/scalar.ts';
import type { Chunk } from '#sim/flyer/index.ts';
import { addRockFacet } from './facets.ts';
import { type HalfSection, WAY_STRIPS } from './half-section.ts';
import type { JourneyLook } from './journey-look.ts';
import { landNoise, rampColour } from './relief.ts';

/** A line along the floor, between two of its bands. */
interface Seam {
  readonly at: Vector3;
  readonly offset: number;
  /** From the middle of the way. */
  readonly across: number;
  readonly patch: Color;
}

interface Paint {
  readonly colour: Color;
  readonly channels: Float32Array;
}

/** The floor under one way, or under one half of it, from left to right. */
export interface FloorProfile {
  readonly section: HalfSection;
  readonly along: number;
  readonly seams: readonly Seam[];
  /** One between each two seams. A band without one takes the seams' patches. */
  readonly paints: readonly (Paint | undefined)[];
}

const OUTER_BANDS = 4;
const PATCH_SIZE = 34;
/** Ground that is steeper than this is a cliff, cut into facets of about this many metres. */
const CLIFF_SLOPE = 0.75;
const CLIFF_FACET = 11;
/** Ground this far under the water is never seen. */
const DEEP = WATER_LEVEL - 1.5;
const UNMARKED = new Float32Array(GROUND_MARKINGS.length);
const other = new Color();
const normal = new Vector3();

function blended(section: HalfSection, read: (out: Color, look: JourneyLook) => Color): Color {
  const colour = read(new Color(), section.from);
  return section.share > 0 ? colour.lerp(read(other, section.to), section.share) : colour;
}

export function patchColour(section: HalfSection, offset: number, layer: number): Color {
  const share = landNoise(section.distance, offset, PATCH_SIZE, layer + 2);
  return blended(section, (out, { land, isSea, ground }) => {
    rampColour(out, land.floor, 1.5 * share - 0.25);
    // A headland leaves the sea as a beach, with a ragged edge to its grass.
    return isSea
      ? out.lerp(new Color(ground[0].colour), 1 - MathUtils.smoothstep(section.way.ground + 6 * share, 5, 10))
      : out;
  });
}

function stripPaint(section: HalfSection, strip: number): Paint | undefined {
  if (section.look.isSea && section.dryness > 0) return undefined;
  return {
    colour: blended(section, (out, { ground }) => out.setHex(ground[strip]!.colour)),
    channels: Float32Array.from(
      GROUND_MARKINGS,
      (name) => section.mixed(({ ground }) => ground[strip]![name] ?? 0) ** 4,
    ),
  };
}

/** The half of the floor that lies on a section's side of the track, or with `whole` the floor of both sides. */
export function floorProfile(
  chunk: Chunk,
  section: HalfSection,
  layer: number,
  whole: boolean,
): FloorProfile {
  const { side, way, distance, foot, floor } = section;
  const along = distance - chunk.start;
  const wander = section.mixed((look) => look.meander?.(distance) ?? 0);
  // Everything is measured outward, and turned round at the end for the left half.
  const [middle, start] = [side * way.centre, whole ? -foot : section.brink];
  const strips = Array.from({ length: WAY_STRIPS }, (_, strip) => ({
    edge: section.mixed(({ ground }) => ground[strip]!.edge),
    shift: middle + (strip < MEANDERING_STRIPS ? side * wander : 0),
    y: section.stripY(strip),
    paint: stripPaint(section, strip),
  }));
  const line = [
    ...strips.toReversed().map(({ edge, shift, y }) => ({ out: shift - edge, y })),
    ...strips.map(({ edge, shift, y }) => ({ out: shift + edge, y })),
  ];
  const level = (from: number, to: number, bands: number): typeof line =>
    Array.from({ length: bands }, (_, band) => ({ out: lerp(from, to, (band + 1) / bands), y: floor }));
  const inner = level(line[0]!.out, Math.min(start, line[0]!.out), whole ? OUTER_BANDS : 1).reverse();
  const points = [...inner, ...line, ...level(line.at(-1)!.out, foot, OUTER_BANDS)];
  const firstKept = Math.max(
    1,
    points.findIndex(({ out }) => out > start),
  );
  const [before, after] = [points[firstKept - 1]!, points[firstKept]!];
  const startY = lerp(before.y, after.y, clamp((start - before.out) / (after.out - before.out || 1), 0, 1));
  const seams = points.map(({ out, y }): Seam => {
    const offset = side * Math.max(start, out);
    const at = groundPosition(chunk.bend, along, offset).setY(out > start ? y : startY);
    return { at, offset, across: offset - way.centre, patch: patchColour(section, offset, layer) };
  });
  const painted = strips.map(({ paint }) => paint);
  const paints = [
    ...inner.map(() => undefined),
    ...painted.toReversed(),
    ...painted.slice(1),
    ...Array.from({ length: OUTER_BANDS }, () => undefined),
  ];
  return {
    section,
    along,
    seams: side < 0 ? seams.reverse() : seams,
    paints: side < 0 ? paints.reverse() : paints,
  };
}

/** Near left, near right, far right and far left. */
type Corners = readonly [Vector3, Vector3, Vector3, Vector3];

/** Only the points inside it are moved, so that it still meets its neighbours. */
function* addCliff(builder: ChunkBuilder, [a, b, c, d]: Corners, look: JourneyLook): BuildSteps {
  const cuts = (length: number): number => clamp(Math.round(length / CLIFF_FACET), 1, 6);
  const [across, up] = [cuts(a.distanceTo(b)), cuts(a.distanceTo(d))];
  const rowAt = (row: number): Vector3[] =>
    Array.from({ length: across + 1 }, (_, column) => {
      const at = a.clone().lerp(b, column / across);
      at.lerp(d.clone().lerp(c, column / across), row / up);
      if (row % up > 0 && column % across > 0) at.y -= builder.between(0, 6);
      return at;
    });
  let near = rowAt(0);
  for (let row = 1; row <= up; row++) {
    const far = rowAt(row);
    for (let column = 0; column < across; column++) {
      const y = (near[column]!.y + far[column + 1]!.y) / 2;
      addRockFacet(builder, [near[column]!, near[column + 1]!, far[column + 1]!], look.rock, y);
      addRockFacet(builder, [near[column]!, far[column + 1]!, far[column]!], look.rock, y);
    }
    near = far;
  }
  yield;
}

function* addBand(
  builder: ChunkBuilder,
  near: FloorProfile,
  far: FloorProfile,
  seams: readonly [Seam, Seam, Seam, Seam],
  paints: readonly (Paint | undefined)[],
): BuildSteps {
  const corners = seams.map(({ at }) => at) as unknown as Corners;
  const [a, b, c, d] = corners;
  if (a.distanceTo(b) + d.distanceTo(c) < 0.01 || corners.every(({ y }) => y < DEEP)) return;
  normal.subVectors(c, a).cross(d.clone().sub(b)).normalize();
  const { look } = near.section;
  const tall = Math.max(a.y, b.y, c.y, d.y) - Math.min(a.y, b.y, c.y, d.y) > 3;
  const steep = tall && normal.y < 1 / Math.hypot(1, CLIFF_SLOPE);
  if (steep && look.land.hills.shape !== 'billowing') return yield* addCliff(builder, corners, look);
  if (!tall) normal.set(0, 1, 0);
  const { buffers } = builder.ground;
  if (!buffers.reserve(4, 6)) return;
  const first = buffers.vertexCount;
  for (const [corner, { at, across, patch }] of seams.entries()) {
    const paint = paints[corner >> 1];
    const { along } = corner < 2 ? near : far;
    buffers.pushVertex(at, normal, paint?.colour ?? patch, across, along, paint?.channels ?? UNMARKED);
  }
  buffers.pushTriangle(first, first + 1, first + 2);
  buffers.pushTriangle(first, first + 2, first + 3);
}

/** The floor between two profiles of one side. */
export function* addFloor(builder: ChunkBuilder, near: FloorProfile, far: FloorProfile): BuildSteps {
  for (const [band, paint] of near.paints.entries()) {
    const seams = [near.seams[band]!, near.seams[band + 1]!, far.seams[band + 1]!, far.seams[band]!] as const;
    yield* addBand(builder, near, far, seams, [paint, far.paints[band]]);
  }
}

/** The ground between the two ways of a fork, which steps from one's height to the other's. */
export function addDivide(
  builder: ChunkBuilder,
  [nearLeft, farLeft]: readonly [FloorProfile, FloorProfile],
  [nearRight, farRight]: readonly [FloorProfile, FloorProfile],
): BuildSteps {
  const seams = [
    nearLeft.seams.at(-1)!,
    nearRight.seams[0]!,
    farRight.seams[0]!,
    farLeft.seams.at(-1)!,
  ] as const;
  const [near, far] = farLeft.section.way.lift > 0 ? [nearRight, farRight] : [nearLeft, farLeft];
  return addBand(builder, near, far, seams, []);
}
