import type { Plane } from '#sim/flyer/index.ts';

export interface Sample {
  readonly distance: number;
  readonly score: number;
  readonly fuel: number;
}

export const MOST_SAMPLES = 240;
const FIRST_STRIDE_TICKS = 10;

function sample({ furthest, score, fuel }: Plane): Sample {
  return { distance: furthest, score, fuel };
}

/** One plane's score and fuel along the way, for the chart. It thins itself, so any flight takes the same room. */
export class Trace {
  readonly #plane: Plane;
  #samples: Sample[];
  #stride = FIRST_STRIDE_TICKS;

  constructor(plane: Plane) {
    this.#plane = plane;
    this.#samples = [sample(plane)];
  }

  /** From the start to the present moment. */
  get samples(): Sample[] {
    return [...this.#samples, sample(this.#plane)];
  }

  note(tick: number): void {
    if (tick % this.#stride !== 0 || this.#plane.phase.name === 'over') return;
    if (this.#samples.push(sample(this.#plane)) < MOST_SAMPLES) return;
    this.#samples = this.#samples.filter((_, index) => index % 2 === 0);
    this.#stride *= 2;
  }
}
