import type { HoleState } from '#sim/golf/rules/state.ts';
import { Lie } from './lie.ts';
import { NO_PATH_COST } from './route/route.ts';
import type { GolfShot, ShotAttempt, ShotSimulator } from './shot-simulator.ts';

/** The search gives up after this many strokes without progress. Where no path is known, it is blind. */
const MAX_STALLED_STROKES = 3000;
export const MAX_BLIND_STROKES = 800;
const MAX_STROKES = 40_000;
const MIN_PROGRESS = 0.25;
/** Added to a lie's priority, in metres: for each visit to its square metre, each visit to itself and each stroke. */
const AREA_VISIT_COST = 1.5;
const OWN_VISIT_COST = 0.75;
const STROKE_COST = 0.3;
/** Lies in one square of this side are the same to the search. */
const LIE_CELL_SIZE = 0.15;
const SAMPLES_PER_VISIT = 8;
const TIMED_SAMPLES_PER_VISIT = 14;
/** The search does not try to hole out from farther than this, in metres. */
const MAX_HOLING_DISTANCE = 45;

interface Entry {
  readonly lie: Lie;
  readonly area: { visits: number };
  visits: number;
  /** How many of its attempts have been entered. */
  entered: number;
}

/** A best-first search over lies. The distance left is its heuristic, and visit counts push it out of dead ends. */
export class LieSearch {
  readonly start: Lie;
  /** The holed lie with the fewest strokes. */
  best: Lie | undefined;
  /** The lie with the shortest path left. */
  nearest: Lie;
  readonly #simulator: ShotSimulator;
  readonly #entries = new Map<string, Entry>();
  readonly #areas = new Map<string, Entry['area']>();
  #lastProgress: number;

  constructor(simulator: ShotSimulator, state: HoleState) {
    this.#simulator = simulator;
    this.start = this.nearest = new Lie(simulator, state);
    this.#lastProgress = simulator.strokes;
    this.#enter(this.start);
  }

  /** Searches until the ball is in the cup, or the budget is spent. */
  finish(maxStalled = MAX_STALLED_STROKES, maxStrokes = MAX_STROKES): void {
    const simulator = this.#simulator;
    const allowance = (): number =>
      Math.min(maxStalled, this.nearest.remaining < NO_PATH_COST ? Infinity : MAX_BLIND_STROKES);
    while (
      !this.best &&
      simulator.strokes - this.#lastProgress < allowance() &&
      simulator.strokes < maxStrokes
    ) {
      const entry = this.#choose(({ lie, area, visits }) => {
        const known = this.nearest.remaining < NO_PATH_COST ? lie.remaining : lie.remaining / 4;
        return (
          known + AREA_VISIT_COST * area.visits + OWN_VISIT_COST * visits + STROKE_COST * lie.ball.strokes
        );
      })!;
      this.#visit(entry, 1);
    }
  }

  /** Spends up to `work` on lies from which the ball might be in with fewer strokes than the best so far. */
  shorten(work: number): void {
    for (const end = this.#simulator.work + work; this.best && this.#simulator.work < end; ) {
      const fewest = this.best.ball.strokes;
      const entry = this.#choose(({ lie, visits, area }) => {
        const spare = fewest - 1 - lie.ball.strokes;
        if (spare < 1 || lie.remaining > spare * MAX_HOLING_DISTANCE) return Infinity;
        // The start is always worth another look: every stroke from it may be an ace, or a better lie.
        return lie.remaining / spare + (lie === this.start ? 0.5 : 2) * visits + 0.5 * area.visits;
      });
      if (!entry) return;
      this.#visit(entry, 2);
    }
  }

  /** Plays a stroke from the start, and corrects it if it is a near miss. */
  suggest(shot: GolfShot): void {
    if (!this.start.play(shot).holed) this.start.seek(0, 1);
    this.#enterAttempts(this.#entries.get(this.#keyOf(this.start, LIE_CELL_SIZE))!);
  }

  /** Tries strokes from the start only, and returns one that holes. */
  seekHolingShot(): ShotAttempt | undefined {
    const entry = this.#entries.get(this.#keyOf(this.start, LIE_CELL_SIZE))!;
    return this.#visit(entry, 2);
  }

  #choose(priority: (entry: Entry) => number): Entry | undefined {
    let [chosen, lowest]: [Entry | undefined, number] = [undefined, Infinity];
    for (const entry of this.#entries.values()) {
      const value = priority(entry);
      if (value < lowest) [chosen, lowest] = [entry, value];
    }
    return chosen;
  }

  #visit(entry: Entry, misses: number): ShotAttempt | undefined {
    const { lie } = entry;
    const samples = lie.sampler.maxWait > 0 ? TIMED_SAMPLES_PER_VISIT : SAMPLES_PER_VISIT;
    // The obvious stroke, corrected, is often all that it takes.
    const drop = (entry.visits === 0 ? lie.seek(2, 1) : undefined) ?? lie.seek(samples, misses);
    entry.visits++;
    entry.area.visits++;
    this.#enterAttempts(entry);
    return drop;
  }

  #enterAttempts(entry: Entry): void {
    const { lie } = entry;
    for (const attempt of lie.attempts.slice(entry.entered))
      if (!attempt.strayed) this.#enter(lie.after(attempt));
    entry.entered = lie.attempts.length;
  }

  #enter(lie: Lie): void {
    if (lie.remaining < this.nearest.remaining - MIN_PROGRESS) this.#lastProgress = this.#simulator.strokes;
    if (lie.remaining < this.nearest.remaining) this.nearest = lie;
    if (lie.ball.status === 'holed') {
      if (!this.best || lie.ball.strokes < this.best.ball.strokes) this.best = lie;
      return;
    }
    const key = this.#keyOf(lie, LIE_CELL_SIZE);
    if (lie.ball.strokes >= (this.#entries.get(key)?.lie.ball.strokes ?? Infinity)) return;
    const areaKey = this.#keyOf(lie, 1);
    const area = this.#areas.get(areaKey) ?? { visits: 0 };
    this.#areas.set(areaKey, area);
    this.#entries.set(key, { lie, area, visits: 0, entered: 0 });
  }

  /** On a deck the place is taken in the deck's frame, so that a ride makes no new lie. */
  #keyOf({ ball: { anchor, deck }, state }: Lie, cellSize: number): string {
    const { sensors } = this.#simulator.sim.hole;
    const on = [...sensors.keys()].filter((index) => state.sensors[index] !== 0 && sensors[index]!.tile >= 0);
    return `${Math.round(anchor.x / cellSize)} ${Math.round(anchor.y * 4)} ${Math.round(anchor.z / cellSize)} ${deck} ${on}`;
  }
}
