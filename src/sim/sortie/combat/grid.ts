import { clamp } from '#sim/core/scalar.ts';
import type { Body, Mover } from './body.ts';

const CELL = 6;
const COLUMNS = 8;
const ROWS = 32;
const ROWS_BEHIND = 3;
/** Rounding must never hide a contact. */
const SLACK = 0.01;

/** The box that a ball sweeps in a tick, and the cells under it. */
class Sweep {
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

  cover({ at, was }: Mover, radius: number, origin: number): this {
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

  meets(other: Sweep): boolean {
    return (
      this.low - other.high < SLACK &&
      other.low - this.high < SLACK &&
      this.left - other.right < SLACK &&
      other.left - this.right < SLACK &&
      this.near - other.far < SLACK &&
      other.near - this.far < SLACK
    );
  }
}

/**
 * Sorts bodies into cells seen from above, so that a shot is tested against its few neighbours and a tick's
 * cost follows the number of things, not the number of pairs. The outermost cells reach out for ever.
 */
export class Grid {
  /** A cell lists the indices of its bodies. It is emptied by its count, since a shortened array gives up its room. */
  readonly #cells: number[][] = Array.from({ length: COLUMNS * ROWS }, () => []);
  readonly #counts = new Int32Array(COLUMNS * ROWS);
  readonly #sweeps: Sweep[] = [];
  readonly #asked = new Sweep();
  readonly #found: Body[] = [];
  #bodies: readonly Body[] = [];
  #origin = 0;

  /** `origin` is the plane's distance. Until the next call the bodies must keep still, and keep their order. */
  fill(origin: number, bodies: readonly Body[]): void {
    this.#counts.fill(0);
    this.#origin = origin;
    this.#bodies = bodies;
    while (this.#sweeps.length < bodies.length) this.#sweeps.push(new Sweep());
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

  /** All that a mover may have touched in this tick, some of it twice. The next call reuses the list. */
  near(mover: Mover, radius: number): readonly Body[] {
    const found = this.#found;
    while (found.length > 0) found.pop();
    const sweep = this.#asked.cover(mover, radius, this.#origin);
    for (let row = sweep.firstRow; row <= sweep.lastRow; row++)
      for (let column = sweep.firstColumn; column <= sweep.lastColumn; column++) {
        const cell = row * COLUMNS + column;
        for (let at = 0; at < this.#counts[cell]!; at++) {
          const index = this.#cells[cell]![at]!;
          if (sweep.meets(this.#sweeps[index]!)) found.push(this.#bodies[index]!);
        }
      }
    return found;
  }
}

function columnAt(offset: number): number {
  return clamp(Math.floor(offset / CELL) + COLUMNS / 2, 0, COLUMNS - 1);
}

function rowAt(ahead: number): number {
  return clamp(Math.floor(ahead / CELL) + ROWS_BEHIND, 0, ROWS - 1);
}
