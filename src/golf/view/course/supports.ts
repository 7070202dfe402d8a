// The walls and legs that carry a course down to the land or the water.
import { Vector3 } from 'three/webgpu';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { Mesh } from '#sim/golf/course/compiled.ts';
import { RAIL_WIDTH, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import { freeFormArt } from './art.ts';
import { type FloorFinder, gridKey } from './floor-finder.ts';
import { type CoursePalette, IRON, MASONRY, SHADE } from './palette.ts';

const MAX_WALL_HEIGHT = 0.66;
const PER_STEP = 40;
const LEG = 0.075;
const MAX_SPAN = 1.1;
/** Legs keep this far apart along an edge, and are braced to those within the reach. */
const LEG_GAP = 0.8;
const BRACE_REACH = 1.25;
/** A shape's floor begins only at its rail's face. */
const PAST_RAIL = RAIL_WIDTH + 0.015;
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

/** A stretch of wall, a leg or a brace. */
export interface Support {
  readonly ends: readonly Vector3[];
  draw(model: GolfModelBuilder): void;
}

type Source = Omit<CourseContext, 'model'>;

export interface SupportLeg {
  readonly top: Vector3;
  readonly outward: Vector3;
}

function landUnder(foundation: Foundation, { x, z }: Vector3): number {
  return foundation.groundAt?.(x, z) ?? foundation.ground;
}

/** The height of the land or of the water. */
function footUnder(foundation: Foundation, at: Vector3): number {
  return foundation.isLand(at.x, at.z) ? landUnder(foundation, at) : foundation.sea;
}

/** Whether an edge can take in the next, as one chord of a gentle curve. */
function runsOn([from, to]: Edge, [start, end]: Edge): boolean {
  if (!to.equals(start) || from.distanceTo(end) > MAX_CHORD) return false;
  return to.clone().sub(from).angleTo(end.clone().sub(start)) < MAX_BEND;
}

/** The top edges of the slab's sides, each with the floor on its left. A curve's many short ones are joined. */
function* edgesOf({ positions }: Mesh): Generator<Edge> {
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
  const footOf = (end: Vector3): number =>
    foundation.groundAt ? Math.min(landUnder(foundation, end), end.y) - 0.3 : foundation.sea - 0.1;
  model.stone.loft([
    ends.map((end) => ({ ...masonry, at: end.clone().setY(footOf(end)) })),
    ends.map((end) => ({ ...masonry, at: end.clone().setY(end.y - SLAB_THICKNESS) })),
  ]);
  if (!ends.every(({ x, z }) => foundation.isLand(x + outward.x * 0.4, z + outward.z * 0.4))) return;
  model.decal.loft(
    [0.3, 0].map((out) =>
      ends.map((end) => {
        const at = end.clone().addScaledVector(outward, out);
        at.y = landUnder(foundation, at) + 0.001;
        return { at, colour: SHADE, channels: { coverage: out > 0 ? 0 : 1, opacity: 0.45 } };
      }),
    ),
  );
}

function drawLeg(
  model: GolfModelBuilder,
  leg: SupportLeg,
  foundation: Foundation,
  palette: CoursePalette,
): void {
  const { x, y, z } = leg.top;
  const onLand = foundation.isLand(x, z);
  const foot = footUnder(foundation, leg.top);
  const top = y - SLAB_THICKNESS;
  const turn = [0, Math.atan2(leg.outward.x, leg.outward.z), 0] as const;
  model.wood.box([LEG, top - foot + 0.2, LEG], {
    at: [x, (top + foot) / 2 - 0.1, z],
    turn,
    colour: palette.darkWood,
  });
  model.paint.box([LEG + 0.012, 0.04, LEG + 0.012], { at: [x, top - 0.05, z], turn, colour: IRON }, 0);
  if (!onLand) {
    model.ripple([x, foot, z], 0.03, 0.3);
    return;
  }
  model.stone.box([0.14, 0.1, 0.14], { at: [x, foot, z], turn, colour: palette.stone });
  model.patch([x, foot, z], 0.22, 0.5);
}

/** Legs, filed by the square metre. */
class Legs {
  readonly all: SupportLeg[] = [];
  readonly #cells = new Map<number, SupportLeg[]>();

  near({ x, z }: Vector3, reach: number): SupportLeg[] {
    const found: SupportLeg[] = [];
    for (let column = Math.floor(x - reach); column <= x + reach; column++)
      for (let row = Math.floor(z - reach); row <= z + reach; row++)
        found.push(...(this.#cells.get(gridKey(column, row)) ?? []));
    return found.filter(({ top }) => Math.hypot(top.x - x, top.z - z) < reach);
  }

  /** It is left out if another is too near, but a narrow lane has them on both sides. */
  offer(leg: SupportLeg): void {
    const crowds = ({ top, outward }: SupportLeg): boolean =>
      outward.dot(leg.outward) > -0.5 || outward.dot(top.clone().sub(leg.top)) < 0.2;
    if (this.near(leg.top, LEG_GAP).some(crowds)) return;
    const key = gridKey(Math.floor(leg.top.x), Math.floor(leg.top.z));
    this.#cells.set(key, [...(this.#cells.get(key) ?? []), leg]);
    this.all.push(leg);
  }
}

function isClearBelow(floor: FloorFinder, { x, y, z }: Vector3): boolean {
  return floor.heightAt(x, z, y - 0.1) === undefined;
}

function bracesOf({ palette, floor }: Source, a: Vector3, b: Vector3, foundation: Foundation): Support[] {
  const middle = a.clone().lerp(b, 0.5);
  const [high, low] = [Math.min(a.y, b.y) - 0.14, footUnder(foundation, middle)];
  const beneath = floor.heightAt(middle.x, middle.z, high + 0.2);
  if (beneath === undefined || !isClearBelow(floor, middle.setY(high)) || high - low < 0.35) return [];
  const drop = Math.min(high - low - 0.08, 0.6);
  const brace = { colour: palette.wood };
  return [0, drop].map((sunk) => {
    const ends: Edge = [a.clone().setY(high - sunk), b.clone().setY(high - drop + sunk)];
    return { ends, draw: (model) => model.wood.rod(ends[0].toArray(), ends[1].toArray(), 0.018, brace, 4) };
  });
}

/** Walls where the floor is low, and braced legs elsewhere. Neither ever stands on a lane below. */
export function* supportsOf(course: Source, foundation: Foundation): Generator<void, Support[], void> {
  const { hole, palette, floor } = course;
  const supports: Support[] = [];
  const legs = new Legs();
  let edges = 0;
  for (const [from, to] of edgesOf(hole.skirts)) {
    if (++edges % PER_STEP === 0) yield;
    const along = to.clone().sub(from).setY(0).normalize();
    const outward = new Vector3(-along.z, 0, along.x);
    const isClear = (at: Vector3, inset: number): boolean =>
      isClearBelow(floor, at.clone().addScaledVector(outward, -inset));
    // A long edge may pass over land, water and other lanes in turn.
    const parts = Math.ceil(from.distanceTo(to) / MAX_SPAN);
    for (let part = 0; part < parts; part++) {
      const [start, end] = [part, part + 1].map((n) => from.clone().lerp(to, n / parts)) as Edge;
      const middle = start.clone().lerp(end, 0.5).addScaledVector(outward, -PAST_RAIL);
      const upright =
        floor.heightNear(middle.x, middle.z, middle.y, PAST_RAIL) !== undefined && floor.normal.y > 0.7;
      if (!upright || !isClear(middle, 0.1)) continue;
      const height = Math.min(start.y, end.y) - landUnder(foundation, middle);
      const onLand = foundation.isLand(middle.x, middle.z);
      const isBuried = (at: Vector3): boolean => at.y - landUnder(foundation, at) < SLAB_THICKNESS;
      if (onLand && isBuried(start) && isBuried(end)) continue;
      if (palette.walled && height < (foundation.wallHeight ?? MAX_WALL_HEIGHT) && onLand) {
        const ends = [start, end];
        supports.push({ ends, draw: (model) => drawWall(model, ends, outward, foundation, palette) });
        continue;
      }
      for (const at of [start, end]) {
        const top = at.clone().addScaledVector(outward, -0.015);
        if (isClear(top, 0.05) && top.y - footUnder(foundation, top) > SLAB_THICKNESS)
          legs.offer({ top, outward });
      }
    }
  }
  for (const leg of hole.shapes ? hole.tiles.flatMap(freeFormArt().legsUnderTube) : []) {
    const { top } = leg;
    if (floor.heightAt(top.x, top.z, top.y) === undefined && top.y - footUnder(foundation, top) > 0.2)
      legs.offer(leg);
  }
  const drawn = new Set<SupportLeg>();
  for (const leg of legs.all) {
    supports.push({ ends: [leg.top], draw: (model) => drawLeg(model, leg, foundation, palette) });
    for (const other of legs.near(leg.top, BRACE_REACH))
      if (drawn.has(other)) supports.push(...bracesOf(course, leg.top, other.top, foundation));
    if (drawn.add(leg).size % PER_STEP === 0) yield;
  }
  return supports;
}

export function* drawSupports(course: CourseContext, foundation: Foundation): BuildSteps {
  for (const [i, support] of (yield* supportsOf(course, foundation)).entries()) {
    support.draw(course.model);
    if (i % 8 === 0) yield;
  }
}
