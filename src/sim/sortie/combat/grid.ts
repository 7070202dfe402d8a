import { clamp } from '#sim/core/scalar.ts';
import type { Combatant, Entity } from './body.ts';

const CELL_SIZE = 6;
const COLUMNS = 8;
const ROWS = 32;
const ROWS_BEHIND = 3;
/** Rounding must never hide a contact. */
const EPSILON = 0.01;

/** The bounding box that a sphere sweeps in a tick, and the cells under it. */
class SweptBox {
  left = 0;
  right = 0;
  low = 0;
  high = 0;
  near = 0;
  far = 0;
  firstColumn = 0;
  lastColumn = 0;
  firstRow = 0;
  lastRow = 0;

  cover({ at, was }: Entity, radius: number, origin: number): this {
    this.left = Math.min(at.x, was.x) - radius;
    this.right = Math.max(at.x, was.x) + radius;
    this.low = Math.min(at.y, was.y) - radius;
    this.high = Math.max(at.y, was.y) + radius;
    this.near = Math.min(at.z, was.z) - radius;
    this.far = Math.max(at.z, was.z) + radius;
    this.firstColumn = columnAt(this.left);
    this.lastColumn = columnAt(this.right);
    this.firstRow = rowAt(this.near - origin);
    this.lastRow = rowAt(this.far - origin);
    return this;
  }

  overlaps(other: SweptBox): boolean {
    return (
      this.low - other.high < EPSILON &&
      other.low - this.high < EPSILON &&
      this.left - other.right < EPSILON &&
      other.left - this.right < EPSILON &&
      this.near - other.far < EPSILON &&
      other.near - this.far < EPSILON
    );
  }
}

/**
 * The broad phase: a uniform grid seen from above. A shot is tested only against the bodies in its cells, so a
 * tick's cost grows with the number of entities and not of pairs. The outermost cells are unbounded.
 */
export class SpatialGrid {
  /** A cell lists the indices of its bodies. Only its count is reset, because shortening an array frees its memory. */
  readonly #cells: number[][] = Array.from({ length: COLUMNS * ROWS }, () => []);
  readonly #counts = new Int32Array(COLUMNS * ROWS);
  readonly #sweeps: SweptBox[] = [];
  readonly #query = new SweptBox();
  readonly #found: Combatant[] = [];
  #bodies: readonly Combatant[] = [];
  #origin = 0;

  /** `origin` is the plane's distance. Until the next call the bodies must keep still, and keep their order. */
  fill(origin: number, bodies: readonly Combatant[]): void {
    this.#counts.fill(0);
    this.#origin = origin;
    this.#bodies = bodies;
    while (this.#sweeps.length < bodies.length) this.#sweeps.push(new SweptBox());
    for (let index = 0; index < bodies.length; index++) {
      const body = bodies[index]!;
      const sweep = this.#sweeps[index]!.cover(body, body.hurt.reach, origin);
      for (let row = sweep.firstRow; row <= sweep.lastRow; row++)
        for (let column = sweep.firstColumn; column <= sweep.lastColumn; column++) {
          const cell = row * COLUMNS + column;
          this.#cells[cell]![this.#counts[cell]!++] = index;
        }
    }
  }

  /** The bodies that an entity may have touched in this tick, possibly with repeats. The next call reuses the list. */
  near(mover: Entity, radius: number): readonly Combatant[] {
    const found = this.#found;
    while (found.length > 0) found.pop();
    const sweep = this.#query.cover(mover, radius, this.#origin);
    for (let row = sweep.firstRow; row <= sweep.lastRow; row++)
      for (let column = sweep.firstColumn; column <= sweep.lastColumn; column++) {
        const cell = row * COLUMNS + column;
        for (let at = 0; at < this.#counts[cell]!; at++) {
          const index = this.#cells[cell]![at]!;
          if (sweep.overlaps(this.#sweeps[index]!)) found.push(this.#bodies[index]!);
        }
      }
    return found;
  }
}

function columnAt(offset: number): number {
  return clamp(Math.floor(offset / CELL_SIZE) + COLUMNS / 2, 0, COLUMNS - 1);
}

function rowAt(ahead: number): number {
  return clamp(Math.floor(ahead / CELL_SIZE) + ROWS_BEHIND, 0, ROWS - 1);
}
