// A hole's tiles with their shapes, and which of them share a column of cells. Equal tiles share one shape.
import type { Vec3 } from '#sim/core/vec3.ts';
import { RecentCache } from '#sim/golf/recent.ts';
import type { CompassSide } from './compass.ts';
import type { PlacedTile } from './compiled.ts';
import { type Shape, shapeOf } from './geometry/shape.ts';
import { cellsOf, tileExtentOf, turnedBy } from './placement.ts';
import { TILE_KINDS } from './tiles/table.ts';

const COLUMNS_PER_ROW = 1024;

/** Shared between holes too, so that the next hole, or an edit of this one, builds only what is new. */
const recentShapes = new RecentCache<string, Shape>(128);
const sites = new WeakMap<readonly PlacedTile[], Site>();

export function shapeKey({ kind, options, piece }: Pick<PlacedTile, 'kind' | 'options' | 'piece'>): string {
  return JSON.stringify(piece?.path ? [kind, options, piece.path] : [kind, options]);
}

export function shapeFor(tile: Pick<PlacedTile, 'kind' | 'options' | 'piece'>): Shape {
  return recentShapes.get(shapeKey(tile), () =>
    shapeOf(TILE_KINDS[tile.kind].build(tile.options, tile.piece?.path), tileExtentOf(tile)),
  );
}

export class Site {
  readonly tiles: readonly PlacedTile[];
  readonly #shapes: Shape[] = [];
  readonly #shapesByKey = new Map<string, Shape>();
  readonly #normals = new Map<Shape, Partial<Record<CompassSide, readonly Vec3[]>>>();
  readonly #columns = new Map<number, number[]>();

  constructor(tiles: readonly PlacedTile[]) {
    this.tiles = tiles;
    for (const [index, { bounds, piece }] of tiles.entries()) {
      for (const [x, z] of piece ? [] : cellsOf(bounds)) {
        const column = this.#columns.get(x * COLUMNS_PER_ROW + z);
        if (column) column.push(index);
        else this.#columns.set(x * COLUMNS_PER_ROW + z, [index]);
      }
    }
  }

  shape(index: number): Shape {
    if (!this.#shapes[index]) {
      const key = shapeKey(this.tiles[index]!);
      if (!this.#shapesByKey.has(key)) this.#shapesByKey.set(key, shapeFor(this.tiles[index]!));
      this.#shapes[index] = this.#shapesByKey.get(key)!;
    }
    return this.#shapes[index];
  }

  /** At each point of a tile's floor, in the world's frame. Equal tiles that face one way share them. */
  normals(index: number): readonly Vec3[] {
    const [tile, shape] = [this.tiles[index]!, this.shape(index)];
    if (tile.piece) return shape.normals.map((normal) => turnedBy(tile, normal));
    const byFacing = this.#normals.get(shape) ?? {};
    this.#normals.set(shape, byFacing);
    byFacing[tile.facing] ??= shape.normals.map((normal) => turnedBy(tile, normal));
    return byFacing[tile.facing]!;
  }

  /** The indices of the tiles, at any level, in the cell that holds a point. Pieces are in no cell. */
  column(x: number, z: number): readonly number[] {
    return this.#columns.get(Math.round(x) * COLUMNS_PER_ROW + Math.round(z)) ?? [];
  }

  /** The tiles that have any part over this one's cells. */
  over(index: number): number[] {
    return this.#stacked(index, 1);
  }

  under(index: number): number[] {
    return this.#stacked(index, -1);
  }

  #stacked(index: number, way: 1 | -1): number[] {
    const { bounds } = this.tiles[index]!;
    const sharing = new Set(cellsOf(bounds).flatMap(([x, z]) => this.column(x, z)));
    return [...sharing].filter((other) => way * (this.tiles[other]!.bounds.min.y - bounds.min.y) > 0);
  }
}

/** The one site of a list of tiles. A compiled hole stays plain data, which can be sent to a worker. */
export function siteOf(tiles: readonly PlacedTile[]): Site {
  if (!sites.has(tiles)) sites.set(tiles, new Site(tiles));
  return sites.get(tiles)!;
}
