// The shapes from which tiles build their floors. An edge on a tile's outline has a point at each cell's corner.
import { clamp, lerp } from '#sim/core/scalar.ts';
import { atan2, cos, sin, TAU } from '#sim/core/trig.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { CUP_DEPTH, CUP_RADIUS } from '#sim/golf/dimensions.ts';
import { FloorBuilder } from './floor-builder.ts';

const RIM_SEGMENTS = 64;
const EASE_SEGMENTS = 12;
const EDGES = [-0.5, 0.5];

/** From `from` to `to` in `count` equal steps, both ends included. */
export function linspace(from: number, to: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, step) => lerp(from, to, step / count));
}

/** Distances along a lane of `length` cells: the given ones and each cell's edge, in order. */
export function stations(length: number, ...more: number[]): number[] {
  const all = [...linspace(0, length, length), ...more].sort((a, b) => a - b);
  return all.filter((along, index) => index === 0 || along - all[index - 1]! > 1e-5);
}

/** The point `along` a lane from the near edge of its first cell. */
export function onLane(x: number, y: number, along: number): Vec3 {
  return vec3(x, y, 0.5 - along);
}

/** A lane whose height is a function of the distance along it, and across it. */
export function laneFloor(
  alongs: readonly number[],
  height: (along: number, x: number) => number,
  across: readonly number[] = EDGES,
  builder: FloorBuilder = new FloorBuilder(),
): FloorBuilder {
  return builder.rows(alongs.map((along) => across.map((x) => onLane(x, height(along, x), along))));
}

export function flatFloor(length = 1): FloorBuilder {
  return laneFloor(stations(length), () => 0);
}

/** A flat lane that narrows: each pair is a distance along it and the half-width there. */
export function taperedFloor(profile: readonly (readonly [along: number, half: number])[]): FloorBuilder {
  return new FloorBuilder().rows(
    profile.map(([along, half]) => [onLane(-half, 0, along), onLane(half, 0, along)]),
  );
}

/** From 0 to 1 over `length`: a straight climb between a parabolic foot and crest, each `ease` long. */
export function easedClimb(along: number, length: number, ease: number): number {
  const at = clamp(along, 0, length);
  const slope = 1 / (length - ease);
  if (at < ease) return (slope * at * at) / (2 * ease);
  if (at > length - ease) return 1 - (slope * (length - at) * (length - at)) / (2 * ease);
  return slope * (at - ease / 2);
}

/** The distances at which such a climb needs points. */
export function climbStations(from: number, length: number, ease: number): number[] {
  const end = from + length;
  return [...linspace(from, from + ease, EASE_SEGMENTS), ...linspace(end - ease, end, EASE_SEGMENTS)];
}

/** From 0 up to 1 and down again as `share` goes from 0 to 1, level at both ends. */
export function raisedCosine(share: number): number {
  return (1 - cos(TAU * clamp(share, 0, 1))) / 2;
}

/** Anticlockwise from above, from the east and back to it. */
function ring([radius, y]: LathePoint, segments: number): Vec3[] {
  return linspace(0, TAU, segments).map((angle) => vec3(radius * cos(angle), y, -radius * sin(angle)));
}

/** Fills between a ring and the square of cells around it, by giving each segment to the nearest corner. */
function surround(builder: FloorBuilder, rim: readonly Vec3[], cells: number): void {
  const half = cells / 2;
  const corners = linspace(-half, half, cells)
    .slice(1)
    .flatMap((t) => [vec3(half, 0, -t), vec3(-t, 0, -half), vec3(-half, 0, t), vec3(t, 0, half)])
    .map((point) => ({ point, angle: (atan2(-point.z, point.x) + TAU) % TAU }))
    .sort((a, b) => a.angle - b.angle);
  const segments = rim.length - 1;
  let from = 0;
  corners.forEach(({ point, angle }, index) => {
    const next = corners[index + 1];
    const to = next ? Math.round(((angle + next.angle) / 2 / TAU) * segments) : segments;
    for (; from < to; from++) builder.triangle(rim[from]!, point, rim[from + 1]!);
    builder.triangle(rim[to]!, point, (next ?? corners[0]!).point);
  });
}

export type LathePoint = readonly [radius: number, y: number];

/**
 * A square of cells turned on a lathe. `floor` runs outward and ends at height 0; `liner` is the hole
 * inside it, if any, from the bottom up to the floor's first contour.
 */
export function latheFloor(
  cells: number,
  floor: readonly LathePoint[],
  liner: readonly LathePoint[] = [],
): FloorBuilder {
  const builder = new FloorBuilder();
  const rings = (contours: readonly LathePoint[]): Vec3[][] =>
    contours.map((contour) => ring(contour, RIM_SEGMENTS)).reverse();
  builder.rows(rings(floor)).rows(rings([...liner, floor[0]!]), builder.liner);
  surround(builder, ring(floor.at(-1)!, RIM_SEGMENTS), cells);
  return builder;
}

/** The liner of a hole whose rim is at height `y`. */
export function linerProfile(
  y: number,
  radius: number = CUP_RADIUS,
  depth: number = CUP_DEPTH,
): LathePoint[] {
  return [
    [0, y - depth],
    [radius, y - depth],
  ];
}
