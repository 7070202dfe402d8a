// Finds shapes that get in a ball's way, or do nothing. A hole with warnings can still be played.
import { roundTo } from '#sim/core/scalar.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Outline, PlanPoint } from '#sim/golf/course/course.ts';
import { placedCorners } from '#sim/golf/course/geometry/solids.ts';
import { BALL_RADIUS, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import { toCentimetres } from './faults.ts';
import { type Barrier, narrowGaps } from './gaps.ts';
import { areaWithin } from './green-sheets.ts';
import { PROBE } from './overlaps.ts';
import { circleAround } from './pieces.ts';
import { planOf, type ShapePlan } from './plan.ts';
import { intersectionOf } from './polygons.ts';
import { divided, offsetFrom, regionOf } from './region.ts';
import { seenFromAbove } from './tile-sheets.ts';

const MAX_WARNINGS = 20;

export type ShapeWarning = TightSpot | StrayShape | BlockedTee;

interface TightSpot {
  /**
   * `narrow-gap`: rails, walls or obstacles stand closer than a ball is wide.
   * `low-floor`: one floor passes over another, too high to join it and too low for a ball to go under.
   */
  readonly code: 'narrow-gap' | 'low-floor';
  readonly at: PlanPoint;
  /** The gap, or the height between the two floors. */
  readonly metres: number;
}

/** A patch that lies on no floor, or an island outside its green. Neither does anything. */
interface StrayShape {
  readonly code: 'stray';
  readonly at: PlanPoint;
  readonly shape: { readonly list: 'patches' | 'islands'; readonly index: number; readonly green?: number };
}

/** A wall or an obstacle stands where the ball starts. */
interface BlockedTee {
  readonly code: 'blocked-tee';
  readonly at: PlanPoint;
}

/** The foot of each fixed solid that a piece stands on the floor. */
function obstacleFeet(hole: CompiledHole): Vec3[][] {
  return hole.solids.flatMap((solid) => {
    const corners = placedCorners(solid);
    const feet = corners.slice(0, corners.length / 2).reverse();
    const { piece, position } = hole.tiles[solid.tile]!;
    const stands = feet.every(({ y }) => Math.abs(y - position.y) < 2 * BALL_RADIUS);
    return piece && !piece.path && stands ? [feet] : [];
  });
}

function barriersOf(hole: CompiledHole): Barrier[] {
  const rails = hole.rails.map(({ points, closed, wall }) => {
    const faces = points.map(({ inner }) => inner);
    const backs = points.map(({ outer }) => outer).reverse();
    if (wall === undefined) return [{ feet: faces, closed }];
    return (closed ? [faces, backs] : [[...faces, ...backs]]).map((feet) => ({ feet, closed: true }));
  });
  const solids = obstacleFeet(hole).map((feet) => ({ feet, closed: true }));
  return [...rails.flat(), ...solids].map(({ feet, closed }) => ({
    points: feet.map(seenFromAbove),
    heights: feet.map(({ y }) => y),
    closed,
  }));
}

/** One for each floor whose whole way over another is too low. A ramp that rises from a floor is not one. */
function* lowFloors(plan: ShapePlan): Generator<ShapeWarning> {
  for (const sheet of plan.sheets) {
    const points = divided(sheet.region.edges, 0.1).map((edge) => offsetFrom(edge, 10 * PROBE));
    for (const other of sheet.isTile ? [] : plan.around(sheet)) {
      const shared = points.filter((point) => other.region.contains(...point));
      const rises = shared.map((point) => sheet.heightAt(...point) - other.heightAt(...point));
      if (
        rises.length > 0 &&
        rises.every((rise) => rise > BALL_RADIUS && rise < SLAB_THICKNESS + 2 * BALL_RADIUS)
      )
        yield { code: 'low-floor', at: toCentimetres(shared[0]!), metres: roundTo(rises[0]!, 1000) };
    }
  }
}

function* blockedTees(hole: CompiledHole): Generator<BlockedTee> {
  const tee = hole.tiles.find(({ kind }) => kind === 'tee')?.position;
  if (!tee) return;
  const at = seenFromAbove(tee);
  const ball = [at, ...circleAround(at, BALL_RADIUS, 8)];
  const covers = (feet: readonly Vec3[]): boolean => {
    if (!feet.some(({ y }) => Math.abs(y - tee.y) < 2 * BALL_RADIUS)) return false;
    const region = regionOf([feet.map(seenFromAbove)]);
    return ball.some((point) => region.contains(...point));
  };
  const wallParts = hole.rails.flatMap(({ points, closed, wall }) =>
    (wall === undefined ? [] : points.slice(0, closed ? undefined : -1)).map((from, index) => {
      const to = points[(index + 1) % points.length]!;
      return [from.inner, to.inner, to.outer, from.outer];
    }),
  );
  if ([...wallParts, ...obstacleFeet(hole)].some(covers))
    yield { code: 'blocked-tee', at: toCentimetres(at) };
}

function* strayShapes({ shapes: { greens = [], patches = [] }, sheets }: ShapePlan): Generator<StrayShape> {
  const placeOf = ({ outline }: Outline): PlanPoint => toCentimetres(outline[0]!);
  for (const [green, owner] of greens.entries()) {
    const floor = owner.islands ? areaWithin(owner) : [];
    for (const [index, island] of (owner.islands ?? []).entries())
      if (intersectionOf(floor, areaWithin(island)).length === 0)
        yield { code: 'stray', at: placeOf(island), shape: { list: 'islands', index, green } };
  }
  for (const [index, patch] of patches.entries()) {
    const rings = areaWithin(patch);
    const region = regionOf(rings);
    if (!sheets.some((sheet) => sheet.meets(region) && intersectionOf(sheet.rings, rings).length > 0))
      yield { code: 'stray', at: placeOf(patch), shape: { list: 'patches', index } };
  }
}

export function shapeWarnings(hole: CompiledHole): ShapeWarning[] {
  const plan = planOf(hole);
  const gaps = narrowGaps(barriersOf(hole))
    .filter(({ at }) => plan.floorsAt(...at).length > 0)
    .map(
      ({ at, width }): ShapeWarning => ({
        code: 'narrow-gap',
        at: toCentimetres(at),
        metres: roundTo(width, 1000),
      }),
    );
  return [...blockedTees(hole), ...gaps, ...lowFloors(plan), ...strayShapes(plan)].slice(0, MAX_WARNINGS);
}
