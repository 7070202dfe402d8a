import type { CompiledHole } from '../../../../sim/golf/course/compiled.ts';
import type { Kit } from '../kit/kit.ts';
import { type Work, Workshop } from '../kit/workshop.ts';
import { drawTile } from '../tiles/table.ts';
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
 * Any compiled tiles as a model: a whole hole, a region of one, or a single tile. It knows nothing of scenery, and
 * without a `footing` it stands on nothing.
 */
export function buildCourse(kit: Kit, hole: CompiledHole, palette: Palette, footing?: Footing): CourseModel {
  const [shop, floor] = [new Workshop(kit), new FloorFinder(hole)];
  const course = { shop, hole, palette, floor };
  drawFloors(shop, hole, palette);
  for (const rail of hole.rails) drawRail(shop, rail, palette, floor);
  for (const index of hole.tiles.keys()) drawTile(course, index);
  for (const cup of hole.cups) drawFlag(course, cup);
  for (const [index, { effect }] of hole.sensors.entries())
    if (effect.type === 'coin') drawCoin(course, index);
  drawWires(course);
  if (footing) drawSupports(shop, hole, footing, palette, floor);
  return { ...shop.finish(true), floor };
}
