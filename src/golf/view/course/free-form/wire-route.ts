import { Vector3 } from 'three/webgpu';
import { COMPASS, type FloorFinder } from '#golf/view/course/floor-finder.ts';
import type { Vec3 } from '#sim/core/vec3.ts';

const STEP = 0.2;
/** A wire is only a hint, so its search gives up after so many steps. */
const MAX_STEPS = 4000;

interface Step {
  readonly at: Vector3;
  readonly before?: Step;
}

/** Whether the floor runs on from one point to the other, and a little to each side. */
function isOpen(floor: FloorFinder, from: Vector3, to: Vector3): boolean {
  const count = Math.ceil(from.distanceTo(to) / (STEP / 2));
  const aside = new Vector3(to.z - from.z, 0, from.x - to.x).setLength(0.12);
  let y: number | undefined = from.y;
  for (let i = 1; i <= count && y !== undefined; i++) {
    const { x, z } = from.clone().lerp(to, i / count);
    for (const side of [-1, 1, 0])
      y = y === undefined ? y : floor.heightNear(x + side * aside.x, z + side * aside.z, y, STEP);
  }
  return y !== undefined && Math.abs(y - to.y) < STEP;
}

/** Breadth first, on a grid that follows the floor's height. */
function search(floor: FloorFinder, from: Vector3, to: Vector3): Vector3[] | undefined {
  const seen = new Set<string>();
  const queue: Step[] = [{ at: from }];
  for (const step of queue) {
    if (step.at.distanceTo(to) < 1.5 * STEP) {
      const route = [to];
      for (let back: Step | undefined = step; back; back = back.before) route.push(back.at);
      return route.reverse();
    }
    for (const [east, south] of queue.length < MAX_STEPS ? COMPASS : []) {
      const [x, z] = [step.at.x + east * STEP, step.at.z + south * STEP];
      const y = floor.heightNear(x, z, step.at.y, 0.75 * STEP);
      const key = y === undefined ? '' : [x - from.x, y, z - from.z].map((n) => Math.round(n / STEP)).join();
      if (y === undefined || seen.has(key)) continue;
      seen.add(key);
      queue.push({ at: new Vector3(x, y, z), before: step });
    }
  }
  return undefined;
}

/** The corners of a short way over the floor between two points, or else of the straight one. */
export function routeOverFloor(floor: FloorFinder, start: Readonly<Vec3>, end: Readonly<Vec3>): Vector3[] {
  const [from, to] = [new Vector3().copy(start), new Vector3().copy(end)];
  const steps = isOpen(floor, from, to) ? undefined : search(floor, from, to);
  if (!steps) return [from, to];
  const corners = [from];
  for (let i = 1; i < steps.length - 1; i++)
    if (!isOpen(floor, corners.at(-1)!, steps[i + 1]!)) corners.push(steps[i]!);
  return [...corners, to];
}
