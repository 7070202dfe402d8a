// Finds the passages that are too narrow to be sure of holding a node of the grid, by sampling their medial axis.
import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { floorAt } from '#sim/golf/course/floor-query.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { flatDistance, pointAlong, shareAlong } from './segment.ts';
import type { NavWalls, Wall } from './walls.ts';

/** The narrowest is a little over the thickness of a wall, whose inside is no passage. */
const MIN_GAP = 0.06;
const MAX_GAP = 0.26;
const SAMPLE_SPACING = 0.12;
/** The cosine of the least angle between a wall and the way across a gap. It rules out the same wall's next facets. */
const MAX_SLANT = 0.8;

function middlesFrom(hole: CompiledHole, walls: NavWalls, wall: Wall, point: Vec3): Vec3[] {
  const { from, to } = wall;
  const size = flatDistance(from, to);
  return walls.near(point).flatMap((other) => {
    const across = pointAlong(other.from, other.to, shareAlong(other.from, other.to, point));
    const gap = flatDistance(point, across);
    if (gap < MIN_GAP || gap > MAX_GAP || other.low > wall.high || other.high < wall.low) return [];
    const slant = (across.x - point.x) * (to.x - from.x) + (across.z - point.z) * (to.z - from.z);
    if (Math.abs(slant) > MAX_SLANT * gap * size) return [];
    const middle = pointAlong(point, across, 0.5);
    const foot = Math.max(wall.low, other.low);
    const floor = floorAt(hole, middle.x, middle.z, foot + 0.12);
    if (!floor || floor.surface === 'water' || floor.y < foot - BALL_RADIUS) return [];
    middle.y = floor.y;
    return walls.isCloseTo(middle, 0.45 * gap) ? [] : middle;
  });
}

/** Points of floor in the middle of each doorway, narrow lane and plank. */
export function gapMiddles(hole: CompiledHole, walls: NavWalls): Vec3[] {
  return walls.all.flatMap((wall) => {
    const samples = Math.ceil(flatDistance(wall.from, wall.to) / SAMPLE_SPACING);
    return Array.from({ length: samples }, (_, sample) =>
      middlesFrom(hole, walls, wall, pointAlong(wall.from, wall.to, sample / samples)),
    ).flat();
  });
}
