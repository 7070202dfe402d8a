import { MathUtils, Vector3 } from 'three/webgpu';
import { boxesOver, sampleTriangles } from '#golf/view/scenery/footprint.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { GridAxis } from './grid-axis.ts';
import type { Land } from './place.ts';
import type { PlacePart } from './place-builder.ts';
import { falloff } from './relief.ts';
import type { SetHole } from './setting.ts';

const STEP = 0.4;
/** The land lies this far under a floor, out to the verge. That is wider than a square, so none pokes through. */
const DROP = 0.14;
const VERGE = 0.75;
/** Beyond the verge a cutting climbs this steeply, and an embankment falls away over these metres. */
const CUTTING_SLOPE = 0.9;
const EMBANKMENT = 2.2;
const GRADED_REACH = 5;
const MAX_CLEARANCE = 12;
/** What is higher than this over the land leaves room for a plant. */
const HEADROOM = 3;

/** A place's land as a grid of heights, with its holes cut in, and what is known of each point of it. */
export class Terrain {
  readonly land: Land;
  readonly columns: GridAxis;
  readonly rows: GridAxis;
  readonly heights: Float32Array;
  readonly #clearances: Float32Array;
  readonly #waters: Float32Array;
  readonly #taken: Uint8Array;
  #partsSeen = 0;

  constructor(land: Land) {
    this.land = land;
    this.columns = new GridAxis(land.min[0], land.max[0], STEP);
    this.rows = new GridAxis(land.min[1], land.max[1], STEP);
    const count = this.columns.lines.length * this.rows.lines.length;
    this.heights = new Float32Array(count);
    this.#clearances = new Float32Array(count).fill(MAX_CLEARANCE);
    this.#waters = new Float32Array(count).fill(-Infinity);
    this.#taken = new Uint8Array(count);
  }

  /** Samples the land, banks it up to the holes that are cut into it, and then digs it away under every floor. */
  *grade(holes: readonly SetHole[]): BuildSteps {
    const { heights } = this;
    const ceilings = new Float32Array(heights.length).fill(Infinity);
    const banks = new Float32Array(heights.length).fill(-Infinity);
    this.#forEachNear(0, 0, Infinity, (point, _, x, z) => (heights[point] = this.land.height(x, z)));
    for (const { hole, setting, frame } of holes) {
      yield;
      const cut = (setting.fit ?? 'cut') === 'cut';
      for (const [i, box] of boxesOver(Object.values(hole.floors), hole.bounds, 0.3).entries()) {
        const { x, y, z } = box
          .getCenter(new Vector3())
          .setY(box.min.y - DROP)
          .applyMatrix4(frame);
        // Far from a floor, a few of its squares tell the distance well enough.
        this.#forEachNear(x, z, i % 12 === 0 ? MAX_CLEARANCE : GRADED_REACH, (point, distance) => {
          const beyond = Math.max(0, distance - VERGE);
          this.#clearances[point] = Math.min(this.#clearances[point]!, Math.max(0, distance - 0.2));
          if (distance > GRADED_REACH) return;
          ceilings[point] = Math.min(ceilings[point]!, y + CUTTING_SLOPE * beyond * (1 + beyond));
          if (!cut || beyond > EMBANKMENT) return;
          banks[point] = Math.max(
            banks[point]!,
            MathUtils.lerp(heights[point]!, y, falloff(beyond, EMBANKMENT)),
          );
        });
      }
    }
    heights.forEach((height, point) => {
      heights[point] = Math.min(Math.max(height, banks[point]!), ceilings[point]!);
    });
  }

  groundAt(x: number, z: number): number {
    return this.#sample(this.heights, x, z);
  }

  clearance(x: number, z: number): number {
    return this.#sample(this.#clearances, x, z);
  }

  slopeAt(x: number, z: number): number {
    const east = this.groundAt(x + STEP, z) - this.groundAt(x - STEP, z);
    return Math.hypot(east, this.groundAt(x, z + STEP) - this.groundAt(x, z - STEP)) / (2 * STEP);
  }

  /** The height of the water at a point, if it covers the land there. */
  waterAt(x: number, z: number): number | undefined {
    const level = this.#waters[this.#nearest(x, z)]!;
    return level > this.groundAt(x, z) - 0.03 ? level : undefined;
  }

  isFree(x: number, z: number, radius: number): boolean {
    let free = this.waterAt(x, z) === undefined;
    this.#forEachNear(x, z, Math.max(radius, 0.75 * STEP), (point) => (free &&= !this.#taken[point]));
    return free;
  }

  occupy(x: number, z: number, radius: number): void {
    this.#forEachNear(x, z, radius, (point) => (this.#taken[point] = 1));
  }

  /** Notes the water and the buildings among the parts that it has not yet seen. */
  occupyUnder(parts: readonly PlacePart[]): void {
    for (const { model, copy, kind } of parts.slice(this.#partsSeen)) {
      for (const { surface, geometry, clusters } of copy ? [] : model.parts) {
        if (surface === 'foam' || surface === 'decal') continue;
        for (const { indices, joint } of clusters) {
          if (joint > 0) continue;
          sampleTriangles(geometry.attributes.position!.array, indices, 0.7 * STEP, ({ x, y, z }) => {
            const point = this.#nearest(x, z);
            const above = y - this.heights[point]!;
            if (surface === 'water') this.#waters[point] = Math.max(this.#waters[point]!, y);
            else if (above > -0.05 && (above < HEADROOM || kind !== 'prop')) this.#taken[point] = 1;
          });
        }
      }
    }
    this.#partsSeen = parts.length;
  }

  #nearest(x: number, z: number): number {
    return Math.round(this.rows.placeOf(z)) * this.columns.lines.length + Math.round(this.columns.placeOf(x));
  }

  #sample(values: Float32Array, x: number, z: number): number {
    const [column, row] = [this.columns.placeOf(x), this.rows.placeOf(z)];
    const north = Math.floor(row) * this.columns.lines.length + Math.floor(column);
    const south = north + this.columns.lines.length;
    return MathUtils.lerp(
      MathUtils.lerp(values[north]!, values[north + 1]!, column % 1),
      MathUtils.lerp(values[south]!, values[south + 1]!, column % 1),
      row % 1,
    );
  }

  #forEachNear(
    x: number,
    z: number,
    reach: number,
    visit: (point: number, distance: number, x: number, z: number) => void,
  ): void {
    const { columns, rows } = this;
    const [west, east] = [Math.floor(columns.placeOf(x - reach)), Math.ceil(columns.placeOf(x + reach))];
    const south = Math.ceil(rows.placeOf(z + reach));
    for (let row = Math.floor(rows.placeOf(z - reach)); row <= south; row++) {
      for (let column = west; column <= east; column++) {
        const distance = Math.sqrt((columns.lines[column]! - x) ** 2 + (rows.lines[row]! - z) ** 2);
        if (distance <= reach)
          visit(row * columns.lines.length + column, distance, columns.lines[column]!, rows.lines[row]!);
      }
    }
  }
}
