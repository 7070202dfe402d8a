// Turns the points of a piece's `path` into the evenly spaced curve that it follows.
import { addScaled, distance, dot, normalize, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { linspace } from '#sim/golf/course/geometry/floors.ts';
import { runItem } from '#sim/golf/course/geometry/rails.ts';
import { pathLength, pointOnPath } from '#sim/golf/course/path.ts';

const SPACING = 0.05;
const MAX_STEPS = 1000;
const STEPS_A_SPAN = 16;
const SAME_POINT = 0.001;

interface PathStyle {
  readonly closed: boolean;
  readonly sharp: boolean;
}

function wayFrom(from: Vec3, to: Vec3): Vec3 {
  return normalize(vec3(), subtract(vec3(), to, from));
}

/** De Casteljau's construction. */
function onBezier(points: readonly Vec3[], share: number): Vec3 {
  if (points.length === 1) return points[0]!;
  return onBezier(
    points.slice(1).map((to, i) => pointOnPath(vec3(), [points[i]!, to], share)),
    share,
  );
}

/** As an outline's curve, but in three dimensions. An open one starts and ends straight, so that it can be aimed. */
function smoothed(points: readonly Vec3[], closed: boolean): Vec3[] {
  const chords = points.slice(1).map((to, i) => wayFrom(points[i]!, to));
  const spans = chords.map((chord, i) => {
    const [from, to] = [points[i]!, points[i + 1]!];
    const handle = (end: Vec3, way: 1 | -1): Vec3 => {
      const tangent = normalize(
        vec3(),
        addScaled(vec3(), chord, runItem(chords, i - way, closed) ?? chord, 1),
      );
      return addScaled(vec3(), end, tangent, (way * 2 * distance(from, to)) / (3 + 3 * dot(tangent, chord)));
    };
    const shares = linspace(0, 1, STEPS_A_SPAN).slice(1);
    return shares.map((share) => onBezier([from, handle(from, 1), handle(to, -1), to], share));
  });
  return [points[0]!, ...spans.flat()];
}

function evenlySpaced(line: readonly Vec3[]): Vec3[] {
  const metres = pathLength(line);
  let [index, start] = [1, 0];
  return linspace(0, metres, Math.min(MAX_STEPS, Math.ceil(metres / SPACING))).map((along) => {
    const size = (): number => distance(line[index - 1]!, line[index]!);
    for (; index < line.length - 1 && start + size() < along; index++) start += size();
    return pointOnPath(vec3(), line.slice(index - 1, index + 1), (along - start) / (size() || 1));
  });
}

/** In the world's frame. A path that goes nowhere is given the least length, to the north. */
export function curveFrom(start: Vec3, path: readonly Vec3[], { closed, sharp }: PathStyle): Vec3[] {
  const points = [start];
  for (const point of [...path, ...(closed ? [start] : [])])
    if (distance(point, points.at(-1)!) > SAME_POINT) points.push(point);
  if (points.length === 1) points.push(vec3(start.x, start.y, start.z - SPACING));
  return evenlySpaced(sharp ? points : smoothed(points, closed));
}
