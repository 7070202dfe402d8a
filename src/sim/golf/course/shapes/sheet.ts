// A sheet is a floor that has one height over each point: some greens, a stretch of lane, or a tile.
import { clamp } from '#sim/core/scalar.ts';
import type { FloorSurface, PlanPoint, ShapeList } from '#sim/golf/course/course.ts';
import type { HeightField, HeightSample } from '#sim/golf/course/floor-query.ts';
import type { Relief } from './green-relief.ts';
import {
  boxesMeet,
  boxOf,
  type Contour,
  type Region,
  regionOf,
  type Segment,
  SegmentFinder,
} from './region.ts';

/** A sheet eases into the height of one that it joins over a distance that grows with the step between them. */
const NARROWEST_BLEND = 0.4;
export const WIDEST_BLEND = 1.2;
const BLEND_PER_STEP = 10;
/** A point on a seam is taken to be this share of that distance from it, so that its weights are finite. */
const NEAREST_SHARE = 1e-5;
/** A neighbour's own blends count to this depth, which bounds the cost of a sample. */
const BLEND_DEPTH = 2;

/** A stretch of a shape's edge as it was drawn. */
export interface DrawnEdge extends Segment {
  readonly isOpen: boolean;
  /** Of the curve that it stands for, at its ends. */
  readonly tangents?: readonly [start: PlanPoint, end: PlanPoint];
  /** Set along a lane's side. */
  readonly isSide?: boolean;
}

export interface SheetSource {
  /** What made it. For greens, the first of them. */
  readonly list: ShapeList | 'tiles';
  readonly index: number;
  readonly rings: readonly Contour[];
  readonly relief: Relief;
  readonly surface: FloorSurface;
  readonly edges?: readonly DrawnEdge[];
  /** Where it may be highest or lowest, apart from its edge. */
  readonly peaks?: readonly PlanPoint[];
  /** For a stretch of lane: the stretch before it, and the lane's length. */
  readonly previous?: Sheet;
  readonly length?: number;
  /** For a tile or a piece: an index into the compiled hole's tiles. */
  readonly tile?: number;
}

export interface Paint {
  readonly rings: readonly Contour[];
  readonly region: Region;
  readonly surface: FloorSurface;
}

/** A cup or drain. */
export interface Drain {
  readonly at: PlanPoint;
  readonly y: number;
  readonly depth: number;
  readonly ring: Contour;
  readonly region: Region;
}

interface Blend {
  readonly other: Sheet;
  readonly seam: SegmentFinder;
  readonly width: number;
}

const scratch: HeightSample = { y: 0, dx: 0, dz: 0 };

export class Sheet implements HeightField {
  readonly source: SheetSource;
  /** All of it, as drawn. */
  readonly whole: Region;
  /** What is left where it has given way to the sheets that it joins. */
  rings: readonly Contour[];
  region: Region;
  /** Later ones lie over earlier ones. */
  readonly paints: Paint[] = [];
  readonly drains: Drain[] = [];
  readonly #blends: Blend[] = [];
  readonly #other: HeightSample = { y: 0, dx: 0, dz: 0 };
  #edges: SegmentFinder<DrawnEdge> | undefined;

  constructor(source: SheetSource) {
    this.source = source;
    this.rings = source.rings;
    this.whole = regionOf(source.rings);
    this.region = this.whole;
  }

  get isTile(): boolean {
    return this.source.tile !== undefined;
  }

  /** A tile keeps its own triangles, unless a patch or a cup has changed it. */
  get needsMesh(): boolean {
    return !this.isTile || this.paints.length + this.drains.length > 0;
  }

  get isLevel(): boolean {
    return this.source.relief.level !== undefined && this.#blends.length === 0;
  }

  meets(other: Region): boolean {
    return boxesMeet(this.whole.box, other.box);
  }

  trimTo(rings: readonly Contour[]): void {
    this.rings = rings;
    this.region = regionOf(rings);
  }

  /** Takes the other's height and slope along a seam, where the two are at most `step` apart. */
  blendInto(other: Sheet, seam: readonly Segment[], step: number): void {
    if (other.isLevel && other.source.relief.level === this.source.relief.level) return;
    const width = Math.min(
      clamp(BLEND_PER_STEP * step, NARROWEST_BLEND, WIDEST_BLEND),
      (this.source.length ?? Infinity) / 2,
    );
    const reach = boxOf(
      seam.flatMap(({ from, to }) => [from, to]),
      width,
    );
    if (!boxesMeet(reach, this.whole.box)) return;
    this.#blends.push({ other, seam: new SegmentFinder(seam, width), width });
  }

  sample(out: HeightSample, x: number, z: number, depth: number = BLEND_DEPTH): HeightSample {
    this.source.relief.sample(out, x, z);
    if (depth === 0 || this.#blends.length === 0) return out;
    // A weighted mean, in which a neighbour's weight grows without bound toward its seam. So each seam is met
    // exactly, however near another lies.
    let total = 1;
    let rise = 0;
    let east = 0;
    let south = 0;
    let totalEast = 0;
    let totalSouth = 0;
    for (let i = 0; i < this.#blends.length; i++) {
      const { other, seam, width } = this.#blends[i]!;
      if (!seam.nearest(x, z)) continue;
      const { awayX, awayZ } = seam;
      const far = Math.max(seam.distance / width, NEAREST_SHARE);
      const own = far * far * (3 - 2 * far);
      const weight = 1 / own - 1;
      const fall = (6 * far * (1 - far)) / (width * own * own);
      const { y, dx, dz } = other.sample(this.#other, x, z, depth - 1);
      total += weight;
      totalEast -= fall * awayX;
      totalSouth -= fall * awayZ;
      rise += weight * (y - out.y);
      east += weight * (dx - out.dx) - fall * awayX * (y - out.y);
      south += weight * (dz - out.dz) - fall * awayZ * (y - out.y);
    }
    rise /= total;
    out.y += rise;
    out.dx += (east - rise * totalEast) / total;
    out.dz += (south - rise * totalSouth) / total;
    return out;
  }

  heightAt(x: number, z: number): number {
    return this.sample(scratch, x, z).y;
  }

  drainAt(x: number, z: number): Drain | undefined {
    return this.drains.find(({ region }) => region.contains(x, z));
  }

  covers(x: number, z: number): boolean {
    return this.region.contains(x, z) && !this.drainAt(x, z);
  }

  surfaceAt(x: number, z: number): FloorSurface {
    return this.paints.findLast(({ region }) => region.contains(x, z))?.surface ?? this.source.surface;
  }

  /** The drawn edge that runs through a point. */
  edgeAt(x: number, z: number): DrawnEdge | undefined {
    this.#edges ??= new SegmentFinder(this.source.edges ?? [], 0.001);
    return this.#edges.nearest(x, z);
  }
}
