import { MathUtils } from 'three/webgpu';
import type { Bounds, CompiledHole, PlacedTile } from '../../../../sim/golf/course/compiled.ts';
import type { Footing } from '../course/supports.ts';
import type { Pair } from '../kit/shapes.ts';

/** The lie of a world's land, in metres. */
export interface Terrain {
  /** From the lowest floor down to the land, and from there down to the water. */
  readonly drop: number;
  readonly cliff: number;
  /** The least and the most that the land reaches beyond the course. */
  readonly margin: Pair;
  /** Whether the course stands on land, or the land is only a boardwalk beside it. */
  readonly underCourse: boolean;
}

/** No scenery that belongs to the course lies farther from it than this. */
export const REACH = 5;

/** Water runs under these, as it is where their missed strokes fall. */
const CROSSINGS: readonly PlacedTile['kind'][] = ['bridge', 'jump', 'ferry', 'drawbridge'];

function distanceTo({ min, max }: Bounds, x: number, z: number): number {
  return Math.hypot(Math.max(min.x - x, 0, x - max.x), Math.max(min.z - z, 0, z - max.z));
}

function keyOf(x: number, z: number): number {
  return Math.round(x) * 1024 + Math.round(z);
}

/** Smooth and irregular, from about -1 to 1, with bumps some 6 m apart. */
export function wander(x: number, z: number): number {
  return (
    (Math.sin(x * 0.9 + 1.7 * Math.sin(z * 0.6)) + Math.sin(z * 1.05 + 1.3 * Math.sin(x * 0.7 + 2) + 1)) / 2
  );
}

/** The ground about a hole: how far any point is from play, and where land ends. */
export class Site implements Footing {
  readonly hole: CompiledHole;
  readonly ground: number;
  readonly sea: number;
  /** The whole-metre points within reach of the course. */
  readonly cells: Pair[] = [];
  readonly #terrain: Terrain;
  readonly #nearby = new Map<number, PlacedTile[]>();

  constructor(hole: CompiledHole, terrain: Terrain) {
    this.hole = hole;
    this.#terrain = terrain;
    this.ground = hole.bounds.min.y - terrain.drop;
    this.sea = this.ground - terrain.cliff;
    for (const tile of hole.tiles) {
      const { min, max } = tile.bounds;
      for (let x = min.x + 0.5 - REACH; x < max.x + REACH; x++) {
        for (let z = min.z + 0.5 - REACH; z < max.z + REACH; z++) {
          if (!this.#nearby.has(keyOf(x, z))) {
            this.#nearby.set(keyOf(x, z), []);
            this.cells.push([x, z]);
          }
          this.#nearby.get(keyOf(x, z))!.push(tile);
        }
      }
    }
  }

  /** Metres to the nearest tile, seen from above, up to `REACH`. */
  clearance(x: number, z: number): number {
    let least = REACH;
    for (const { bounds } of this.#nearby.get(keyOf(x, z)) ?? [])
      least = Math.min(least, distanceTo(bounds, x, z));
    return least;
  }

  /** About the metres to the shore: negative on land. */
  offshore(x: number, z: number): number {
    const { margin, underCourse } = this.#terrain;
    const clearance = this.clearance(x, z);
    const share = MathUtils.smoothstep(wander(x * 0.62 + 2, z * 0.62), -0.7, 0.6);
    let offshore = clearance - MathUtils.lerp(...margin, share);
    if (!underCourse) offshore = Math.max(offshore, 0.05 - clearance);
    for (const tile of this.#nearby.get(keyOf(x, z)) ?? []) {
      if (CROSSINGS.includes(tile.kind)) offshore = Math.max(offshore, channelUnder(tile, x, z));
    }
    return offshore;
  }

  isLand(x: number, z: number): boolean {
    return this.offshore(x, z) < 0;
  }

  /** The point `distance` outside the hole's bounds, `turns` of the way around from the north. */
  beyond(turns: number, distance: number): Pair {
    const { min, max } = this.hole.bounds;
    const [east, south] = [Math.sin(turns * 2 * Math.PI), -Math.cos(turns * 2 * Math.PI)];
    const side = (way: number): number => MathUtils.clamp(0.5 + way * 1.5, 0, 1);
    return [
      MathUtils.lerp(min.x, max.x, side(east)) + east * distance,
      MathUtils.lerp(min.z, max.z, side(south)) + south * distance,
    ];
  }

  /** The way from the tee to the cup, in turns clockwise from north. */
  get bearing(): number {
    const { tee, cups } = this.hole;
    const cup = cups[0]?.position ?? tee;
    return Math.atan2(cup.x - tee.x, tee.z - cup.z) / (2 * Math.PI);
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
