// Finds the passages that are too narrow to be sure of holding a node of the grid, by sampling their medial axis.
import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, RailPoint } from '#sim/golf/course/compiled.ts';
import { floorAt } from '#sim/golf/course/floor-query.ts';
import { BALL_RADIUS, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import { flatDistance, nearestShare, pointAlong } from './segment.ts';
import type { NavWall, NavWalls } from './walls.ts';

/** The narrowest is a little over the thickness of a wall, whose inside is no passage. */
const MIN_GAP = 0.06;
const MAX_GAP = 0.26;
const SAMPLE_SPACING = 0.12;
/** The cosine of the least angle between a wall and the way across a gap. It rules out the same wall's next facets. */
const MAX_SLANT = 0.8;
/** How far before and behind a doorway a ball lines up for it. */
const LEAD_IN = 0.12;

/** The points across a gap from a point on a wall. */
function pointsAcross(walls: NavWalls, { low, high }: Pick<NavWall, 'low' | 'high'>, point: Vec3): Vec3[] {
  const found: Vec3[] = [];
  for (const other of walls.near(point)) {
    if (other.low > high || other.high < low) continue;
    const across = pointAlong(other.from, other.to, nearestShare(other.from, other.to, point));
    const gap = flatDistance(point, across);
    across.y = Math.max(low, other.low);
    if (gap >= MIN_GAP && gap <= MAX_GAP) found.push(across);
  }
  return found;
}

/** The floor half-way across a gap, or `ahead` of there, unless it is wet or another wall is nearer. */
function middleOf(hole: CompiledHole, walls: NavWalls, point: Vec3, across: Vec3, ahead = 0): Vec3[] {
  const gap = flatDistance(point, across);
  const middle = pointAlong(point, across, 0.5);
  middle.x += (ahead * (across.z - point.z)) / gap;
  middle.z -= (ahead * (across.x - point.x)) / gap;
  const floor = floorAt(hole, middle.x, middle.z, across.y + 0.12);
  if (!floor || floor.surface === 'water' || floor.y < across.y - BALL_RADIUS) return [];
  middle.y = floor.y;
  return walls.isCloseTo(middle, 0.45 * gap) ? [] : [middle];
}

function middlesBeside(hole: CompiledHole, walls: NavWalls, wall: NavWall): Vec3[] {
  const { from, to } = wall;
  const size = flatDistance(from, to);
  const samples = Math.ceil(size / SAMPLE_SPACING);
  const middles: Vec3[] = [];
  for (let sample = 0; sample < samples; sample++) {
    const point = pointAlong(from, to, sample / samples);
    for (const across of pointsAcross(walls, wall, point)) {
      const slant = (across.x - point.x) * (to.x - from.x) + (across.z - point.z) * (to.z - from.z);
      if (Math.abs(slant) <= MAX_SLANT * flatDistance(point, across) * size)
        middles.push(...middleOf(hole, walls, point, across));
    }
  }
  return middles;
}

function middlesOffEnd(hole: CompiledHole, walls: NavWalls, { inner, height }: RailPoint): Vec3[] {
  return pointsAcross(walls, { low: inner.y - SLAB_THICKNESS, high: inner.y + height }, inner)
    .filter((across) => middleOf(hole, walls, inner, across).length > 0)
    .flatMap((across) =>
      [0, LEAD_IN, -LEAD_IN].flatMap((ahead) => middleOf(hole, walls, inner, across, ahead)),
    );
}

/** Points of floor in the middle of each doorway, narrow lane and plank. */
export function gapMiddles(hole: CompiledHole, walls: NavWalls): Vec3[] {
  const ends = hole.rails.flatMap(({ points, closed }) => (closed ? [] : [points[0]!, points.at(-1)!]));
  return [
    ...ends.flatMap((end) => middlesOffEnd(hole, walls, end)),
    ...walls.all.flatMap((wall) => middlesBeside(hole, walls, wall)),
  ];
}
