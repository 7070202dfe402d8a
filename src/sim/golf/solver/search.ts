import type { HoleState } from '#sim/golf/rules/state.ts';
import { Lie } from './lie.ts';
import { NO_WAY } from './route/route.ts';
import type { Attempt, Trials } from './trials.ts';

/** The search gives up after this many strokes that bring the ball no nearer, or the fewer where no way is known. */
const MOST_FRUITLESS_STROKES = 3000;
export const MOST_BLIND_STROKES = 800;
const MOST_STROKES = 40_000;
const PROGRESS = 0.25;
/** In metres, what counts against a lie: each visit to its square metre, each visit to itself, each stroke taken. */
const AREA_VISIT = 1.5;
const OWN_VISIT = 0.75;
const STROKE = 0.3;
/** Lies in one square of this side are the same to the search. */
const GRAIN = 0.15;
const GUESSES_A_VISIT = 8;
const TIMED_GUESSES_A_VISIT = 14;
/** No stroke is tried for a drop from farther than this. */
const LONGEST_DROP = 45;

interface Entry {
  readonly lie: Lie;
  readonly area: { visits: number };
  visits: number;
  /** How many of its attempts have been entered. */
  entered: number;
}

/** A best-first search over lies, led by the route and pushed out of dead ends by counting visits. */
export class Search {
  readonly start: Lie;
  /** The holed lie with the fewest strokes. */
  best: Lie | undefined;
  /** The lie with the least way left. */
  nearest: Lie;
  readonly #trials: Trials;
  readonly #entries = new Map<string, Entry>();
  readonly #areas = new Map<string, Entry['area']>();
  #lastProgress: number;

  constructor(trials: Trials, state: HoleState) {
    this.#trials = trials;
    this.start = this.nearest = new Lie(trials, state);
    this.#lastProgress = trials.strokes;
    this.#enter(this.start);
  }

  /** Goes on until the ball is in, or until there is no more hope. */
  finish(mostFruitless = MOST_FRUITLESS_STROKES, most = MOST_STROKES): void {
    const trials = this.#trials;
    const allowance = (): number =>
      Math.min(mostFruitless, this.nearest.remaining < NO_WAY ? Infinity : MOST_BLIND_STROKES);
    while (!this.best && trials.strokes - this.#lastProgress < allowance() && trials.strokes < most) {
      const entry = this.#choose(({ lie, area, visits }) => {
        const known = this.nearest.remaining < NO_WAY ? lie.remaining : lie.remaining / 4;
        return known + AREA_VISIT * area.visits + OWN_VISIT * visits + STROKE * lie.ball.strokes;
      })!;
      this.#visit(entry, 1);
    }
  }

  /** Spends up to `work` on lies from which the ball might be in with fewer strokes than the best so far. */
  shorten(work: number): void {
    for (const end = this.#trials.work + work; this.best && this.#trials.work < end; ) {
      const fewest = this.best.ball.strokes;
      const entry = this.#choose(({ lie, visits, area }) => {
        const spare = fewest - 1 - lie.ball.strokes;
        if (spare < 1 || lie.remaining > spare * LONGEST_DROP) return Infinity;
        // The start is always worth another look: every stroke from it may be an ace, or a better lie.
        return lie.remaining / spare + (lie === this.start ? 0.5 : 2) * visits + 0.5 * area.visits;
      });
      if (!entry) return;
      this.#visit(entry, 2);
    }
  }

  /** Tries strokes from the start alone, and returns one that drops. */
  seekDrop(): Attempt | undefined {
    const entry = this.#entries.get(this.#keyOf(this.start, GRAIN))!;
    return this.#visit(entry, 2);
  }

  #choose(priority: (entry: Entry) => number): Entry | undefined {
    let [chosen, least]: [Entry | undefined, number] = [undefined, Infinity];
    for (const entry of this.#entries.values()) {
      const value = priority(entry);
      if (value < least) [chosen, least] = [entry, value];
    }
    return chosen;
  }

  #visit(entry: Entry, leads: number): Attempt | undefined {
    const { lie } = entry;
    const guesses = lie.guesses.patience > 0 ? TIMED_GUESSES_A_VISIT : GUESSES_A_VISIT;
    // The obvious stroke, corrected, is often all that it takes.
    const drop = (entry.visits === 0 ? lie.seek(2, 1) : undefined) ?? lie.seek(guesses, leads);
    entry.visits++;
    entry.area.visits++;
    for (const attempt of lie.attempts.slice(entry.entered)) this.#enter(lie.after(attempt));
    entry.entered = lie.attempts.length;
    return drop;
  }

  #enter(lie: Lie): void {
    if (lie.remaining < this.nearest.remaining - PROGRESS) this.#lastProgress = this.#trials.strokes;
    if (lie.remaining < this.nearest.remaining) this.nearest = lie;
    if (lie.ball.status === 'holed') {
      if (!this.best || lie.ball.strokes < this.best.ball.strokes) this.best = lie;
      return;
    }
    const key = this.#keyOf(lie, GRAIN);
    if (lie.ball.strokes >= (this.#entries.get(key)?.lie.ball.strokes ?? Infinity)) return;
    const areaKey = this.#keyOf(lie, 1);
    const area = this.#areas.get(areaKey) ?? { visits: 0 };
    this.#areas.set(areaKey, area);
    this.#entries.set(key, { lie, area, visits: 0, entered: 0 });
  }

  /** On a deck the place is taken in the deck's frame, so that a ride makes no new lie. */
  #keyOf({ ball: { anchor, deck }, state }: Lie, grain: number): string {
    const { sensors } = this.#trials.sim.hole;
    const on = [...sensors.keys()].filter((index) => state.sensors[index] !== 0 && sensors[index]!.tile >= 0);
    return `${Math.round(anchor.x / grain)} ${Math.round(anchor.y * 4)} ${Math.round(anchor.z / grain)} ${deck} ${on}`;
  }
}
