import { vec3 } from '#sim/core/vec3.ts';
import { boundsAround, boundsOf } from '#sim/golf/course/bounds.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Cell, Tile } from '#sim/golf/course/course.ts';
import { placeTile } from '#sim/golf/course/placement.ts';
import { footprintOf } from '#sim/golf/edit/footprint.ts';
import { compileTiles } from '#sim/golf/edit/regions.ts';

const BLOCK = 3;
/** Cells of clear ground about the tiles, when the area is laid out. */
const MARGIN = 2;

function blocksAbout(tiles: readonly Tile[], margin: number): Map<number, readonly [number, number]> {
  const blocks = new Map<number, readonly [number, number]>();
  const block = (cell: number): number => Math.round(cell / BLOCK);
  for (const tile of tiles) {
    const { min, max } = footprintOf(tile);
    for (let x = block(min[0] - margin); x <= block(max[0] + margin); x++) {
      for (let z = block(min[2] - margin); z <= block(max[2] + margin); z++) blocks.set(x * 1024 + z, [x, z]);
    }
  }
  return blocks;
}

function lowestOf(tiles: readonly Tile[]): number {
  return tiles.reduce((lowest, tile) => Math.min(lowest, footprintOf(tile).min[1]), tiles[0]?.at[1] ?? 0);
}

/** Clear ground to build on. The scenery is laid out around it, and so is rebuilt only when the hole outgrows it. */
export class BuildArea {
  /** A hole that fills the area, for the scenery to keep clear of. */
  readonly blank: CompiledHole;
  readonly #blocks: ReadonlyMap<number, unknown>;
  readonly #level: number;

  constructor(tiles: readonly Tile[]) {
    const blocks = blocksAbout(tiles.length > 0 ? tiles : [{ at: [0, 0, 0], tile: 'floor' }], MARGIN);
    this.#blocks = blocks;
    this.#level = lowestOf(tiles);
    const placed = [...blocks.values()].map(([x, z]) => {
      const at: Cell = [x * BLOCK, this.#level, z * BLOCK];
      const tile = placeTile({ at, tile: 'floor' });
      return { ...tile, bounds: boundsAround(tile.position, vec3(BLOCK, 0, BLOCK)) };
    });
    const bounds = boundsOf(placed.flatMap(({ bounds: { min, max } }) => [min, max]));
    const { x, y, z } = placed.reduce((a, b) => (b.position.z > a.position.z ? b : a)).position;
    this.blank = { ...compileTiles([]), tiles: placed, bounds, tee: vec3(x, y, z + 1) };
  }

  holds(tiles: readonly Tile[]): boolean {
    return (
      lowestOf(tiles) === this.#level &&
      [...blocksAbout(tiles, 0).keys()].every((key) => this.#blocks.has(key))
    );
  }
}
