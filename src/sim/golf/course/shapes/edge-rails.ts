// Gives the floor's outer edge its rails and skirts. A tile's rail stands inside its edge and a shape's outside,
// so a rail that runs from one to the other is made of both and stitched.
import { distance, normalize, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Rail, RailPoint } from '#sim/golf/course/compiled.ts';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import { STRAIGHT_UP } from '#sim/golf/course/geometry/edges.ts';
import { type GroundBuilder, underSlab } from '#sim/golf/course/geometry/ground-builder.ts';
import type { RailHeight } from '#sim/golf/course/geometry/rail-heights.ts';
import { railOf, runItem, withoutCollinear } from '#sim/golf/course/geometry/rails.ts';
import { RAIL_WIDTH } from '#sim/golf/dimensions.ts';
import { type Border, segmentOf } from './borders.ts';
import { between, leftOf, mitre, planDot, stepFrom, towards } from './curve.ts';
import type { BorderLoop } from './outer-edge.ts';
import type { ShapePlan } from './plan.ts';
import type { RailProfile } from './rail-profile.ts';
import { offsetFrom, shareAlong } from './region.ts';
import { seenFromAbove } from './tile-sheets.ts';

const SAME_POINT = 0.001;
/** Where a fork leaves no room for a rail, it takes the first of these shares of its width that fits. */
const WIDTHS = [1, 0.5, 0.25, 0.1];
const THINNEST = 0.02;
/** A floor this near a rail's foot in height would show the rail's back. */
const CLASH_HEIGHT = 0.1;

/** A rail's point, whose back is still to be placed unless it is a tile's. */
type Section = Omit<RailPoint, 'outer'> & { readonly outer?: Vec3 };

export interface RailSite {
  readonly plan: ShapePlan;
  readonly profile: RailProfile;
  /** By the grid's own rules. */
  readonly tileHeight: RailHeight;
}

/** The level normal to the left of a tangent. */
export function normalLeftOf(tangent: PlanPoint): Vec3 {
  const [x, z] = leftOf(tangent);
  return normalize(vec3(), vec3(x, 0, z));
}

function isOpen(border: Border): boolean {
  return border.ofTile?.bare ?? border.sheet.edgeAt(...offsetFrom(segmentOf(border), 0))?.isOpen ?? false;
}

/** Cuts a loop wherever `keyOf` changes. Only a loop that is not cut at all stays closed. */
function runsOf({ borders, closed }: BorderLoop, keyOf: (border: Border) => boolean): BorderLoop[] {
  const keys = borders.map(keyOf);
  const cuts = [...keys.keys()].filter((i) => keys[i] !== runItem(keys, i - 1, closed));
  if (cuts.length === 0) return [{ borders, closed }];
  const twice = [...borders, ...borders];
  return cuts.map((cut, i) => ({
    borders: twice.slice(cut, cuts[i + 1] ?? borders.length + cuts[0]!),
    closed: false,
  }));
}

function curveOf(border: Border): RailPoint['curve'] {
  const segment = segmentOf(border);
  const edge = border.sheet.edgeAt(...offsetFrom(segment, 0));
  if (!edge?.tangents) return undefined;
  const way = Math.sign(planDot(towards(edge.from, edge.to), towards(segment.from, segment.to)));
  const normalAt = (point: PlanPoint): Vec3 => {
    const [x, z] = between(...edge.tangents!, shareAlong(edge, ...point));
    return normalLeftOf([way * x, way * z]);
  };
  return [normalAt(segment.from), normalAt(segment.to)];
}

function shapeSections({ borders, closed }: BorderLoop, { profile }: RailSite): Section[] {
  const points = [...borders.map(({ from }) => from), ...(closed ? [] : [borders.at(-1)!.to])];
  const rooms = borders.map(({ from, to }) => profile.room(from, to, -0.5));
  return points.map((inner, i) => {
    const room = Math.min(runItem(rooms, i - 1, closed) ?? Infinity, rooms[i] ?? Infinity);
    const curve = borders[i] && curveOf(borders[i]);
    return {
      inner,
      up: STRAIGHT_UP,
      height: Math.min(room, profile.openHeight(inner)),
      ...(curve && { curve }),
    };
  });
}

function tileSections({ borders, closed }: BorderLoop, { profile, tileHeight }: RailSite): Section[] {
  const last = borders.at(-1)!;
  const points = [
    ...borders.map(({ from, ofTile }) => ({ ...ofTile!.from, at: from })),
    ...(closed ? [] : [{ ...last.ofTile!.to, at: last.to }]),
  ];
  const heightAt: RailHeight = (point, before, after) => {
    const own = tileHeight(point, before, after);
    if (point.leans) return own;
    const { at } = point;
    const room = Math.min(profile.room(before?.at, at, 0.5), profile.room(at, after?.at, 0.5));
    return Math.min(room, Math.max(own, profile.openHeight(at)));
  };
  return [...railOf({ points, closed }, heightAt).points];
}

/** Where a lane meets a tile, the tile's floor is wider by its rails. The lane's rails run straight on over that step. */
function withoutSteps({ borders }: BorderLoop, atStart: boolean, atEnd: boolean): BorderLoop {
  const isStep = (border: Border, next: Border | undefined): boolean => {
    const [way, onward] = [border, next ?? border].map(segmentOf).map(({ from, to }) => towards(from, to));
    return (
      distance(border.from, border.to) < RAIL_WIDTH + SAME_POINT && Math.abs(planDot(way!, onward!)) < 0.01
    );
  };
  const first = atStart && isStep(borders[0]!, borders[1]) ? 1 : 0;
  const rest = borders.slice(first);
  return { borders: atEnd && isStep(rest.at(-1)!, rest.at(-2)) ? rest.slice(0, -1) : rest, closed: false };
}

function stitchedSections(run: BorderLoop, site: RailSite): Section[] {
  const parts = runsOf(run, ({ ofTile }) => ofTile !== undefined);
  const sections = parts.flatMap((part, index) => {
    if (!part.borders[0]!.ofTile) return shapeSections(part, site);
    const meets = (step: number): boolean => parts.length > 1 && !!runItem(parts, index + step, run.closed);
    const own = tileSections(parts.length > 1 ? withoutSteps(part, meets(-1), meets(1)) : part, site);
    const isStitched = (i: number): boolean => (i === 0 && meets(-1)) || (i === own.length - 1 && meets(1));
    return own.map((section, i) => (isStitched(i) ? { ...section, outer: undefined } : section));
  });
  const isSame = (i: number, step: number): boolean => {
    const other = runItem(sections, i + step, run.closed);
    return other !== undefined && distance(other.inner, sections[i]!.inner) < SAME_POINT;
  };
  return sections.flatMap((section, i) => {
    if (isSame(i, 1)) return [];
    return isSame(i, -1) && parts.length > 1 ? { ...section, outer: undefined } : section;
  });
}

function backOf(sections: readonly Section[], index: number, closed: boolean, plan: ShapePlan): Vec3 {
  const { inner } = sections[index]!;
  const at = seenFromAbove(inner);
  const [before, after] = [runItem(sections, index - 1, closed), runItem(sections, index + 1, closed)];
  const ways = [
    before && towards(seenFromAbove(before.inner), at),
    after && towards(at, seenFromAbove(after.inner)),
  ];
  const step = mitre(ways[0] ?? ways[1]!, ways[1] ?? ways[0]!);
  const backAt = (share: number): PlanPoint => stepFrom(at, step, -share * RAIL_WIDTH);
  const fits = (share: number): boolean => {
    const floor = plan.floorNear(backAt(share), inner.y, CLASH_HEIGHT);
    // A floor that is on both sides, like the one under a ramp, is not in the way.
    return !floor || floor.sheet.isTile || (floor.y < inner.y + SAME_POINT && isUnder(floor.sheet));
  };
  const isUnder = (sheet: Border['sheet']): boolean =>
    sheet.region.contains(...backAt(THINNEST)) && sheet.region.contains(...backAt(-THINNEST));
  const [x, z] = backAt(WIDTHS.find(fits) ?? THINNEST);
  return vec3(x, inner.y, z);
}

/** Behind a corner that juts into the floor, the backs of short facets cross. They are gathered at the corner's. */
function untangle(points: RailPoint[], closed: boolean): void {
  const wayOf = (a: RailPoint, b: RailPoint, foot: 'inner' | 'outer'): PlanPoint =>
    towards(seenFromAbove(a[foot]), seenFromAbove(b[foot]));
  for (const [i, corner] of [...points].entries()) {
    const [before, after] = [runItem(points, i - 1, closed), runItem(points, i + 1, closed)];
    if (!before || !after || planDot(wayOf(before, corner, 'inner'), wayOf(corner, after, 'inner')) > 0.9)
      continue;
    for (const way of [-1, 1]) {
      for (let step = 1; step < points.length / 2; step++) {
        const point = runItem(points, i + way * step, closed);
        if (!point || planDot(wayOf(corner, point, 'inner'), wayOf(corner, point, 'outer')) > 0) break;
        points[(i + way * step + points.length) % points.length] = { ...point, outer: corner.outer };
      }
    }
  }
}

/** Adds a loop's skirts, and the slab under its rails. */
export function railsAround(
  builder: GroundBuilder,
  loop: BorderLoop,
  site: RailSite,
): { rails: Rail[]; outline: Vec3[] } {
  const rails: Rail[] = [];
  const edge: { at: Vec3; up: Vec3 }[] = [];
  const follow = (at: Vec3, up: Vec3 = STRAIGHT_UP): void => {
    if (edge.length === 0 || distance(edge.at(-1)!.at, at) > 1e-6) edge.push({ at, up });
  };
  for (const run of runsOf(loop, isOpen)) {
    const { borders, closed } = run;
    const sections = isOpen(borders[0]!) ? [] : stitchedSections(run, site);
    if (sections.length < (closed ? 3 : 2)) {
      for (const { from, to, ofTile } of borders) for (const at of [from, to]) follow(at, ofTile?.from.up);
      continue;
    }
    const backed = sections.map((section, i) => ({
      ...section,
      outer: section.outer ?? backOf(sections, i, closed, site.plan),
    }));
    const isOfShapes = borders.some(({ ofTile }) => !ofTile);
    if (isOfShapes) untangle(backed, closed);
    const points = withoutCollinear(backed, closed);
    rails.push({ points, closed });
    const onTiles = new Set(sections.map(({ outer }) => outer));
    for (const [i, { inner, outer, up }] of points.entries()) {
      follow(outer, up);
      const next = runItem(points, i + 1, closed);
      if (next && !onTiles.has(outer) && !onTiles.has(next.outer))
        builder.ceilings.face(...[inner, next.inner, next.outer, outer].map((at) => underSlab({ at, up })));
    }
  }
  builder.addSkirt(loop.closed ? [...edge, edge[0]!] : edge);
  return { rails, outline: edge.map(({ at }) => at) };
}
