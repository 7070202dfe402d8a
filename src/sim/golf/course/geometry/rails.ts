// Turns a run of the floor's edge into a mitred rail, and rails into a collision mesh.
import { add, addScaled, cross, dot, normalize, scale, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Mesh, Rail, RailPoint } from '#sim/golf/course/compiled.ts';
import { RAIL_WIDTH } from '#sim/golf/dimensions.ts';
import type { EdgePoint, RailRun } from './edges.ts';
import { snap } from './floor-builder.ts';
import { HoleMeshBuilder } from './mesh.ts';
import type { RailHeight } from './rail-heights.ts';

/** A rail's top slopes toward the lane by this much, so that no ball can stay on it. */
const TOP_FALL = 0.008;
/** Its face starts this far inside the slab, to leave no slit where the floor bends. */
const FOOTING = 0.02;

function directionBetween(from: Vec3, to: Vec3): Vec3 {
  const step = subtract(vec3(), to, from);
  return normalize(step, step);
}

function inward(up: Vec3, from: EdgePoint, to: EdgePoint): Vec3 {
  const left = cross(vec3(), up, directionBetween(from.at, to.at));
  return normalize(left, left);
}

function innerFoot(before: EdgePoint | undefined, point: EdgePoint, after: EdgePoint | undefined): Vec3 {
  const { at, up, normal } = point;
  const a = before ? inward(up, before, point) : inward(up, point, after!);
  const b = after ? inward(up, point, after) : a;
  const mitre = scale(vec3(), add(vec3(), a, b), RAIL_WIDTH / Math.max(0.1, 1 + dot(a, b)));
  addScaled(mitre, mitre, up, -dot(mitre, normal) / Math.max(0.5, dot(up, normal)));
  return snap(add(mitre, at, mitre));
}

/** Whether a point adds nothing to the straight rail between its neighbours. */
function isCollinear(before: RailPoint, point: RailPoint, after: RailPoint): boolean {
  const straight = (foot: 'inner' | 'outer'): boolean =>
    dot(directionBetween(before[foot], point[foot]), directionBetween(point[foot], after[foot])) > 1 - 1e-10;
  const isEven = before.height === point.height && after.height === point.height;
  return isEven && !before.curve && !point.curve && straight('inner') && straight('outer');
}

/** The item at an index of a run, which wraps round if the run is closed. */
export function runItem<Item>(items: readonly Item[], index: number, closed: boolean): Item | undefined {
  return items[closed ? (index + items.length) % items.length : index];
}

export function withoutCollinear(points: readonly RailPoint[], closed: boolean): RailPoint[] {
  return points.filter((point, i) => {
    const [before, after] = [runItem(points, i - 1, closed), runItem(points, i + 1, closed)];
    return !before || !after || !isCollinear(before, point, after);
  });
}

export function railOf({ points, closed }: RailRun, heightAt: RailHeight): Rail {
  const sections = points.map((point, i) => {
    const [before, after] = [runItem(points, i - 1, closed), runItem(points, i + 1, closed)];
    const inner = innerFoot(before, point, after);
    return { inner, outer: point.at, up: point.up, height: heightAt(point, before, after) };
  });
  return { points: withoutCollinear(sections, closed), closed };
}

/** The faces of the rails that a ball can hit. */
export function railMesh(rails: readonly Rail[]): Mesh {
  const builder = new HoleMeshBuilder();
  for (const { points, closed } of rails) {
    const sections = points.map(({ inner, outer, up, height }) => [
      addScaled(vec3(), inner, up, -FOOTING),
      addScaled(vec3(), inner, up, height - TOP_FALL),
      addScaled(vec3(), outer, up, height),
      outer,
    ]);
    for (let i = closed ? 0 : 1; i < sections.length; i++) {
      const [a, b] = [sections.at(i - 1)!, sections[i]!];
      for (let face = 0; face < 3; face++) builder.face(a[face]!, a[face + 1]!, b[face + 1]!, b[face]!);
    }
    if (closed) continue;
    builder.face(...sections[0]!.toReversed());
    builder.face(...sections.at(-1)!);
  }
  return builder.mesh();
}
