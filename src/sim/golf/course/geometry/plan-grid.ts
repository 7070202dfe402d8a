const CELLS_PER_ROW = 1 << 15;
const NOTHING: readonly never[] = [];

/** A uniform grid, seen from above, that finds what may lie at or near a point. */
export class PlanGrid<Item> {
  readonly #size: number;
  readonly #cells = new Map<number, Item[]>();

  constructor(cellSize: number) {
    this.#size = cellSize;
  }

  add(item: Item, west: number, north: number, east: number, south: number): void {
    for (let x = this.#index(west); x <= this.#index(east); x++) {
      for (let z = this.#index(north); z <= this.#index(south); z++) {
        const cell = this.#cells.get(x * CELLS_PER_ROW + z);
        if (!cell) this.#cells.set(x * CELLS_PER_ROW + z, [item]);
        else if (cell.at(-1) !== item) cell.push(item);
      }
    }
  }

  /** Adds it to the cells within `margin` of a line, and not to all of a long line's bounds. */
  addLine(item: Item, x0: number, z0: number, x1: number, z1: number, margin: number): void {
    const parts = Math.ceil(Math.max(Math.abs(x1 - x0), Math.abs(z1 - z0)) / this.#size) || 1;
    const [dx, dz] = [(x1 - x0) / parts, (z1 - z0) / parts];
    const [halfX, halfZ] = [Math.abs(dx) / 2 + margin, Math.abs(dz) / 2 + margin];
    for (let part = 0.5; part < parts; part++) {
      const [x, z] = [x0 + dx * part, z0 + dz * part];
      this.add(item, x - halfX, z - halfZ, x + halfX, z + halfZ);
    }
  }

  at(x: number, z: number): readonly Item[] {
    return this.#cells.get(this.#index(x) * CELLS_PER_ROW + this.#index(z)) ?? NOTHING;
  }

  within(west: number, north: number, east: number, south: number): Set<Item> {
    const found = new Set<Item>();
    for (let x = this.#index(west); x <= this.#index(east); x++)
      for (let z = this.#index(north); z <= this.#index(south); z++)
        for (const item of this.#cells.get(x * CELLS_PER_ROW + z) ?? NOTHING) found.add(item);
    return found;
  }

  /** What each cell holds. */
  cells(): Iterable<readonly Item[]> {
    return this.#cells.values();
  }

  #index(metres: number): number {
    return Math.floor(metres / this.#size);
  }
}
