// Turns a compiled hole into its model. Start here to see how a course is drawn.
import { type GolfModel, GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { drawTile } from '#golf/view/tiles/table.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { drawCoin } from './coins.ts';
import { drawFlag } from './flag.ts';
import { FloorFinder } from './floor-finder.ts';
import { drawFloors } from './floors.ts';
import type { CoursePalette } from './palette.ts';
import { drawRail } from './rails.ts';
import { drawSupports, type Foundation } from './supports.ts';
import { drawWires } from './wires.ts';

export interface CourseModel extends GolfModel {
  readonly floor: FloorFinder;
}

/**
 * Floors, rails, pieces and flags, for the game and the editor alike. It knows nothing of scenery, and without a
 * `footing` it stands on nothing.
 */
export function drawCourse(course: CourseContext, foundation?: Foundation): void {
  const { model, hole, palette, floor } = course;
  drawFloors(model, hole, palette);
  for (const rail of hole.rails) drawRail(model, rail, palette, floor);
  for (const index of hole.tiles.keys()) drawTile(course, index);
  for (const cup of hole.cups) drawFlag(course, cup);
  if (foundation) drawSupports(model, hole, foundation, palette, floor);
}

/** A hole as it is played, with its coins and wires. */
export function buildCourse(
  resources: GolfResources,
  hole: CompiledHole,
  palette: CoursePalette,
  foundation?: Foundation,
): CourseModel {
  const course = { model: new GolfModelBuilder(resources), hole, palette, floor: new FloorFinder(hole) };
  drawCourse(course, foundation);
  for (const [index, { effect }] of hole.sensors.entries())
    if (effect.type === 'coin') drawCoin(course, index);
  drawWires(course);
  return { ...course.model.build(true), floor: course.floor };
}
