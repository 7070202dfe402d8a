import { COMPASS_SIDES, type CompassSide } from '#sim/golf/course/compass.ts';
import type { Cell, FloorSurface, Hole, Tile } from '#sim/golf/course/course.ts';
import { neighbourCell, portsOf, sameColumn } from './footprint.ts';
import { TileGrid } from './grid.ts';
import { entryAt, type PlacementTarget } from './place.ts';
import { replace } from './replace.ts';
import { type EditRefusal, type HoleEdit, withFields, withKind } from './tiles.ts';

interface Step {
  readonly grid: TileGrid;
  readonly cell: Cell;
}

/** The sides to cross, one cell at a time, on the straightest way between two columns. */
export function stepsBetween(from: Cell, to: Cell): CompassSide[] {
  const [east, south] = [to[0] - from[0], to[2] - from[2]];
  const [wide, long] = [Math.abs(east), Math.abs(south)];
  const steps: CompassSide[] = [];
  for (let [x, z] = [0, 0]; x < wide || z < long; ) {
    const across = (2 * x + 1) * long < (2 * z + 1) * wide;
    steps.push(across ? (east > 0 ? 'east' : 'west') : south > 0 ? 'south' : 'north');
    if (across) x++;
    else z++;
  }
  return steps;
}

/**
 * A lane as it is dragged out. It runs through the pieces that it meets and goes on at their height, takes back
 * what it laid when it is drawn backward, and carries the cup along if it starts there.
 */
export class LaneDrag {
  readonly #steps: Step[];
  readonly #surface: FloorSurface | undefined;
  readonly #carriesCup: boolean;

  constructor(grid: TileGrid, target: PlacementTarget, surface?: FloorSurface) {
    const under = grid.at(target.cell);
    const cell = under ? target.cell : (entryAt(grid, target)?.cell ?? target.cell);
    this.#surface = surface;
    this.#carriesCup = under?.tile === 'cup';
    this.#steps = [{ grid: under ? grid : this.#lay(grid, cell), cell }];
  }

  get hole(): Hole {
    return this.#steps.at(-1)!.grid.hole;
  }

  get end(): Cell {
    return this.#steps.at(-1)!.cell;
  }

  drawTo(target: Cell): void {
    for (const side of stepsBetween(this.end, target)) {
      const before = this.#steps.at(-2);
      if (before && sameColumn(before.cell, neighbourCell(this.end, side))) this.#steps.pop();
      else this.#steps.push(this.#step(this.#steps.at(-1)!, side));
    }
  }

  #step({ grid, cell }: Step, side: CompassSide): Step {
    const from = grid.at(cell);
    const exit = from && portsOf(from).find((port) => port.side === side && sameColumn(port.cell, cell));
    const next = neighbourCell(exit?.cell ?? cell, side);
    const met = grid.at(next);
    const cup = this.#carriesCup && from?.tile === 'cup' ? from : undefined;
    if (cup && (!met || met.tile === 'floor')) {
      const moved = met ? withKind(met, 'cup') : withFields(cup, { at: next, open: [] });
      return { grid: after(grid, replace(grid, [cup], [withKind(cup, 'floor'), moved])), cell: next };
    }
    return { grid: met ? grid : this.#lay(grid, next), cell: next };
  }

  #lay(grid: TileGrid, at: Cell): TileGrid {
    return after(grid, replace(grid, [], [withFields({ at, tile: 'floor' }, { surface: this.#surface })]));
  }
}

function after(grid: TileGrid, result: HoleEdit | EditRefusal): TileGrid {
  return 'hole' in result ? new TileGrid(result.hole) : grid;
}

/** Takes the rail off one side of a tile, or puts it back. */
export function withSide(tile: Tile, side: CompassSide, open: boolean): Tile {
  return withFields(tile, {
    open: COMPASS_SIDES.filter((other) => (other === side ? open : tile.open?.includes(other))),
  });
}
