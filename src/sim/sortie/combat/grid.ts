import { clamp } from '../../core/scalar.ts';
import type { Body, Mover } from './body.ts';

const CELL = 6;
const COLUMNS = 8;
const ROWS = 32;
const ROWS_BEHIND = 3;

/**
 * Sorts bodies into cells seen from above, so that a shot is tested against its few neighbours and a tick's
 * cost follows the number of things, not the number of pairs. The outermost cells reach out for ever.
 */
export class Grid {
  readonly #cells: Body[][] = Array.from({ length: COLUMNS * ROWS }, () => []);
  readonly #used: Body[][] = [];
  readonly #found: Body[] = [];
  readonly #span = { left: 0, right: 0, near: 0, far: 0 };
  #origin = 0;

  /** `origin` is the plane's distance. */
  fill(origin: number, bodies: readonly Body[]): void {
    for (const cell of this.#used) cell.length = 0;
    this.#used.length = 0;
    this.#origin = origin;
    for (const body of bodies) {
      const { left, right, near, far } = this.#spanOf(body, body.hurt.reach);
      for (let row = near; row <= far; row++)
        for (let column = left; column <= right; column++) {
          const cell = this.#cells[row * COLUMNS + column]!;
          if (cell.push(body) === 1) this.#used.push(cell);
        }
    }
  }

  /** All that a mover may have touched in this tick, some of it twice. The next call reuses the list. */
  near(mover: Mover, radius: number): readonly Body[] {
    const found = this.#found;
    found.length = 0;
    const { left, right, near, far } = this.#spanOf(mover, radius);
    for (let row = near; row <= far; row++)
      for (let column = left; column <= right; column++)
        for (const body of this.#cells[row * COLUMNS + column]!) found.push(body);
    return found;
  }

  #spanOf({ at, was }: Mover, radius: number): Record<'left' | 'right' | 'near' | 'far', number> {
    const span = this.#span;
    span.left = columnAt(Math.min(at.x, was.x) - radius);
    span.right = columnAt(Math.max(at.x, was.x) + radius);
    span.near = rowAt(Math.min(at.z, was.z) - radius - this.#origin);
    span.far = rowAt(Math.max(at.z, was.z) + radius - this.#origin);
    return span;
  }
}

function columnAt(offset: number): number {
  return clamp(Math.floor(offset / CELL) + COLUMNS / 2, 0, COLUMNS - 1);
}

function rowAt(ahead: number): number {
  return clamp(Math.floor(ahead / CELL) + ROWS_BEHIND, 0, ROWS - 1);
}
