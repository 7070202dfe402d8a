import type { Plane } from '#sim/flyer/index.ts';
import { potValue } from '#sim/flyer/journey/state.ts';

export interface ChartSample {
  readonly distance: number;
  readonly score: number;
  readonly fuel: number;
  /** On a journey, what a gate would have paid. */
  readonly atRisk: number;
}

export const MAX_SAMPLES = 240;
const FIRST_STRIDE_TICKS = 10;

function sample({ furthest, score, fuel, journey }: Plane): ChartSample {
  return { distance: furthest, score, fuel, atRisk: journey?.gamble ? potValue(journey.gamble) : 0 };
}

/** One plane's score and fuel along the way, for the chart. It halves its rate when full, so memory stays bounded. */
export class ChartSampler {
  readonly #plane: Plane;
  #samples: ChartSample[];
  #stride = FIRST_STRIDE_TICKS;

  constructor(plane: Plane) {
    this.#plane = plane;
    this.#samples = [sample(plane)];
  }

  /** From the start to the present moment. */
  get samples(): ChartSample[] {
    return [...this.#samples, sample(this.#plane)];
  }

  note(tick: number): void {
    if (tick % this.#stride !== 0 || this.#plane.phase.name === 'over') return;
    if (this.#samples.push(sample(this.#plane)) < MAX_SAMPLES) return;
    this.#samples = this.#samples.filter((_, index) => index % 2 === 0);
    this.#stride *= 2;
  }
}
