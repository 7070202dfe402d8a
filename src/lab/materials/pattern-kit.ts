// What the library's patterns are made from. Each takes a place in a unit square, and repeats at its edges.
import { NOISE_SIZE, octave, scramble } from '#shaders/noise.ts';
import { wrap } from '#sim/core/scalar.ts';

export type Field = (u: number, v: number) => number;

/** Noise from about -1 to 1. Each further octave is twice as fine and half as strong. */
export function cloudField(cells: number, octaves: number, salt: number): Field {
  const layers = Array.from({ length: octaves }, (_, level) => octave(cells << level, salt));
  return (u, v) => {
    const x = wrap(u, 1) * NOISE_SIZE;
    const y = wrap(v, 1) * NOISE_SIZE;
    let sum = 0;
    for (let level = 0; level < octaves; level++) sum += layers[level]!(x, y) / (1 << level);
    return sum;
  };
}

/** Distances are in cells. */
export interface CellPoint {
  /** To the nearest of some scattered points, one to a cell. */
  readonly middle: number;
  /** To the border with the next nearest, roughly. */
  readonly border: number;
  /** From 0 to 1, and the same all round the nearest point. */
  readonly luck: number;
}

/** Worley's cellular noise. */
export function cellAt(u: number, v: number, cells: number, salt: number): CellPoint {
  const [x, y] = [u * cells, v * cells];
  let nearest = Infinity;
  let second = Infinity;
  let luck = 0;
  for (let row = Math.floor(y) - 1; row <= y + 1; row++) {
    for (let column = Math.floor(x) - 1; column <= x + 1; column++) {
      const own = scramble(wrap(column, cells), wrap(row, cells), salt);
      const squared = (column + own - x) ** 2 + (row + ((own * 4096) % 1) - y) ** 2;
      second = Math.min(second, Math.max(nearest, squared));
      if (squared >= nearest) continue;
      nearest = squared;
      luck = (own * 64) % 1;
    }
  }
  return { middle: Math.sqrt(nearest), border: Math.sqrt(second) - Math.sqrt(nearest), luck };
}

/** The same for square tiles. */
export function tileAt(u: number, v: number, tiles: number): CellPoint {
  const x = Math.abs(wrap(u * tiles, 1) - 0.5);
  const y = Math.abs(wrap(v * tiles, 1) - 0.5);
  const luck = scramble(Math.floor(wrap(u, 1) * tiles), Math.floor(wrap(v, 1) * tiles), tiles);
  return { middle: Math.sqrt(x * x + y * y), border: 0.5 - Math.max(x, y), luck };
}

/** From 0 to 1, and unrelated from one cell of this grid to the next. */
export function speckAt(u: number, v: number, across: number, down = across): number {
  return scramble(Math.floor(wrap(u, 1) * across), Math.floor(wrap(v, 1) * down), across);
}
