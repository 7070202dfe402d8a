// Rails, made by sweeping one rounded profile along the simulation's rail paths.
import { Vector3 } from 'three/webgpu';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { ChannelOf } from '#golf/view/model/surfaces.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import type { LoftPoint, MeshBuilder } from '#platform/model/mesh-builder.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { Rail, RailPoint } from '#sim/golf/course/compiled.ts';
import { RAIL_HEIGHT, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import type { FloorFinder } from './floor-finder.ts';
import { type RailStretch, railPointAt } from './ground.ts';
import { type CoursePalette, GOLD, SHADE } from './palette.ts';
import { drawRailGuards } from './rail-guards.ts';
import { thinned } from './thin.ts';

/** A rail is drawn thicker than it collides, on the side that no ball in play can reach. */
const BACK = 1.5;
const SHADE_WIDTH = 1.7;
/** A turn sharper than this is a mitre, and a gentler one a curve. */
const MITRE_COSINE = 0.9;

type ProfilePoint = readonly [
  across: number,
  ofHeight: number,
  rise: number,
  degrees: number,
  part: 'body' | 'trim' | 'top',
];

/** From the foot of the face, over the rounded top, and down the back. `degrees` is the way that it faces. */
const PROFILE: readonly ProfilePoint[] = [
  [0, 0, -0.02, 0, 'body'],
  [0, 1, -0.024, 0, 'body'],
  [0, 1, -0.024, 0, 'trim'],
  [0.13, 1, -0.007, 45, 'trim'],
  [0.13, 1, -0.007, 45, 'top'],
  [0.45, 1, 0, 85, 'top'],
  [BACK - 0.45, 1, 0, 95, 'top'],
  [BACK - 0.13, 1, -0.007, 135, 'top'],
  [BACK - 0.13, 1, -0.007, 135, 'trim'],
  [BACK, 1, -0.024, 180, 'trim'],
  [BACK, 1, -0.024, 180, 'body'],
  [BACK, 0, -SLAB_THICKNESS - 0.004, 180, 'body'],
  [0.8, 0, -SLAB_THICKNESS - 0.004, 200, 'body'],
];

/** A ball meets both sides of a wall, so its back is its face again. */
const WALL_PROFILE: readonly ProfilePoint[] = [
  ...PROFILE.slice(0, 6),
  ...PROFILE.slice(0, 6)
    .reverse()
    .map(
      ([share, ofHeight, rise, degrees, part]) => [1 - share, ofHeight, rise, 180 - degrees, part] as const,
    ),
];

interface RailStyle {
  readonly profile: readonly ProfilePoint[];
  readonly palette: CoursePalette;
  /** Above this height it is a guard of glass or bars. */
  readonly solidTo: number;
  /** Keeps a wall's top out of the plane of a rail or wall that it runs into. */
  readonly sunk: number;
}

function across({ inner, outer }: RailPoint, share: number): Vector3 {
  return new Vector3().lerpVectors(inner, outer, share);
}

function way(from: RailPoint, to: RailPoint): Vector3 {
  return new Vector3().subVectors(to.outer, from.outer).normalize();
}

function section(
  point: RailPoint,
  along: Vector3,
  distance: number,
  { profile, palette: { rail }, solidTo, sunk }: RailStyle,
): LoftPoint<'glow'>[] {
  const inward = new Vector3().crossVectors(point.up, along).normalize();
  const upward = new Vector3().crossVectors(along, inward);
  return profile.map(([share, ofHeight, rise, degrees, part]) => {
    const angle = (degrees * Math.PI) / 180;
    const height = ofHeight * (Math.min(point.height, solidTo) - sunk) + rise;
    return {
      at: across(point, share).addScaledVector(point.up, height),
      normal: inward.clone().multiplyScalar(Math.cos(angle)).addScaledVector(upward, Math.sin(angle)),
      colour: rail[part],
      uv: [distance, height + share * 0.05],
      channels: { glow: part === 'trim' ? rail.glow : 0 },
    };
  });
}

function endOf(points: readonly LoftPoint<'glow'>[], normal: Vector3): LoftPoint<'glow'>[][] {
  const middle = points[0]!.at.clone().lerp(points.at(-4)!.at, 0.5);
  const rim = [...points, points[0]!].map((point) => ({ ...point, normal }));
  return [rim, rim.map((point) => ({ ...point, at: middle }))];
}

/** Baked contact shade along a rail's foot, or a spill of light if the rail glows. */
function drawFoot(
  model: GolfModelBuilder,
  points: readonly RailPoint[],
  { rail }: CoursePalette,
  floor: FloorFinder,
): void {
  const rows = points.map((point) =>
    [-SHADE_WIDTH, 0].map((share) => {
      const at = across(point, share);
      if (point.up.y === 1) at.y = floor.heightAt(at.x, at.z, at.y + 0.1) ?? at.y;
      const channels = { coverage: share === 0 ? 1 : 0, opacity: rail.glow > 0 ? 0.14 : 0.42 };
      return { at: at.addScaledVector(point.up, 0.001), colour: rail.glow > 0 ? rail.trim : SHADE, channels };
    }),
  );
  model.decal.loft(rows);
}

/** Lights that chase around a loop, the only place where a rail leans. */
function drawBulbs(model: GolfModelBuilder, points: readonly RailPoint[], first: number): void {
  points.forEach((point, index) => {
    const i = first + index;
    if (point.up.y > 0.9 || i % 7 > 0) return;
    const at = across(point, BACK).addScaledVector(point.up, -0.01).toArray();
    model.paint.sphere(0.022, { at, colour: GOLD, channels: { glow: 1.5, chase: 1 + i / 42 } }, 6);
  });
}

function styleOf({ hole, palette }: CourseContext, { wall }: Rail): RailStyle {
  if (wall === undefined) return { profile: PROFILE, palette, solidTo: RAIL_HEIGHT, sunk: 0 };
  const solidTo = hole.shapes?.walls?.[wall]?.height ?? RAIL_HEIGHT;
  return { profile: WALL_PROFILE, palette, solidTo, sunk: 0.001 * (1 + (wall % 3)) };
}

function placesOf({ inner, outer, up, height }: RailPoint): Vec3[] {
  return [inner, outer, new Vector3().copy(inner).addScaledVector(up, height)];
}

export function drawRail(course: CourseContext, { rail, from, to }: RailStretch): void {
  const { model, hole, palette, floor } = course;
  const style = styleOf(course, rail);
  const all = spread(to - from + 1, (_, i) => railPointAt(rail, from + i)!);
  const points = hole.shapes && all.every(({ up }) => up.y === 1) ? thinned(all, placesOf, 1) : all;
  const [previous, next] = [railPointAt(rail, from - 1), railPointAt(rail, to + 1)];
  const ways = points.slice(1).map((point, i) => way(points[i]!, point));
  const wayIn = previous ? way(previous, points[0]!) : ways[0]!;
  const wayOut = next ? way(points.at(-1)!, next) : ways.at(-1)!;
  const rows: LoftPoint<'glow'>[][] = [];
  let distance = 0;
  points.forEach((point, i) => {
    const [before, after] = [ways[i - 1] ?? wayIn, ways[i] ?? wayOut];
    if (i > 0) distance += across(point, 1).distanceTo(points[i - 1]!.outer);
    if (before.dot(after) > MITRE_COSINE) {
      rows.push(section(point, before.clone().add(after).normalize(), distance, style));
      return;
    }
    if (i > 0) rows.push(section(point, before, distance, style));
    distance += 3.7;
    if (i < ways.length) rows.push(section(point, after, distance, style));
  });
  const mesh: MeshBuilder<ChannelOf<'paint'>> = model[palette.rail.material];
  mesh.loft(rows);
  drawFoot(model, points, palette, floor);
  if (rail.wall !== undefined) {
    const back = points.map((point) => ({ ...point, inner: point.outer, outer: point.inner }));
    drawFoot(model, back.reverse(), palette, floor);
  }
  if (style.solidTo === RAIL_HEIGHT) drawRailGuards(model, points, palette);
  drawBulbs(model, points.slice(0, -1), from);
  if (!previous) mesh.loft(endOf(rows[0]!, wayIn.clone().negate()).reverse());
  if (!next) mesh.loft(endOf(rows.at(-1)!, wayOut));
}
