// The walls and legs that carry a course down to the land or the water.
import { Vector3 } from 'three/webgpu';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import { type CoursePalette, IRON, MASONRY, SHADE } from './palette.ts';

const MAX_WALL_HEIGHT = 0.66;
const EDGES_PER_STEP = 40;
const LEG = 0.075;
const LEG_SPACING = 0.85;
const MAX_CHORD = 0.3;
const MAX_BEND = 0.2;

type Edge = [from: Vector3, to: Vector3];

/** What a course stands on. */
export interface Foundation {
  /** The height of the land. */
  readonly ground: number;
  /** The height of the water. */
  readonly sea: number;
  isLand(x: number, z: number): boolean;
  /** The height at a point, of land that is not level. */
  groundAt?(x: number, z: number): number;
  /** A floor this high above the land, or higher, stands on legs. */
  readonly wallHeight?: number;
}

/** Whether an edge can take in the next, as one chord of a gentle curve. */
function runsOn([from, to]: Edge, [start, end]: Edge): boolean {
  if (!to.equals(start) || from.distanceTo(end) > MAX_CHORD) return false;
  return to.clone().sub(from).angleTo(end.clone().sub(start)) < MAX_BEND;
}

/** The top edges of the slab's sides, each with the floor on its left. A curve's many short ones are joined. */
function* edgesOf({ skirts: { positions } }: CompiledHole): Generator<Edge> {
  let edge: Edge | undefined;
  // Each side is two triangles, which start at one end of its top and finish at the other.
  for (let i = 0; i + 18 <= positions.length; i += 18) {
    const next: Edge = [new Vector3().fromArray(positions, i), new Vector3().fromArray(positions, i + 15)];
    if (edge && runsOn(edge, next)) next[0] = edge[0];
    else if (edge) yield edge;
    edge = next;
  }
  if (edge) yield edge;
}

function drawWall(
  model: GolfModelBuilder,
  ends: Vector3[],
  outward: Vector3,
  foundation: Foundation,
  palette: CoursePalette,
): void {
  const masonry = { colour: palette.stone, normal: outward, channels: MASONRY };
  model.stone.loft([
    ends.map((end) => ({ ...masonry, at: end.clone().setY(foundation.sea - 0.1) })),
    ends.map((end) => ({ ...masonry, at: end.clone().setY(end.y - SLAB_THICKNESS) })),
  ]);
  if (!ends.every(({ x, z }) => foundation.isLand(x + outward.x * 0.4, z + outward.z * 0.4))) return;
  model.decal.loft(
    [0.3, 0].map((out) =>
      ends.map((end) => ({
        at: end
          .clone()
          .addScaledVector(outward, out)
          .setY(foundation.ground + 0.001),
        colour: SHADE,
        channels: { coverage: out > 0 ? 0 : 1, opacity: 0.45 },
      })),
    ),
  );
}

function drawLeg(
  model: GolfModelBuilder,
  { x, y, z }: Vector3,
  foundation: Foundation,
  palette: CoursePalette,
): void {
  const onLand = foundation.isLand(x, z);
  const foot = onLand ? foundation.ground : foundation.sea;
  const top = y - SLAB_THICKNESS;
  model.wood.box([LEG, top - foot + 0.2, LEG], {
    at: [x, (top + foot) / 2 - 0.1, z],
    colour: palette.darkWood,
  });
  model.paint.box([LEG + 0.012, 0.04, LEG + 0.012], { at: [x, top - 0.05, z], colour: IRON }, 0);
  if (!onLand) {
    model.ripple([x, foot, z], 0.03, 0.3);
    return;
  }
  model.stone.box([0.14, 0.1, 0.14], { at: [x, foot, z], colour: palette.stone });
  model.patch([x, foot, z], 0.22, 0.5);
}

/** Walls where the floor is low, and braced legs elsewhere. Neither ever stands on a lane below. */
export function* drawSupports(
  { model, hole, palette, floor }: CourseContext,
  foundation: Foundation,
): BuildSteps {
  const legs = new Map<string, Vector3>();
  const clearBelow = ({ x, y, z }: Vector3): boolean => floor.heightAt(x, z, y - 0.1) === undefined;
  let edges = 0;
  for (const [from, to] of edgesOf(hole)) {
    if (++edges % EDGES_PER_STEP === 0) yield;
    const along = to.clone().sub(from).setY(0).normalize();
    const outward = new Vector3(-along.z, 0, along.x);
    const middle = from.clone().lerp(to, 0.5).addScaledVector(outward, -0.03);
    const under = floor.heightAt(middle.x, middle.z, middle.y + 0.03);
    const upright = under !== undefined && middle.y - under < 0.03 && floor.normal.y > 0.7;
    if (!upright || !clearBelow(middle.clone().addScaledVector(outward, -0.1))) continue;
    const low = Math.min(from.y, to.y) - foundation.ground < MAX_WALL_HEIGHT;
    if (palette.walled && low && foundation.isLand(middle.x, middle.z)) {
      drawWall(model, [from, to], outward, foundation, palette);
      continue;
    }
    const steps = Math.ceil(from.distanceTo(to) / LEG_SPACING - 0.2) || 1;
    for (let step = 0; step <= steps; step++) {
      const top = from
        .clone()
        .lerp(to, step / steps)
        .addScaledVector(outward, -0.015);
      const key = `${Math.floor(top.x + 0.01)} ${Math.floor(top.z + 0.01)}`;
      if (!legs.has(key) && clearBelow(top.clone().addScaledVector(outward, -0.05))) legs.set(key, top);
    }
  }
  for (const top of legs.values()) {
    drawLeg(model, top, foundation, palette);
    yield;
    const [column, row] = [Math.floor(top.x + 0.01), Math.floor(top.z + 0.01)];
    for (const other of [legs.get(`${column + 1} ${row}`), legs.get(`${column} ${row + 1}`)]) {
      if (!other) continue;
      const middle = top.clone().lerp(other, 0.5);
      const [high, low] = [
        Math.min(top.y, other.y) - 0.14,
        foundation.isLand(middle.x, middle.z) ? foundation.ground : foundation.sea,
      ];
      const beneath = floor.heightAt(middle.x, middle.z, high + 0.2);
      if (beneath === undefined || !clearBelow(middle.setY(high)) || high - low < 0.35) continue;
      const drop = Math.min(high - low - 0.08, 0.6);
      const brace = { colour: palette.wood };
      model.wood.rod([top.x, high, top.z], [other.x, high - drop, other.z], 0.018, brace, 4);
      model.wood.rod([top.x, high - drop, top.z], [other.x, high, other.z], 0.018, brace, 4);
    }
  }
}
