import { MathUtils } from 'three/webgpu';
import { spread } from '#platform/model/primitives.ts';

/** Outside the fine part, each gap is this much wider than the last. That many reach about 300 m. */
const GROWTH = 1.14;
const OUTER_LINES = 35;

/** The lines of a grid along one axis: evenly spaced between two ends, and ever farther apart beyond them. */
export class GridAxis {
  readonly lines: readonly number[];
  readonly #min: number;
  readonly #step: number;
  readonly #steps: number;

  constructor(min: number, max: number, step: number) {
    this.#min = min;
    this.#step = step;
    this.#steps = Math.ceil((max - min) / step);
    this.lines = spread(this.#steps + 1 + 2 * OUTER_LINES, (_, line) => {
      const inner = MathUtils.clamp(line - OUTER_LINES, 0, this.#steps);
      const outer = line - OUTER_LINES - inner;
      return min + step * (inner + (Math.sign(outer) * (GROWTH ** Math.abs(outer) - 1)) / (GROWTH - 1));
    });
  }

  /** The number of the line at or before a point, and the share of the way to the next. */
  placeOf(at: number): number {
    const { lines } = this;
    const steps = (at - this.#min) / this.#step;
    if (steps >= 0 && steps <= this.#steps) return OUTER_LINES + steps;
    const inner = MathUtils.clamp(steps, 0, this.#steps);
    const outer = Math.log(1 + Math.abs(steps - inner) * (GROWTH - 1)) / Math.log(GROWTH);
    const line = MathUtils.clamp(
      Math.floor(OUTER_LINES + inner + Math.sign(steps) * outer),
      0,
      lines.length - 2,
    );
    return line + MathUtils.clamp(MathUtils.inverseLerp(lines[line]!, lines[line + 1]!, at), 0, 0.999);
  }
}
