import type { Kit } from '#golf/view/kit/kit.ts';
import { type Work, Workshop } from '#golf/view/kit/workshop.ts';
import type { Course } from '#golf/view/tiles/job.ts';
import { drawTile } from '#golf/view/tiles/table.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { drawCoin } from './coins.ts';
import { drawFlag } from './flag.ts';
import { FloorFinder } from './floor-finder.ts';
import { drawFloors } from './floors.ts';
import type { Palette } from './palette.ts';
import { drawRail } from './rails.ts';
import { drawSupports, type Footing } from './supports.ts';
import { drawWires } from './wires.ts';

export interface CourseModel extends Work {
  readonly floor: FloorFinder;
}

/**
 * Floors, rails, pieces and flags, for the game and the editor alike. It knows nothing of scenery, and without a
 * `footing` it stands on nothing.
 */
export function drawCourse(course: Course, footing?: Footing): void {
  const { shop, hole, palette, floor } = course;
  drawFloors(shop, hole, palette);
  for (const rail of hole.rails) drawRail(shop, rail, palette, floor);
  for (const index of hole.tiles.keys()) drawTile(course, index);
  for (const cup of hole.cups) drawFlag(course, cup);
  if (footing) drawSupports(shop, hole, footing, palette, floor);
}

/** A hole as it is played, with its coins and wires. */
export function buildCourse(kit: Kit, hole: CompiledHole, palette: Palette, footing?: Footing): CourseModel {
  const course = { shop: new Workshop(kit), hole, palette, floor: new FloorFinder(hole) };
  drawCourse(course, footing);
  for (const [index, { effect }] of hole.sensors.entries())
    if (effect.type === 'coin') drawCoin(course, index);
  drawWires(course);
  return { ...course.shop.finish(true), floor: course.floor };
}
