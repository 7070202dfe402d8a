// Curve fitting: the few knots whose curve stays near a long run of samples.
import { clamp, wrap } from '#sim/core/scalar.ts';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import { between, facetsOf, planDistance } from '#sim/golf/course/shapes/curve.ts';
import type { KnotLine } from './knots.ts';
import { nearestOnFacets, snapPoint } from './plan.ts';

/** A knot shapes the curve this many edges away. */
const INFLUENCE = 2;

export interface Samples {
  readonly points: readonly PlanPoint[];
  readonly closed: boolean;
  /** The samples at which the line turns sharply. */
  readonly corners: readonly number[];
}

export function trackLength(points: readonly PlanPoint[]): number {
  return points.reduce((sum, point, index) => sum + planDistance(points[index - 1] ?? point, point), 0);
}

/** Evenly spaced points along a path, with both of its ends. */
export function resample(points: readonly PlanPoint[], spacing: number): PlanPoint[] {
  const length = trackLength(points);
  const steps = Math.max(1, Math.round(length / spacing));
  const even = [points[0]!];
  let passed = 0;
  for (let i = 1; i < points.length; i++) {
    const size = planDistance(points[i - 1]!, points[i]!);
    while (even.length < steps && (even.length * length) / steps < passed + size)
      even.push(between(points[i - 1]!, points[i]!, ((even.length * length) / steps - passed) / size));
    passed += size;
  }
  return [...even, points.at(-1)!];
}

/** Averages each sample with its neighbours, `passes` times. Corners and ends stay where they are. */
export function relaxed(samples: Samples, passes: number): Samples {
  const { closed, corners } = samples;
  let { points } = samples;
  const last = points.length - 1;
  for (let pass = 0; pass < passes; pass++) {
    points = points.map((point, index, all) => {
      if (corners.includes(index) || (!closed && index % last === 0)) return point;
      return between(point, between(all.at(index - 1)!, all[(index + 1) % all.length]!, 0.5), 0.5);
    });
  }
  return { ...samples, points };
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Works on knots given as indices of samples, in order. */
class CurveFit {
  readonly #samples: Samples;
  readonly #smooth: boolean;
  readonly #tolerance: number;
  readonly #corners: ReadonlySet<number>;

  constructor(samples: Samples, smooth: boolean, tolerance: number) {
    this.#samples = samples;
    this.#smooth = smooth;
    this.#tolerance = tolerance;
    this.#corners = new Set(samples.corners);
  }

  /** Splits every edge that strays, until none does. */
  refine(): number[] {
    const { points, closed } = this.#samples;
    const start = closed ? range(0, 3).map((part) => (part * points.length) >> 2) : [0, points.length - 1];
    let [knots, added] = [[] as number[], [...start, ...this.#corners]];
    while (added.length > 0) {
      knots = [...new Set([...knots, ...added])].sort((a, b) => a - b);
      added = this.#strays(knots, 0, knots.length - 1);
    }
    return knots;
  }

  /** Drops each knot, or puts one in the place of two, wherever the curve still fits. */
  prune(refined: readonly number[]): readonly number[] {
    const { closed } = this.#samples;
    const fewest = closed ? (this.#smooth ? 4 : 3) : 2;
    let knots = refined;
    const isFree = (index: number): boolean =>
      index < knots.length - (closed ? 0 : 1) && (closed || index > 0) && !this.#corners.has(knots[index]!);
    for (let before = Infinity; knots.length < before; ) {
      before = knots.length;
      for (let index = 0; index < knots.length && knots.length > fewest; index++) {
        if (!isFree(index)) continue;
        const tries = [knots.toSpliced(index, 1)];
        if (isFree(index + 1))
          tries.push(knots.toSpliced(index, 2, (knots[index]! + knots[index + 1]!) >> 1));
        knots =
          tries.find((fewer) => this.#strays(fewer, index - 1 - INFLUENCE, index + INFLUENCE).length === 0) ??
          knots;
      }
    }
    return knots;
  }

  /** For each edge from `first` to `last` that is too far from its samples, the sample at which to split it. */
  #strays(knots: readonly number[], first: number, last: number): number[] {
    const { points, closed } = this.#samples;
    const exists = (index: number): boolean => closed || (index >= 0 && index < knots.length);
    const near = range(first - INFLUENCE, last + 1 + INFLUENCE).filter(exists);
    const sampleAt = (index: number): number => knots[wrap(index, knots.length)]!;
    const corners = [...near.keys()].filter((place) => this.#corners.has(sampleAt(near[place]!)));
    const facets = facetsOf(
      near.map((index) => points[sampleAt(index)]!),
      { smooth: this.#smooth, corners },
    );
    return range(first, last)
      .filter((edge) => exists(edge) && exists(edge + 1))
      .flatMap((edge) => {
        const stretch = facets.filter((facet) => facet.edge === edge - near[0]!);
        const [from, steps] = [sampleAt(edge), wrap(sampleAt(edge + 1) - sampleAt(edge), points.length)];
        let [worst, farthest] = [0, this.#tolerance];
        for (let step = 1; step < steps; step++) {
          const distance =
            nearestOnFacets(stretch, points[(from + step) % points.length]!)?.distance ?? Infinity;
          if (distance > farthest) [worst, farthest] = [step, distance];
        }
        // A smooth curve is best through knots that are evenly spaced.
        const split = this.#smooth ? clamp(worst, Math.ceil(steps / 3), Math.floor((2 * steps) / 3)) : worst;
        return worst > 0 ? [(from + split) % points.length] : [];
      });
  }
}

function fitAs(samples: Samples, smooth: boolean, tolerance: number): KnotLine {
  const fit = new CurveFit(samples, smooth, tolerance);
  const knots = fit.prune(fit.refine()).map((sample) => ({
    at: snapPoint(samples.points[sample]!),
    sharp: smooth && samples.corners.includes(sample),
  }));
  return { knots, closed: samples.closed, smooth };
}

export function fitSmooth(samples: Samples, tolerance: number): KnotLine {
  return fitAs(samples, true, tolerance);
}

/** Straight edges, unless the line bends without a corner, or a smooth curve takes fewer knots. */
export function fitLine(samples: Samples, tolerance: number): KnotLine {
  const [sharp, smooth] = [fitAs(samples, false, tolerance), fitSmooth(samples, tolerance)];
  const isRound = samples.corners.length === 0 && sharp.knots.length > 2;
  return isRound || smooth.knots.length < sharp.knots.length ? smooth : sharp;
}
