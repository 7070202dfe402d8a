import type { Green, PlanPoint } from '#sim/golf/course/course.ts';
import { GreenRelief } from '#sim/golf/course/shapes/green-relief.ts';

const reliefs = new WeakMap<Green, GreenRelief>();
const sample = { y: 0, dx: 0, dz: 0 };

/** With its own hills and terraces. It also answers beyond its outline. */
export function greenHeight(green: Green, [x, z]: PlanPoint): number {
  if (!reliefs.has(green)) reliefs.set(green, new GreenRelief([green]));
  return reliefs.get(green)!.sample(sample, x, z).y;
}
