import { MathUtils } from 'three/webgpu';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import type { Foundation } from '#golf/view/course/supports.ts';
import { circlePoints } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';
import type { Bounds, CompiledHole, PlacedTile } from '#sim/golf/course/compiled.ts';
import { footprintBoxes } from './footprint.ts';
import type { HoleLandmark } from './props.ts';

/** The shape of a world's land, in metres. */
export interface TerrainShape {
  /** From the lowest floor down to the land, and from there down to the water. */
  readonly drop: number;
  readonly cliff: number;
  /** The minimum and the maximum by which the land reaches beyond the course. */
  readonly margin: Pair;
  /** An island lies under the course too. A boardwalk is whole cells beside it. */
  readonly kind: 'island' | 'boardwalk';
}

/** No scenery that belongs to the course lies farther from it than this. */
const REACH = 5;
/** A box that is this much farther from a cell's middle than another is the nearest nowhere in the cell. */
const CELL_DIAGONAL = 1.42;

/** The land reaches this far about a prop that the hole's author has placed. */
const ISLET_RADIUS = 1.1;
/** The land or the water reaches this far beyond a landmark. */
const LANDMARK_MARGIN = 0.55;
/** The cells reach this far beyond a plot. */
const PLOT_CELLS = 1.9;

/** A circle that must be land, or must be water. */
interface Plot {
  readonly at: Pair;
  readonly radius: number;
  readonly wet?: boolean;
}

/** Water runs under these, as it is where their missed strokes fall. */
const CROSSINGS: readonly PlacedTile['kind'][] = ['bridge', 'jump', 'ferry', 'drawbridge'];

function distanceTo({ min, max }: Bounds, x: number, z: number): number {
  return Math.sqrt(Math.max(min.x - x, 0, x - max.x) ** 2 + Math.max(min.z - z, 0, z - max.z) ** 2);
}

function keyOf(x: number, z: number): number {
  return Math.round(x) * 1024 + Math.round(z);
}

/** Noise made of sine waves, from about -1 to 1, with bumps some 6 m apart. */
export function smoothNoise(x: number, z: number): number {
  return (
    (Math.sin(x * 0.9 + 1.7 * Math.sin(z * 0.6)) + Math.sin(z * 1.05 + 1.3 * Math.sin(x * 0.7 + 2) + 1)) / 2
  );
}

/** The mean direction from the tee to the floor, weighted toward the nearest. */
function bearingOf({ tee, tiles, shapes }: CompiledHole, boxes: readonly Bounds[]): number {
  let [east, north] = [0, 0];
  const middles = boxes.map(({ min, max }) => ({ x: (min.x + max.x) / 2, z: (min.z + max.z) / 2 }));
  for (const position of shapes ? middles : tiles.map((tile) => tile.position)) {
    const weight = 1 / (1 + Math.hypot(position.x - tee.x, position.z - tee.z)) ** 4;
    east += (position.x - tee.x) * weight;
    north += (tee.z - position.z) * weight;
  }
  return Math.atan2(east, north) / (2 * Math.PI);
}

/** The ground about a hole: how far any point is from play, and where land ends. */
export class HoleSite implements Foundation {
  readonly hole: CompiledHole;
  readonly ground: number;
  readonly sea: number;
  /** The way that play sets out from the tee, in turns clockwise from north. */
  readonly bearing: number;
  /** The whole-metre points within reach of the course. */
  readonly cells: Pair[] = [];
  readonly landmarks: readonly HoleLandmark[];
  readonly #terrain: TerrainShape;
  readonly #nearby = new Map<number, Bounds[]>();
  /** For each cell, the plots near it. */
  readonly #plots = new Map<number, Plot[]>();
  readonly #crossings: readonly PlacedTile[];
  #floor: FloorFinder | undefined;

  constructor(hole: CompiledHole, terrain: TerrainShape, landmarks: readonly HoleLandmark[] = []) {
    this.hole = hole;
    this.#terrain = terrain;
    this.#crossings = hole.tiles.filter(({ kind }) => CROSSINGS.includes(kind));
    this.ground = hole.bounds.min.y - terrain.drop;
    this.sea = this.ground - terrain.cliff;
    const boxes = footprintBoxes(hole, 0.25);
    this.bearing = bearingOf(hole, boxes);
    const nearest = new Map<number, number>();
    for (const box of boxes) {
      for (let x = Math.ceil(box.min.x - REACH); x < box.max.x + REACH; x++) {
        for (let z = Math.ceil(box.min.z - REACH); z < box.max.z + REACH; z++) {
          const [key, distance] = [keyOf(x, z), distanceTo(box, x, z)];
          if (!this.#nearby.has(key)) this.cells.push([x, z]);
          const least = Math.min(distance, nearest.get(key) ?? distance);
          nearest.set(key, least);
          if (distance < least + CELL_DIAGONAL)
            this.#nearby
              .set(key, this.#nearby.get(key) ?? [])
              .get(key)!
              .push(box);
        }
      }
    }
    for (const [x, z] of this.cells) {
      const [key, reach] = [keyOf(x, z), nearest.get(keyOf(x, z))! + CELL_DIAGONAL];
      this.#nearby.set(
        key,
        this.#nearby.get(key)!.filter((box) => distanceTo(box, x, z) < reach),
      );
    }
    for (const { position, y } of hole.scenery ?? [])
      if (y === undefined) this.#addPlot({ at: position, radius: ISLET_RADIUS });
    // An edited copy of a built-in hole may keep its id, and may have floor where a landmark stood.
    this.landmarks = landmarks.filter((landmark) => !this.#isOnFloor(landmark));
    for (const { prop, at, scale = 1, afloat, y } of this.landmarks)
      if (y === undefined) this.#addPlot({ at, radius: prop.radius * scale + LANDMARK_MARGIN, wet: afloat });
  }

  get floor(): FloorFinder {
    this.#floor ??= new FloorFinder(this.hole);
    return this.#floor;
  }

  /** Metres to the nearest floor or piece, seen from above, up to `REACH`. */
  clearance(x: number, z: number): number {
    let min = REACH;
    for (const box of this.#nearby.get(keyOf(x, z)) ?? []) min = Math.min(min, distanceTo(box, x, z));
    // A shape's boxes are fitted to points on it, and so fall a little short of each other and of its edge.
    return this.hole.shapes && min < REACH ? Math.max(0, min - 0.06) : min;
  }

  /** About the metres to the shore: negative on land. */
  offshore(x: number, z: number): number {
    if (this.#terrain.kind === 'island') return this.#offIsland(x, z);
    const [column, row] = [Math.round(x), Math.round(z)];
    if (!this.isLand(column, row)) return 1;
    let inland = 1;
    for (let east = column - 1; east <= column + 1; east++) {
      for (let south = row - 1; south <= row + 1; south++) {
        if (this.isLand(east, south)) continue;
        inland = Math.min(inland, Math.max(Math.abs(x - east), Math.abs(z - south)) - 0.5);
      }
    }
    return -inland;
  }

  isLand(x: number, z: number): boolean {
    if (this.#terrain.kind === 'island') return this.#offIsland(x, z) < 0;
    const [column, row] = [Math.round(x), Math.round(z)];
    return this.clearance(column, row) > 0 && this.#offIsland(column, row) < 0;
  }

  /** The point `distance` outside the hole's bounds, `turns` of the way around from the north. */
  beyond(turns: number, distance: number): Pair {
    const { min, max } = this.hole.bounds;
    const [east, south] = [Math.sin(turns * 2 * Math.PI), -Math.cos(turns * 2 * Math.PI)];
    const [width, depth] = [(max.x - min.x) / 2, (max.z - min.z) / 2];
    const out = Math.abs(east) * width + Math.abs(south) * depth + distance;
    return [min.x + width + east * out, min.z + depth + south * out];
  }

  #isOnFloor({ prop, at: [x, z], scale = 1 }: HoleLandmark): boolean {
    return [0.2, 0.6, 1]
      .flatMap((share) => circlePoints(share * prop.radius * scale, 12))
      .some(([east, south]) => this.floor.heightAt(x + east, z + south) !== undefined);
  }

  #addPlot(plot: Plot): void {
    const [east, south] = plot.at;
    const cells = Math.round(plot.radius + PLOT_CELLS);
    for (let x = Math.round(east) - cells; x <= Math.round(east) + cells; x++) {
      for (let z = Math.round(south) - cells; z <= Math.round(south) + cells; z++) {
        const key = keyOf(x, z);
        if (!this.#nearby.has(key) && !this.#plots.has(key)) this.cells.push([x, z]);
        this.#plots.set(key, [...(this.#plots.get(key) ?? []), plot]);
      }
    }
  }

  #offIsland(x: number, z: number): number {
    const share = MathUtils.smoothstep(smoothNoise(x * 0.62 + 2, z * 0.62), -0.7, 0.6);
    let offshore = this.clearance(x, z) - MathUtils.lerp(...this.#terrain.margin, share);
    for (const { at, radius, wet } of this.#plots.get(keyOf(x, z)) ?? []) {
      const outside = Math.hypot(x - at[0], z - at[1]) - radius;
      offshore = wet ? Math.max(offshore, -outside) : Math.min(offshore, outside);
    }
    for (const tile of this.#crossings)
      if (distanceTo(tile.bounds, x, z) < REACH) offshore = Math.max(offshore, channelUnder(tile, x, z));
    return offshore;
  }
}

/** Positive within a creek that crosses the tile's lane. */
function channelUnder({ bounds: { min, max }, facing }: PlacedTile, x: number, z: number): number {
  const northward = facing === 'north' || facing === 'south';
  const [east, south] = [x - (min.x + max.x) / 2, z - (min.z + max.z) / 2];
  const [along, across, length] = northward ? [south, east, max.z - min.z] : [east, south, max.x - min.x];
  const bend = 0.25 * Math.sin(across * 1.3) * Math.min(1, across * across);
  return length / 2 + 0.12 - Math.hypot(along + bend, Math.max(0, Math.abs(across) - 4) * length);
}
