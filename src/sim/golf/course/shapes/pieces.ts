// Where a piece stands, and what it does to the floor.
import { fromAxisAngle, multiply, type Quat, quat, unrotate } from '#sim/core/quat.ts';
import { wrap } from '#sim/core/scalar.ts';
import { cos, DEGREE, sin, TAU } from '#sim/core/trig.ts';
import { subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { boundsOf } from '#sim/golf/course/bounds.ts';
import { COMPASS_SIDES, rotationOf } from '#sim/golf/course/compass.ts';
import type { PlacedTile } from '#sim/golf/course/compiled.ts';
import type { Piece, PlanPoint } from '#sim/golf/course/course.ts';
import type { FloorPoint } from '#sim/golf/course/floor-query.ts';
import { STRAIGHT_UP } from '#sim/golf/course/geometry/edges.ts';
import { filledOptions, tileExtentOf, toWorld } from '#sim/golf/course/placement.ts';
import { shapeFor } from '#sim/golf/course/site.ts';
import { TILE_KINDS, type TileName } from '#sim/golf/course/tiles/table.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { planDistance } from './curve.ts';
import { JOIN_HEIGHT } from './overlaps.ts';
import { curveFrom } from './piece-path.ts';
import { type Contour, regionOf } from './region.ts';
import type { Drain } from './sheet.ts';

const RIM_SEGMENTS = 64;
/** A path keeps its own height where no floor is this near it. */
const DRAPE_RANGE = 0.6;

type FloorsAt = (x: number, z: number) => readonly FloorPoint[];

/** Whether a piece's kind is plain floor, or has more for a floor than a level rectangle. */
export function laysFloor(piece: Piece): boolean {
  const kind = piece.tile as TileName;
  if (kind === 'floor') return true;
  if (TILE_KINDS[kind].path) return false;
  const { piece: geometry, outlines } = shapeFor({ kind, options: filledOptions(piece) });
  const { points, floor } = geometry.floor;
  const isLevel = floor.every((triangle) => triangle.every((corner) => points[corner]!.y === 0));
  return !isLevel || outlines.flat().some(({ side, bare }) => !side || bare);
}

/** Of the floors at a point, lowest first: the one nearest a height, or else the lowest. */
export function nearestFloor<Floor extends FloorPoint>(
  floors: readonly Floor[],
  y: number | undefined,
): Floor | undefined {
  if (y === undefined) return floors[0];
  return floors.toSorted((a, b) => Math.abs(a.y - y) - Math.abs(b.y - y))[0];
}

/** The shortest turn from straight up to a normal. */
function leanTo({ x, y, z }: Readonly<Vec3>): Quat {
  const size = Math.sqrt(2 + 2 * y);
  return { x: z / size, y: 0, z: -x / size, w: (1 + y) / size };
}

/** Anticlockwise from above. */
export function circleAround([x, z]: PlanPoint, radius: number, segments: number): Contour {
  return Array.from({ length: segments }, (_, i): PlanPoint => {
    const angle = (i * TAU) / segments;
    return [x + radius * cos(angle), z - radius * sin(angle)];
  });
}

/** The hole that a piece cuts in the floor that it stands on, if its kind has one. */
export function drainOf(placed: PlacedTile): Drain | undefined {
  if (placed.piece?.hasFloor !== false) return undefined;
  const { points, liner } = shapeFor(placed).piece.floor;
  if (liner.length === 0) return undefined;
  const corners = liner.flat().map((corner) => points[corner]!);
  const radius = Math.max(...corners.map(({ x, z }) => planDistance([0, 0], [x, z])));
  const at: PlanPoint = [placed.position.x, placed.position.z];
  const ring = circleAround(at, radius, RIM_SEGMENTS);
  const depth = -Math.min(...corners.map(({ y }) => y));
  return { at, y: placed.position.y, depth, ring, region: regionOf([ring]) };
}

/** The curve that a piece follows, in the world's frame. */
function curveOf(piece: Piece, start: Vec3, floorsAt: FloorsAt): Vec3[] {
  const { path } = TILE_KINDS[piece.tile as TileName];
  if (!path) return [];
  const style = { closed: piece.run === 'circuit', sharp: piece.sharp === true };
  // Its points are draped first, or a path that only repeats its start at another height would have a length.
  const draped = ({ x, y, z }: Vec3): Vec3 => {
    const floor = path === 'floor' ? nearestFloor(floorsAt(x, z), y) : undefined;
    return vec3(x, floor && Math.abs(floor.y - y) < DRAPE_RANGE ? floor.y : y, z);
  };
  const given = (piece.path ?? []).map((point) => draped(vec3(...point)));
  return curveFrom(start, given, style).map(draped);
}

/** With no floor at its position, it stands at its `y`. */
export function placePiece(piece: Piece, index: number, floorsAt: FloorsAt): PlacedTile {
  const [kind, options, hasFloor] = [piece.tile as TileName, filledOptions(piece), laysFloor(piece)];
  const nearest = nearestFloor(floorsAt(...piece.position), piece.y);
  // A piece with a floor of its own may pass over the others.
  const floor =
    hasFloor && nearest && Math.abs(nearest.y - (piece.y ?? nearest.y)) > JOIN_HEIGHT ? undefined : nearest;
  const position = vec3(piece.position[0], floor?.y ?? piece.y ?? 0, piece.position[1]);
  const heading = wrap(piece.heading ?? 0, 360);
  const facing = COMPASS_SIDES[Math.round(heading / 90) % 4]!;
  const rotation =
    heading % 90 === 0 ? rotationOf(facing) : fromAxisAngle(quat(), STRAIGHT_UP, -heading * DEGREE);
  const { path: followsPath, upright } = TILE_KINDS[kind];
  const isUpright =
    hasFloor || followsPath || upright || shapeFor({ kind, options }).piece.floor.liner.length > 0;
  if (floor && floor.normal.y < 1 && !isUpright) multiply(rotation, leanTo(floor.normal), rotation);
  const points = curveOf(piece, position, floorsAt);
  const path = points.map((point) => unrotate(vec3(), subtract(vec3(), point, position), rotation));
  const frame = {
    position,
    facing,
    rotation,
    piece: { index, heading, hasFloor, ...(followsPath && { path }) },
  };
  const { left, right, ahead, behind, below, rise } = tileExtentOf({ kind, options });
  const corners = [-left - 0.5, right + 0.5].flatMap((x) => [
    toWorld(frame, vec3(x, -below * LEVEL_HEIGHT, behind + 0.5)),
    toWorld(frame, vec3(x, rise * LEVEL_HEIGHT, -ahead - 0.5)),
  ]);
  const surface = (!hasFloor && floor?.surface) || 'green';
  return { ...frame, kind, options, surface, open: [], bounds: boundsOf([...corners, ...points]) };
}
