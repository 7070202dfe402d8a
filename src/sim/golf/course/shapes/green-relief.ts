// The height of a green: a plane, with hills and terraces added.
import { type Green, type Hill, type PlanPoint, SHAPE_DEFAULTS } from '#sim/golf/course/course.ts';
import type { HeightSample } from '#sim/golf/course/floor-query.ts';
import { PlanGrid } from '#sim/golf/course/geometry/plan-grid.ts';
import { outlineFacets } from './curve.ts';
import { boxesMeet, boxOf, type PlanBox, Region, SegmentFinder } from './region.ts';

/** A smooth surface over the plan. */
export interface Relief {
  /** Set if it has this one height everywhere. */
  readonly level: number | undefined;
  sample(out: HeightSample, x: number, z: number): HeightSample;
  /** Whether a box may hide a feature from samples that lie half its width apart. */
  hidesDetail?(box: PlanBox): boolean;
  /** The height that hills and terraces add. */
  sculptingAt?(x: number, z: number): number;
}

interface Step {
  readonly inside: Region;
  readonly edge: SegmentFinder;
  readonly height: number;
  readonly blend: number;
}

/** Of greens that lie in one plane, and so share their hills and terraces. */
export class GreenRelief implements Relief {
  readonly level: number | undefined;
  /** Where it may be highest or lowest, apart from its edge. */
  readonly peaks: PlanPoint[] = [];
  readonly #y: number;
  readonly #slope: PlanPoint;
  readonly #hills = new PlanGrid<Hill>(1);
  readonly #steps: Step[] = [];
  readonly #narrowestHill: number = Infinity;

  /** Hills are looked up only within `box`. */
  constructor(greens: readonly Green[], box: PlanBox = [-Infinity, -Infinity, Infinity, Infinity]) {
    this.#y = greens[0]!.y ?? 0;
    this.#slope = greens[0]!.slope ?? [0, 0];
    for (const { hills = [], terraces = [] } of greens) {
      for (const hill of hills) {
        const [west, north, east, south] = boxOf([hill.at], hill.radius);
        const [left, top] = [Math.max(west, box[0]), Math.max(north, box[1])];
        this.#hills.add(hill, left, top, Math.min(east, box[2]), Math.min(south, box[3]));
        this.#narrowestHill = Math.min(this.#narrowestHill, hill.radius);
        this.peaks.push(hill.at);
      }
      for (const terrace of terraces) {
        const { height, blend = SHAPE_DEFAULTS.terraceBlend } = terrace;
        const facets = outlineFacets(terrace);
        this.#steps.push({
          inside: new Region(facets),
          edge: new SegmentFinder(facets, blend),
          height,
          blend,
        });
        this.peaks.push(...terrace.outline);
      }
    }
    const isLevel = this.peaks.length === 0 && this.#slope.every((rise) => rise === 0);
    this.level = isLevel ? this.#y : undefined;
  }

  sample(out: HeightSample, x: number, z: number): HeightSample {
    out.dx = this.#slope[0];
    out.dz = this.#slope[1];
    out.y = this.#y + out.dx * x + out.dz * z;
    const hills = this.#hills.at(x, z);
    for (let i = 0; i < hills.length; i++) {
      const { at, radius, height } = hills[i]!;
      const east = (x - at[0]) / radius;
      const south = (z - at[1]) / radius;
      const left = 1 - east * east - south * south;
      if (left <= 0) continue;
      const fall = (6 * height * left * left) / radius;
      out.y += height * left * left * left;
      out.dx -= fall * east;
      out.dz -= fall * south;
    }
    for (let i = 0; i < this.#steps.length; i++) {
      const { inside, edge, height, blend } = this.#steps[i]!;
      if (inside.contains(x, z)) out.y += height;
      else if (edge.nearest(x, z)) {
        const up = 1 - edge.distance / blend;
        const fall = (6 * height * up * (1 - up)) / blend;
        out.y += height * up * up * (3 - 2 * up);
        out.dx -= fall * edge.awayX;
        out.dz -= fall * edge.awayZ;
      }
    }
    return out;
  }

  sculptingAt(x: number, z: number): number {
    return this.sample({ y: 0, dx: 0, dz: 0 }, x, z).y - this.#y - this.#slope[0] * x - this.#slope[1] * z;
  }

  hidesDetail(box: PlanBox): boolean {
    const size = box[2] - box[0];
    if (size > this.#narrowestHill) {
      for (const { at, radius } of this.#hills.within(...box))
        if (size > radius && boxesMeet(box, boxOf([at], radius))) return true;
    }
    return this.#steps.some(
      ({ inside, blend }) =>
        size > blend &&
        boxesMeet(box, inside.box) &&
        inside.edges.some(({ from }) => boxesMeet(box, boxOf([from]))),
    );
  }
}
