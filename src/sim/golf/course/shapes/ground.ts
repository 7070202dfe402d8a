// The second half of the compiler: a plan's meshes and rails.
import { normalize, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, Ground } from '#sim/golf/course/compiled.ts';
import { SURFACES } from '#sim/golf/course/course.ts';
import { type EdgePoint, STRAIGHT_UP } from '#sim/golf/course/geometry/edges.ts';
import type { Triangle } from '#sim/golf/course/geometry/floor-builder.ts';
import { GroundBuilder, layTiles } from '#sim/golf/course/geometry/ground-builder.ts';
import { railHeights } from '#sim/golf/course/geometry/rail-heights.ts';
import { toWorld } from '#sim/golf/course/placement.ts';
import { siteOf } from '#sim/golf/course/site.ts';
import { type Border, type Face, SEAM_HEIGHT, segmentOf, unpaired, weldedBorders } from './borders.ts';
import { railsAround } from './edge-rails.ts';
import { borderLoops, isSeam } from './outer-edge.ts';
import { PROBE } from './overlaps.ts';
import { planOf, type ShapePlan } from './plan.ts';
import { RailProfile } from './rail-profile.ts';
import { offsetFrom } from './region.ts';
import type { Drain } from './sheet.ts';
import { triangulateFace } from './triangulate.ts';
import { tunnelsOf } from './tunnels.ts';
import { wallRail } from './walls.ts';

/** The wall under a stretch of a drain's rim: its two ends, and then their feet. */
const LINER_WALL: readonly Triangle[] = [
  [0, 2, 3],
  [0, 3, 1],
];

const grounds = new WeakMap<ShapePlan, Ground>();

function addLiner({ liners }: GroundBuilder, { at: [x, z], y, depth }: Drain, { from, to }: Border): void {
  const [nearFoot, farFoot] = [vec3(from.x, y - depth, from.z), vec3(to.x, y - depth, to.z)];
  const points = [from, to, nearFoot, farFoot];
  const normals = points.map((point) => normalize(vec3(), vec3(x - point.x, 0, z - point.z)));
  liners.smooth(points, normals, LINER_WALL);
  liners.face(nearFoot, vec3(x, y - depth, z), farFoot);
}

function addFace(builder: GroundBuilder, plan: ShapePlan, face: Face, outer: ReadonlySet<Vec3>): EdgePoint[] {
  const { sheet, surface, borders } = face;
  const { points, triangles } = triangulateFace(sheet, borders, plan.size.finest);
  const slope = { y: 0, dx: 0, dz: 0 };
  const corners = points.map((at): EdgePoint => {
    const { dx, dz } = sheet.sample(slope, at.x, at.z);
    const normal = vec3(0 - dx, 1, 0 - dz);
    return { at, normal: normalize(normal, normal), up: STRAIGHT_UP, leans: false };
  });
  const others = plan.around(sheet);
  const exposed = points.map(
    (point) =>
      outer.has(point) ||
      others.some(
        (other) =>
          other.region.contains(point.x, point.z) && other.heightAt(point.x, point.z) < point.y - SEAM_HEIGHT,
      ),
  );
  builder.addFloor(surface, corners, triangles, (triangle) => triangle.some((corner) => exposed[corner]));
  return corners;
}

function build(plan: ShapePlan, hole: Pick<CompiledHole, 'tiles'>): Ground {
  const [builder, site, profile] = [new GroundBuilder(), siteOf(hole.tiles), new RailProfile(plan)];
  const tileSheets = plan.sheets.filter(({ isTile }) => isTile);
  const edges = layTiles(
    builder,
    site,
    tileSheets.map((sheet) => {
      const index = sheet.source.tile!;
      const isOverhead =
        site.under(index).length > 0 || plan.around(sheet).some(({ source }) => source.list !== 'tiles');
      return { index, isOverhead, isMeshed: sheet.needsMesh };
    }),
  );
  for (const { source } of tileSheets) {
    const { piece, normals } = site.shape(source.tile!);
    if (!piece.throws) continue;
    for (const [i, point] of piece.floor.points.entries())
      profile.noteFloor(toWorld(site.tiles[source.tile!]!, point), normals[i]!);
  }

  const tileEdges = new Map(tileSheets.map((sheet, i) => [sheet, edges[i]!]));
  const { faces, ofTiles } = weldedBorders(plan.sheets, tileEdges, plan.size.finest);
  const outer = ofTiles.filter((border) => !isSeam(plan, border));
  for (const border of unpaired(faces.flatMap(({ borders }) => borders))) {
    const drain = border.sheet.drainAt(...offsetFrom(segmentOf(border), -PROBE));
    if (drain) addLiner(builder, drain, border);
    else if (!border.sheet.isTile && !isSeam(plan, border)) outer.push(border);
  }

  const onOuterEdge = new Set(outer.flatMap(({ from, to }) => [from, to]));
  const reliefs = builder.floors.map(({ triangles }) => new Array<number>(triangles).fill(-1));
  for (const face of faces) {
    for (const { at, normal } of addFace(builder, plan, face, onOuterEdge)) profile.noteFloor(at, normal);
    const [floor, relief] = [SURFACES.indexOf(face.surface), plan.sheets.indexOf(face.sheet)];
    while (reliefs[floor]!.length < builder.floors[floor]!.triangles) reliefs[floor]!.push(relief);
  }

  const railSite = { plan, profile, tileHeight: railHeights(site, false) };
  const loops = borderLoops(outer).map((loop) => railsAround(builder, loop, railSite));
  const { walls = [], lanes = [] } = plan.size.fault ? {} : plan.shapes;
  const meshes = builder.meshes();
  for (const [i, surface] of SURFACES.entries())
    Object.assign(meshes.floors[surface], { reliefs: Int32Array.from(reliefs[i]!) });
  return {
    ...meshes,
    rails: [
      ...loops.flatMap(({ rails }) => rails),
      ...walls.flatMap((wall, i) => wallRail(plan, wall, i) ?? []),
    ],
    tunnels: lanes.flatMap(tunnelsOf),
    outlines: loops.map(({ outline }) => outline),
  };
}

export function shapedGround(hole: Pick<CompiledHole, 'tiles' | 'shapes'>): Ground {
  const plan = planOf(hole);
  if (!grounds.has(plan)) grounds.set(plan, build(plan, hole));
  return grounds.get(plan)!;
}
