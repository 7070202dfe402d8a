// A wall is a rail with floor on both sides. It follows the floor that it starts on.
import { vec3 } from '#sim/core/vec3.ts';
import type { Rail, RailPoint } from '#sim/golf/course/compiled.ts';
import type { PlanPoint, Wall } from '#sim/golf/course/course.ts';
import { STRAIGHT_UP } from '#sim/golf/course/geometry/edges.ts';
import { runItem, withoutCollinear } from '#sim/golf/course/geometry/rails.ts';
import { RAIL_HEIGHT, RAIL_WIDTH } from '#sim/golf/dimensions.ts';
import { type Facet, facetsOf, mitre, planDistance, stepFrom, towards } from './curve.ts';
import { normalLeftOf } from './edge-rails.ts';
import { nearestFloor } from './pieces.ts';
import type { ShapePlan, SheetFloor } from './plan.ts';

const LONGEST_FACET = 0.08;
/** A floor that is farther than this from the wall's last foot is another level. */
const MAX_STEP = 0.15;

function isRing({ points }: Wall): boolean {
  return points.length > 3 && planDistance(points[0]!, points.at(-1)!) < 0.001;
}

export function wallFacets(wall: Wall): Facet[] {
  return facetsOf(wall.points, { smooth: wall.smooth, closed: isRing(wall), longest: LONGEST_FACET });
}

/** The first floor that a wall passes over. */
export function firstFloorUnder(plan: ShapePlan, wall: Wall): SheetFloor | undefined {
  for (const { from, to } of wallFacets(wall)) {
    const floor = nearestFloor(plan.floorsAt(...from), wall.y) ?? nearestFloor(plan.floorsAt(...to), wall.y);
    if (floor) return floor;
  }
  return undefined;
}

export function wallRail(plan: ShapePlan, wall: Wall, index: number): Rail | undefined {
  const [facets, closed] = [wallFacets(wall), isRing(wall)];
  if (facets.length === 0) return undefined;
  const ways = facets.map(({ from, to }) => towards(from, to));
  const middles = [...facets.map(({ from }) => from), ...(closed ? [] : [facets.at(-1)!.to])];
  let y = firstFloorUnder(plan, wall)?.y ?? wall.y ?? 0;
  const points = middles.map((middle, i): RailPoint => {
    const [before, after] = [runItem(ways, i - 1, closed), ways[i]];
    const across = mitre(before ?? after!, after ?? before!);
    const heightAt = (point: PlanPoint): number => plan.floorNear(point, y, MAX_STEP)?.y ?? y;
    y = heightAt(middle);
    const [inner, outer] = [0.5, -0.5].map((side) => {
      const foot = stepFrom(middle, across, side * RAIL_WIDTH);
      return vec3(foot[0], heightAt(foot), foot[1]);
    });
    const tangents = facets[i]?.tangents;
    return {
      inner: inner!,
      outer: outer!,
      up: STRAIGHT_UP,
      height: wall.height ?? RAIL_HEIGHT,
      ...(tangents && { curve: [normalLeftOf(tangents[0]), normalLeftOf(tangents[1])] }),
    };
  });
  return { points: withoutCollinear(points, closed), closed, wall: index };
}
