import type { CompassSide } from '#sim/golf/course/compass.ts';
import type { Cell, Hole, Tile } from '#sim/golf/course/course.ts';
import {
  type Box,
  footprintOf,
  neighbourCell,
  opposite,
  overlap,
  type Port,
  portsOf,
  sameColumn,
} from './footprint.ts';

/** A neighbour's port. */
interface Join {
  readonly tile: Tile;
  readonly port: Port;
}

/** How a walk from the tee comes to a tile. */
interface Arrival {
  readonly order: number;
  readonly fromTee: boolean;
  /** The tile's own port, and the tile before it. The first tile of a walk has neither. */
  readonly port?: Port;
  readonly previous?: Tile;
}

function keyOf(x: number, z: number): number {
  return x * 1024 + z;
}

/** A spatial index of one state of a hole, which also finds the order in which its lanes are played. */
export class TileGrid {
  readonly hole: Hole;
  readonly #columns = new Map<number, Tile[]>();
  #arrivals: Map<Tile, Arrival> | undefined;

  constructor(hole: Hole) {
    this.hole = hole;
    for (const tile of hole.tiles) {
      const { min, max } = footprintOf(tile);
      for (let x = min[0]; x <= max[0]; x++) {
        for (let z = min[2]; z <= max[2]; z++) {
          const column = this.#columns.get(keyOf(x, z));
          if (column) column.push(tile);
          else this.#columns.set(keyOf(x, z), [tile]);
        }
      }
    }
  }

  get tee(): Tile | undefined {
    return this.hole.tiles.find(({ tile }) => tile === 'tee');
  }

  /** At any level. */
  column([x, , z]: Cell): readonly Tile[] {
    return this.#columns.get(keyOf(x, z)) ?? [];
  }

  at(cell: Cell): Tile | undefined {
    return this.within({ min: cell, max: cell })[0];
  }

  /** The tile of this column whose level is nearest. */
  nearest(cell: Cell): Tile | undefined {
    const gap = ({ at }: Tile): number => Math.abs(at[1] - cell[1]);
    return this.at(cell) ?? this.column(cell).toSorted((a, b) => gap(a) - gap(b))[0];
  }

  within(box: Box): Tile[] {
    const found = new Set<Tile>();
    for (let x = box.min[0]; x <= box.max[0]; x++) {
      for (let z = box.min[2]; z <= box.max[2]; z++) {
        for (const tile of this.column([x, 0, z])) if (overlap(footprintOf(tile), box)) found.add(tile);
      }
    }
    return [...found];
  }

  /** The ports that face one side of a cell, at any level. */
  facing(cell: Cell, side: CompassSide): Join[] {
    const [next, back] = [neighbourCell(cell, side), opposite(side)];
    const joins: Join[] = [];
    for (const tile of this.column(next)) {
      for (const port of portsOf(tile)) {
        if (port.side === back && sameColumn(port.cell, next)) joins.push({ tile, port });
      }
    }
    return joins;
  }

  /** The neighbours that a tile joins, or would if it were laid. */
  joins(tile: Tile): Join[] {
    return portsOf(tile).flatMap(({ cell, side }) =>
      this.facing(cell, side).filter(({ port }) => port.cell[1] === cell[1]),
    );
  }

  /** Walks the lanes breadth first from the tee, and then each unreached part from its oldest tile. */
  arrivalAt(tile: Tile): Arrival {
    if (!this.#arrivals) {
      this.#arrivals = new Map();
      const { tee } = this;
      if (tee) this.#walk(this.#arrivals, tee, true);
      for (const start of this.hole.tiles)
        if (!this.#arrivals.has(start)) this.#walk(this.#arrivals, start, false);
    }
    return this.#arrivals.get(tile)!;
  }

  /** All that is joined to `start`, however far away. */
  island(start: Tile): Tile[] {
    const arrivals = new Map<Tile, Arrival>();
    this.#walk(arrivals, start, false);
    return [...arrivals.keys()];
  }

  #walk(arrivals: Map<Tile, Arrival>, start: Tile, fromTee: boolean): void {
    const queue = [start];
    arrivals.set(start, { order: arrivals.size, fromTee });
    for (const previous of queue) {
      for (const { tile, port } of this.joins(previous)) {
        if (arrivals.has(tile)) continue;
        arrivals.set(tile, { order: arrivals.size, fromTee, port, previous });
        queue.push(tile);
      }
    }
  }
}
