// Helpers for writing outlines in code. Points are rounded to millimetres, so that files stay short.
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import type { Outline, Patch, PlanPoint } from './course.ts';

function rounded(x: number, z: number): PlanPoint {
  return [Math.round(x * 1000) / 1000 + 0, Math.round(z * 1000) / 1000 + 0];
}

/** The points of a list that runs x, z, x, z and so on. */
export function plan(numbers: readonly number[]): PlanPoint[] {
  return numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]!] as const] : []));
}

/** The point that lies `distance` from another, on a heading. */
export function toward([x, z]: PlanPoint, heading: number, distance: number): PlanPoint {
  return rounded(x + distance * sin(heading * DEGREE), z - distance * cos(heading * DEGREE));
}

/** Points about a centre from one heading to another, at most 45° apart. */
export function arcAbout(centre: PlanPoint, radius: number, from: number, to: number): PlanPoint[] {
  const steps = Math.ceil(Math.abs(to - from) / 45);
  return Array.from({ length: steps + 1 }, (_, i) =>
    toward(centre, from + ((to - from) * i) / steps, radius),
  );
}

export function disc(centre: PlanPoint, radius: number): Outline {
  return { outline: arcAbout(centre, radius, 0, 315), smooth: true };
}

/** Its edges are 0 to the north, 1 to the east, 2 to the south and 3 to the west. */
export function oblong(west: number, north: number, east: number, south: number): Outline {
  return { outline: plan([west, north, east, north, east, south, west, south]) };
}

/** Part of a ring, with square ends. */
export function ringPart(centre: PlanPoint, inner: number, outer: number, from: number, to: number): Outline {
  const outline = [...arcAbout(centre, outer, from, to), ...arcAbout(centre, inner, to, from)];
  const half = outline.length / 2;
  return { outline, smooth: true, corners: [0, half - 1, half, outline.length - 1] };
}

/** Water on both sides of a dry way, which sets out from a point on a heading. `width` takes in the water. */
export function causeway(
  from: PlanPoint,
  heading: number,
  length: number,
  dry: number,
  width: number,
): Patch[] {
  const to = toward(from, heading, length);
  return [heading - 90, heading + 90].map((aside) => ({
    surface: 'water',
    outline: [
      toward(from, aside, dry / 2),
      toward(to, aside, dry / 2),
      toward(to, aside, width / 2),
      toward(from, aside, width / 2),
    ],
  }));
}
