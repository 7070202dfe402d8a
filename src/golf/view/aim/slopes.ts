import type { CompiledHole } from '#sim/golf/course/compiled.ts';

/** A floor that falls by less than this share is level, as far as a putt can tell. */
export const MIN_SLOPE = 0.004;

const sloping = new WeakMap<CompiledHole, boolean>();

/** Whether any of a hole's floor would turn a ball. */
export function hasSlopes(hole: CompiledHole): boolean {
  const leans = (part: number, i: number): boolean => i % 3 !== 1 && Math.abs(part) > MIN_SLOPE;
  const found = sloping.get(hole) ?? Object.values(hole.floors).some(({ normals }) => normals.some(leans));
  sloping.set(hole, found);
  return found;
}
