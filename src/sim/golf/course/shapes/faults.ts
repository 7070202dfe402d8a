// What stops a hole's shapes and pieces from being played, once their fields are well formed.
import { roundTo } from '#sim/core/scalar.ts';
import type { Fault, FieldPath } from '#sim/files/faults.ts';
import { ROLLING_SHARE, rollingResistance } from '#sim/golf/ball/rolling.ts';
import type { PlacedTile } from '#sim/golf/course/compiled.ts';
import { type Hole, LIMITS, type Outline, type PlanPoint, type ShapeList } from '#sim/golf/course/course.ts';
import type { LayoutFault } from '#sim/golf/course/layout.ts';
import { shapeFor } from '#sim/golf/course/site.ts';
import { TILE_KINDS } from '#sim/golf/course/tiles/table.ts';
import { BALL_RADIUS, DEFAULT_STIMP } from '#sim/golf/dimensions.ts';
import { surpriseOn } from '#sim/golf/party-surprise.ts';
import { physicsOn } from '#sim/golf/tuning.ts';
import { outlineFacets, planDistance } from './curve.ts';
import { narrowGaps } from './gaps.ts';
import { areaWithin, STRAY_LOOP } from './green-sheets.ts';
import { laneRows } from './lane-rows.ts';
import { MAX_WARP } from './overlaps.ts';
import { circleAround, drainOf } from './pieces.ts';
import type { ShapePlan, SheetFloor } from './plan.ts';
import { areaOf, regionOf } from './region.ts';
import { findCrossings, lengthOfPaths } from './size.ts';
import { seenFromAbove } from './tile-sheets.ts';
import { firstFloorUnder, wallFacets } from './walls.ts';

/** A fault, and the fields that lead to it within a shape. */
type Found = readonly [fields: FieldPath, fault: Fault];

export function toCentimetres([x, z]: PlanPoint): PlanPoint {
  return [roundTo(x, 100), roundTo(z, 100)];
}

function* indexFaults(field: string, given: readonly number[] | undefined, count: number): Generator<Found> {
  const index = given?.find((each) => each >= count);
  if (index !== undefined) yield [[field], { code: 'no-such-point', index, last: count - 1 }];
}

/** Whether an outline that crosses itself still runs once round one area, but for stray loops. */
function hasOneMeaning(outline: Outline): boolean {
  const areas = areaWithin(outline).map(areaOf);
  const wound = Math.abs(areaOf(outlineFacets(outline).map(({ from }) => from)));
  return areas.length === 1 && Math.abs(wound - areas[0]!) < STRAY_LOOP * areas[0]!;
}

function* outlineFaults(outline: Outline): Generator<Found> {
  yield* indexFaults('corners', outline.corners, outline.outline.length);
  const at = toCentimetres(outline.outline[0] ?? [0, 0]);
  const facets = outlineFacets(outline);
  let crossed: PlanPoint | undefined;
  findCrossings(facets, (point) => {
    crossed = point;
    return true;
  });
  const count = new Set(outline.outline.map(String)).size;
  if (count < 3) yield [['outline'], { code: 'too-few-points', count, min: 3, at }];
  else if (crossed && !hasOneMeaning(outline))
    yield [['outline'], { code: 'outline-crosses', at: toCentimetres(crossed) }];
  else if (areaWithin({ outline: outline.outline }).length === 0)
    yield [['outline'], { code: 'no-area', at }];
}

function* locate<Item>(
  list: ShapeList,
  items: readonly Item[] | undefined,
  faultsOf: (item: Item, index: number) => Iterable<Found>,
): Generator<LayoutFault> {
  for (const [index, item] of (items ?? []).entries()) {
    for (const [fields, fault] of faultsOf(item, index))
      yield {
        list,
        index,
        field: String(fields[0]),
        within: fields.slice(1),
        fault,
        ...('at' in fault && { at: fault.at }),
      };
  }
}

function tooShort(field: string, [first]: readonly (readonly number[])[]): Found {
  const at = toCentimetres([first?.[0] ?? 0, first?.at(-1) ?? 0]);
  return [[field], { code: 'too-few-points', count: first ? 1 : 0, min: 2, at }];
}

/** Faults of each shape by itself. */
export function* drawingFaults({ greens, lanes, patches, walls, pieces }: Hole): Generator<LayoutFault> {
  yield* locate('pieces', pieces, function* (piece) {
    const metres = Math.ceil(lengthOfPaths([piece]));
    if (metres > LIMITS.path)
      yield [['path'], { code: 'path-too-long', at: piece.position, metres, limit: LIMITS.path }];
  });
  yield* locate('greens', greens, function* (green) {
    yield* outlineFaults(green);
    if (typeof green.open === 'object') yield* indexFaults('open', green.open, green.outline.length);
    for (const field of ['islands', 'terraces'] as const)
      for (const [index, outline] of (green[field] ?? []).entries())
        for (const [fields, fault] of outlineFaults(outline)) yield [[field, index, ...fields], fault];
  });
  yield* locate('patches', patches, outlineFaults);
  yield* locate('lanes', lanes, function* (lane) {
    const points = lane.points.length;
    if (laneRows(lane).length === 0) yield tooShort('points', lane.points);
    yield* indexFaults('tunnels', lane.tunnels?.flat(), points);
    for (const field of ['width', 'bank'] as const) {
      const given = lane[field];
      if (typeof given === 'object' && given.length !== points)
        yield [[field], { code: 'not-one-per-point', count: given.length, points }];
    }
  });
  yield* locate('walls', walls, (wall) =>
    wallFacets(wall).length === 0 ? [tooShort('points', wall.points)] : [],
  );
}

/** The fault of the cup or pipe that is cut into a floor at a point where something else stands. */
function blockedDrain({ tiles }: ShapePlan, { tile }: SheetFloor, point: PlanPoint): Fault {
  const { kind, position } =
    tiles[tile ?? tiles.findIndex((each) => drainOf(each)?.region.contains(...point))]!;
  return { code: 'no-room-to-cut', kind, at: seenFromAbove(position) };
}

export function teeFault(
  plan: ShapePlan,
  hole: Hole,
  { position }: Pick<PlacedTile, 'position'>,
): Fault | undefined {
  const at = seenFromAbove(position);
  for (const point of circleAround(at, BALL_RADIUS, 8)) {
    const floor = plan.floorNear(point, position.y, MAX_WARP);
    if (!floor) return { code: 'off-floor', kind: 'tee', at };
    if (floor.isCut) return blockedDrain(plan, floor, point);
  }
  // A party's surprise is written into the hole, and the replay of that round must still open.
  if (surpriseOn(hole)) return undefined;
  const { normal, surface } = plan.floorNear(at, position.y, MAX_WARP)!;
  const tuning = physicsOn(hole);
  const sine = planDistance([0, 0], seenFromAbove(normal));
  const holds =
    rollingResistance(surface, hole.stimp ?? DEFAULT_STIMP, tuning) / (ROLLING_SHARE * tuning.gravity);
  if (sine <= holds) return undefined;
  const percent = (sin: number): number => roundTo((100 * sin) / Math.sqrt(1 - sin * sin), 10);
  return { code: 'tee-on-slope', at, percent: percent(sine), limit: percent(holds) };
}

function pieceFault(plan: ShapePlan, hole: Hole, placed: PlacedTile): Fault | undefined {
  const { kind, position, piece } = placed;
  const at = seenFromAbove(position);
  if (piece!.hasFloor) return undefined;
  if (plan.floorsAt(...at).length === 0) return { code: 'off-floor', kind, at };
  if (kind === 'tee') return teeFault(plan, hole, placed);
  const drain = drainOf(placed);
  if (!drain) return undefined;
  // A rim needs a little floor all round it.
  const fits = circleAround(at, planDistance(at, drain.ring[0]!) + 0.002, 16).every((point) => {
    const floor = plan.floorNear(point, position.y, MAX_WARP);
    return floor && !floor.isCut && plan.canRemesh(floor.sheet);
  });
  return fits ? undefined : { code: 'no-room-to-cut', kind, at };
}

/** A neck in the one floor of a hole, with the tee on one side and every cup on the other. */
function* neckFaults({ sheets, tiles }: ShapePlan): Generator<LayoutFault> {
  const [sheet] = sheets;
  if (sheets.length !== 1 || sheet!.isTile || tiles.some((tile) => shapeFor(tile).piece.sensors)) return;
  const ends = tiles.filter(({ kind, options }) => kind === 'tee' || TILE_KINDS[kind].hasCup?.(options));
  const tee = ends.find(({ kind }) => kind === 'tee');
  if (!tee || ends.length < 2 || sheet!.source.edges?.some(({ isOpen }) => isOpen)) return;
  for (const gap of narrowGaps(sheet!.rings.map((points) => ({ points, closed: true })))) {
    const side = gap.part && regionOf([gap.part()]);
    const isInside = ({ position }: PlacedTile): boolean | undefined =>
      side?.contains(position.x, position.z);
    if (ends.some((end) => end !== tee && isInside(end) === isInside(tee))) continue;
    const at = toCentimetres(gap.at);
    const fault = { code: 'narrow-gap', at, width: roundTo(gap.width, 1000) } as const;
    yield { list: sheet!.source.list as ShapeList, index: sheet!.source.index, fault, at };
    return;
  }
}

/** Faults in how the shapes and pieces fit together. */
export function* fittingFaults(plan: ShapePlan, hole: Hole): Generator<LayoutFault> {
  yield* locate('pieces', hole.pieces, function* ({ path, position }, index) {
    const fault = pieceFault(plan, hole, plan.tiles[hole.tiles.length + index]!);
    if (fault) yield [['position'], fault];
    if (path?.every(([x, , z]) => planDistance([x, z], position) < 0.01)) yield tooShort('path', [position]);
  });
  yield* locate('walls', hole.walls, (wall): Found[] =>
    firstFloorUnder(plan, wall)
      ? []
      : [[['points'], { code: 'off-floor', kind: 'wall', at: wall.points[0]! }]],
  );
  yield* neckFaults(plan);
}
