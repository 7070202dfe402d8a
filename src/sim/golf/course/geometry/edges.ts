// Joins the edges of neighbouring tiles, as in a half-edge mesh, and traces the rest into runs of rail.
import { lerp } from '#sim/core/scalar.ts';
import { distance, type Vec3, vec3 } from '#sim/core/vec3.ts';

export const STRAIGHT_UP: Vec3 = vec3(0, 1, 0);

export interface EdgePoint {
  readonly at: Vec3;
  readonly normal: Vec3;
  /** The way that rails rise and the slab hangs. */
  readonly up: Vec3;
  /** Whether that is not straight up. */
  readonly leans: boolean;
}

/** A border of a placed tile. */
export interface FloorEdge {
  readonly points: readonly EdgePoint[];
  readonly mayJoin: boolean;
  readonly bare: boolean;
  /** The following edge of the same tile. */
  next?: FloorEdge;
  /** The neighbour's edge that it joins. */
  twin?: FloorEdge;
}

/** An unbroken run of rail. A closed one does not repeat its first point. */
export interface RailRun {
  readonly points: readonly EdgePoint[];
  readonly closed: boolean;
}

function heightAt(points: readonly EdgePoint[], share: number): number {
  const start = points[0]!.at;
  const along = ({ at }: EdgePoint): number => Math.abs(at.x - start.x) + Math.abs(at.z - start.z);
  const wanted = share * along(points.at(-1)!);
  const after = points.findIndex((point) => along(point) > wanted);
  const [a, b] = [points[after - 1]!, points[after]!];
  return lerp(a.at.y, b.at.y, (wanted - along(a)) / (along(b) - along(a)));
}

/** Equal for two edges that meet along their whole length, one of them taken backward. */
function profileOf(points: readonly EdgePoint[]): string {
  const [from, to] = [points[0]!.at, points.at(-1)!.at];
  const heights = [0.25, 0.5, 0.75].map((share) => heightAt(points, share));
  // The odd offset keeps round heights away from the point at which rounding flips.
  return [from.x, from.y, from.z, to.x, to.y, to.z, ...heights]
    .map((n) => Math.floor(n * 2000 + 0.37))
    .join();
}

export function joinEdges(edges: readonly FloorEdge[]): void {
  const waiting = new Map<string, FloorEdge>();
  for (const edge of edges) {
    if (!edge.mayJoin) continue;
    edge.twin = waiting.get(profileOf(edge.points.toReversed()));
    if (edge.twin) edge.twin.twin = edge;
    else waiting.set(profileOf(edge.points), edge);
  }
}

/** The next stretch of the whole floor's edge, which may be on a neighbour. */
function following(edge: FloorEdge): FloorEdge {
  let next = edge.next!;
  while (next.twin) next = next.twin.next!;
  return next;
}

/** The whole floor's edge, as closed lines. */
export function edgeLoops(edges: readonly FloorEdge[]): Vec3[][] {
  const done = new Set<FloorEdge>();
  const loops: Vec3[][] = [];
  for (const start of edges) {
    if (start.twin || done.has(start)) continue;
    const loop: Vec3[] = [];
    for (let edge = start; !done.has(edge); edge = following(edge)) {
      done.add(edge);
      for (const { at } of edge.points.slice(1)) loop.push(at);
    }
    loops.push(loop);
  }
  return loops;
}

export function railRuns(edges: readonly FloorEdge[]): RailRun[] {
  const outer = edges.filter((edge) => !edge.twin);
  const done = new Set<FloorEdge>();
  const runs: RailRun[] = [];
  const follow = (start: FloorEdge): void => {
    if (start.bare || done.has(start)) return;
    const points = [start.points[0]!];
    for (let edge = start; !edge.bare && !done.has(edge); edge = following(edge)) {
      done.add(edge);
      points.push(...edge.points.slice(1));
    }
    const closed = distance(points[0]!.at, points.at(-1)!.at) < 1e-5;
    runs.push({ points: closed ? points.slice(1) : points, closed });
  };
  for (const edge of outer) if (edge.bare) follow(following(edge));
  for (const edge of outer) follow(edge);
  return runs;
}
