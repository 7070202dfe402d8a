// How large a hole's shapes are, worked out without building them, and whether that is within the limits.
import { distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Fault } from '#sim/files/faults.ts';
import {
  type Green,
  type HoleShapes,
  type Lane,
  LIMITS,
  type Outline,
  type Piece,
  type PlanPoint,
  SHAPE_DEFAULTS,
  type SpacePoint,
} from '#sim/golf/course/course.ts';
import { PlanGrid } from '#sim/golf/course/geometry/plan-grid.ts';
import { facetsOf, outlineFacets } from './curve.ts';
import { laneRows } from './lane-rows.ts';
import { areaOf, crossing, lengthOf, type Segment } from './region.ts';

/** Polygon operations take time for each facet and each crossing, and finding crossings for each near pair. */
const MAX_FACETS = 30_000;
const MAX_NEAR_PAIRS = 4_000_000;
const MAX_CROSSINGS = 3000;
/** The most points that a hole's curved floors are meshed with, and about how many they have in a square metre. */
const MAX_MESH_POINTS = 65_000;
const CURVED_POINTS = 500;
const LEVEL_POINTS = 8;
/** For each metre of a tube or a track. */
const PATH_TRIANGLES = 600;
/** For each square metre of a terrace's slope. */
const TERRACE_TRIANGLES = 500;

export interface ShapesSize {
  /** Which limit they pass, if any. The other figures may then be unset. */
  readonly fault?: Fault;
  /** About how many triangles their floors and paths are drawn with, and how many facets all their lines have. */
  readonly triangles: number;
  readonly facetCount: number;
  /** The least spacing of the mesh's points. It is wider in a hole with much curved floor. */
  readonly finest: number;
}

function outlinesIn(green: Green): Outline[] {
  return [green, ...(green.islands ?? []), ...(green.terraces ?? [])];
}

function lengthOfLines(lines: readonly (readonly (PlanPoint | SpacePoint)[])[]): number {
  const inSpace = (point: PlanPoint | SpacePoint): Vec3 =>
    point.length === 2 ? vec3(point[0], 0, point[1]) : vec3(...point);
  let metres = 0;
  for (const line of lines)
    for (let i = 1; i < line.length; i++) metres += distance(inSpace(line[i - 1]!), inSpace(line[i]!));
  return metres;
}

/** From its position, which is taken to be level with its first point. */
function pathPointsOf({ position: [x, z], path = [] }: Piece): SpacePoint[] {
  return path[0] ? [[x, path[0][1], z], ...path] : [];
}

export function lengthOfPaths(pieces: readonly Piece[]): number {
  return lengthOfLines(pieces.map(pathPointsOf));
}

function countFault({
  greens = [],
  lanes = [],
  patches = [],
  walls = [],
  pieces = [],
}: HoleShapes): Fault | undefined {
  const lines = [
    ...[...greens.flatMap(outlinesIn), ...patches].map(({ outline }) => outline),
    ...[...lanes, ...walls].map(({ points }) => points),
    ...pieces.map(pathPointsOf),
  ];
  const counts = {
    points: lines.reduce((sum, { length }) => sum + length, 0),
    hills: greens.flatMap(({ hills = [] }) => hills).length,
    terraces: greens.flatMap(({ terraces = [] }) => terraces).length,
  };
  const what = (['points', 'hills', 'terraces'] as const).find((key) => counts[key] > LIMITS[key]);
  if (what) return { code: 'too-many', what, count: counts[what], limit: LIMITS[what] };
  const metres = lengthOfLines(lines);
  const ofPaths = Math.ceil(lengthOfPaths(pieces));
  if (ofPaths > LIMITS.paths) return { code: 'paths-too-long', metres: ofPaths, limit: LIMITS.paths };
  if (metres <= LIMITS.length) return undefined;
  return { code: 'lines-too-long', metres: Math.ceil(metres), limit: LIMITS.length };
}

/** Calls `found` for each two segments that cross, until it returns true. False if too many lie too close to tell. */
export function findCrossings(segments: readonly Segment[], found: (at: PlanPoint) => boolean): boolean {
  const grid = new PlanGrid<Segment>(0.125);
  for (const segment of segments) grid.addLine(segment, ...segment.from, ...segment.to, 0);
  const cells = [...grid.cells()];
  if (cells.reduce((sum, { length }) => sum + (length * (length - 1)) / 2, 0) > MAX_NEAR_PAIRS) return false;
  for (const cell of cells) {
    for (let i = 1; i < cell.length; i++) {
      for (let j = 0; j < i; j++) {
        const at = crossing(cell[i]!, cell[j]!);
        if (at && grid.at(...at) === cell && found(at)) return true;
      }
    }
  }
  return true;
}

function areaInside(facets: readonly Segment[]): number {
  return Math.abs(areaOf(facets.map(({ from }) => from)));
}

function terraceAreaOf({ terraces = [] }: Green): number {
  return terraces.reduce((sum, { blend = SHAPE_DEFAULTS.terraceBlend, ...terrace }) => {
    return sum + blend * (lengthOf(outlineFacets(terrace)) + Math.PI * blend);
  }, 0);
}

function curvedAreaOf(green: Green): number {
  return (green.hills ?? []).reduce(
    (sum, { radius }) => sum + Math.PI * radius * radius,
    terraceAreaOf(green),
  );
}

function measureLane(lane: Lane): { sides: Segment[]; area: number; curved: number } {
  const rows = laneRows(lane);
  const measure = { sides: [] as Segment[], area: 0, curved: 0 };
  for (const [i, row] of rows.slice(1).entries()) {
    const before = rows[i]!;
    const area = ((row.distance - before.distance) * (row.width.value + before.width.value)) / 2;
    measure.sides.push({ from: before.left, to: row.left }, { from: before.right, to: row.right });
    measure.area += area;
    if (row.y.value !== before.y.value || row.tilt.value !== 0 || before.tilt.value !== 0)
      measure.curved += area;
  }
  return measure;
}

function measureShapes(shapes: HoleShapes): ShapesSize {
  const refused = (fault: Fault): ShapesSize => ({ fault, triangles: 0, facetCount: 0, finest: 1 });
  const tooMany = countFault(shapes);
  if (tooMany) return refused(tooMany);
  const { greens = [], lanes = [], patches = [], walls = [] } = shapes;
  const measured = [
    ...greens.map((green) => {
      const [edge = [], ...islands] = [green, ...(green.islands ?? [])].map(outlineFacets);
      const area = areaInside(edge);
      return { sides: [edge, ...islands].flat(), area, curved: Math.min(area, curvedAreaOf(green)) };
    }),
    ...lanes.map(measureLane),
  ];
  const area = measured.reduce((sum, each) => sum + each.area, 0);
  if (area > LIMITS.area)
    return refused({ code: 'area-too-large', area: Math.ceil(area), limit: LIMITS.area });
  const rails = [
    ...measured.flatMap(({ sides }) => sides),
    ...walls.flatMap(({ points, smooth }) => facetsOf(points, { smooth })),
  ];
  const facets = [
    ...rails,
    ...[...patches, ...greens.flatMap(({ terraces = [] }) => terraces)].flatMap(outlineFacets),
  ];
  let crossings = 0;
  const isClear = facets.length <= MAX_FACETS && findCrossings(facets, () => ++crossings > MAX_CROSSINGS);
  if (!isClear || crossings > MAX_CROSSINGS) return refused({ code: 'too-intricate' });
  const curved = measured.reduce((sum, each) => sum + each.curved, 0);
  let finest = 1 / 64;
  while (curved > MAX_MESH_POINTS * finest * finest) finest *= 2;
  // A terrace costs time wherever its slope lies, though another's lies there too.
  const ofTerraces = TERRACE_TRIANGLES * greens.reduce((sum, green) => sum + terraceAreaOf(green), 0);
  const points = facets.length + LEVEL_POINTS * area + Math.min(MAX_MESH_POINTS, CURVED_POINTS * curved);
  // Each point makes two triangles of floor, and two of its underside.
  const ofPaths = PATH_TRIANGLES * lengthOfPaths(shapes.pieces ?? []);
  return { finest, triangles: Math.round(4 * points + ofPaths + ofTerraces), facetCount: facets.length };
}

const sizes = new WeakMap<HoleShapes, ShapesSize>();

/** Takes what `shapesIn` gives, and remembers the answer for it. */
export function sizeOfShapes(shapes: HoleShapes): ShapesSize {
  if (!sizes.has(shapes)) sizes.set(shapes, measureShapes(shapes));
  return sizes.get(shapes)!;
}
