// A simulated player who knows the hole but has unsteady hands.
import { nextNormal, type Random } from '#sim/core/random.ts';
import { wrap } from '#sim/core/scalar.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { type HoleState, isInPlay } from '#sim/golf/rules/state.ts';
import { cyclingMovers } from './guesses.ts';
import { Lie } from './lie.ts';
import { METER_MILLISECONDS, powerAt, speedAt } from './meter.ts';
import type { Attempt, Shot, Trials } from './trials.ts';

/** Standard deviations of each stroke's error: of aim, of stopping the meter, and of the moment of the strike. */
const SPREAD = { degrees: 2, meterMilliseconds: 70, timingMilliseconds: 100 } as const;
/** The least time between strokes, in which a timed gate may close. */
const AIMING_TICKS = 1.5 * TICKS_PER_SECOND;
/** A plan serves for every lie in a square of this side. */
const GRAIN = 0.5;
const GUESSES = 7;
const MOST_GUESSES = 42;
/** The first guesses from a lie, which are those that anyone would think of. */
const PLAIN_GUESSES = 4;
const LONGEST_WAIT = 60 * TICKS_PER_SECOND;
/** The player looks on for a stroke that gains this many metres, and is displeased by one that gains the fewer. */
const GOOD_GAIN = 2;
const POOR_GAIN = 0.4;
const LONGEST_PUTT = 6;
/** Errors of aim, power and timing, in standard deviations, under which the few best strokes are rehearsed. */
const REHEARSALS = [
  [1, 0.7, -1],
  [-1, -0.7, 1],
  [-0.5, 1.2, 1],
  [0.5, -1.2, -1],
] as const;

interface Plan {
  /** Degrees from the route's heading, so that it fits a lie close by. */
  readonly turn: number;
  readonly speed: number;
  /** Each cycling mover, and its phase at the strike. */
  readonly phases: readonly (readonly [mover: number, phase: number])[];
  readonly wait: number;
}

/** About how many strokes the hole will have cost, if played on from an attempt. */
function outlook({ holed, remaining, ball }: Attempt): number {
  const metres = Math.min(remaining, 1e4);
  return ball.strokes + (holed ? 0 : 1 + metres / (metres + 2) + metres / 8);
}

function erring(shot: Shot, aim: number, power: number, timing: number): Shot {
  return {
    heading: shot.heading + aim * SPREAD.degrees,
    speed: speedAt(powerAt(shot.speed) + (power * SPREAD.meterMilliseconds) / METER_MILLISECONDS),
    wait: shot.wait + (timing * SPREAD.timingMilliseconds * TICKS_PER_SECOND) / 1000,
  };
}

export class FalliblePlayer {
  readonly #trials: Trials;
  readonly #random: Random;
  readonly #plans = new Map<string, Plan>();

  constructor(trials: Trials, random: Random) {
    this.#trials = trials;
    this.#random = random;
  }

  /** Learns the stroke to play from a lie, taking in all that has been tried from it. */
  study(lie: Lie, finalists: number): Shot {
    const trials = this.#trials;
    const ranked = (attempts: Attempt[]): Attempt[] => attempts.toSorted((a, b) => outlook(a) - outlook(b));
    // The best results are often flukes, so the best plain stroke is always rehearsed too.
    const [plain] = ranked(lie.attempts.slice(0, PLAIN_GUESSES));
    const best = [...new Set([...ranked(lie.attempts).slice(0, finalists), plain!])];
    const expected = best.map(({ shot }, rank) => {
      const rehearsals = REHEARSALS.slice(0, finalists > 2 ? 4 : 2);
      const outlooks = rehearsals.map(([aim, power, timing]) =>
        outlook(trials.play(lie.state, erring(shot, aim, power, timing))),
      );
      return outlooks.reduce((sum, each) => sum + each, outlook(best[rank]!) / 2);
    });
    const { shot } = best[expected.indexOf(Math.min(...expected))]!;
    const then = trials.idle(lie.state, shot.wait);
    const phases = cyclingMovers(trials, then).map((mover) => [mover, then.movers[mover]!.phase] as const);
    this.#plans.set(this.#keyOf(lie), { ...shot, turn: shot.heading - this.#headingAt(then), phases });
    return shot;
  }

  /** The strokes that one round takes, up to `limit`. */
  playRound(start: HoleState, limit: number): number {
    const trials = this.#trials;
    const random = this.#random;
    const tee = this.#keyOf(new Lie(trials, start));
    let [state, wentPoorly] = [start, false];
    for (let turn = 0; turn < limit && state.balls[trials.player]!.strokes < limit; turn++) {
      const lie = new Lie(trials, trials.idle(state, AIMING_TICKS));
      if (lie.ball.status === 'holed') return lie.ball.strokes;
      const known = isInPlay(lie.ball) ? this.#recall(lie) : undefined;
      // After a poor stroke the player thinks again, but for the one from the tee, which was studied at length.
      const trusted = !wentPoorly || this.#keyOf(lie) === tee;
      const shot = known && trusted ? known : this.#think(lie, known);
      const result = trials.play(
        lie.state,
        erring(shot, nextNormal(random), nextNormal(random), nextNormal(random)),
      );
      if (result.holed) return Math.min(limit, result.ball.strokes);
      wentPoorly = result.remaining > lie.remaining - POOR_GAIN;
      state = result.state;
    }
    return limit;
  }

  #think(lie: Lie, known: Shot | undefined): Shot {
    const { points, sight } = lie.guesses.way;
    const isPutt = sight === points.length - 1 && lie.remaining < LONGEST_PUTT;
    const drop = isPutt ? lie.seek(1, 1) : undefined;
    if (drop && this.#isSafe(lie, drop.shot)) return drop.shot;
    const gains = ({ remaining, holed }: Attempt): boolean =>
      holed || remaining < Math.max(lie.remaining - GOOD_GAIN, lie.remaining / 2);
    do lie.seek(lie.guesses.patience > 0 ? 2 * GUESSES : GUESSES, 0);
    while (lie.attempts.length < MOST_GUESSES && !lie.attempts.some(gains));
    if (known) lie.play(known);
    return this.study(lie, 2);
  }

  /** Whether the usual errors leave a stroke without a penalty. */
  #isSafe({ state, ball }: Lie, shot: Shot): boolean {
    if (!this.#trials.route.hasHazards) return true;
    return REHEARSALS.slice(0, 2).every(
      ([aim, power, timing]) =>
        this.#trials.play(state, erring(shot, aim, power, timing)).ball.strokes === ball.strokes + 1,
    );
  }

  #recall(lie: Lie): Shot | undefined {
    const plan = this.#plans.get(this.#keyOf(lie));
    if (!plan) return undefined;
    const { movers } = this.#trials.sim.hole;
    const isDue = (wait: number): boolean =>
      plan.phases.every(([mover, phase]) => {
        const now = lie.state.movers[mover]!;
        return now.rate === 0 || wrap(now.phase + wait, movers[mover]!.ticks) === phase;
      });
    let wait = plan.phases.length > 0 ? 0 : plan.wait;
    while (!isDue(wait)) if (++wait > LONGEST_WAIT) return undefined;
    const then = lie.ball.deck < 0 ? lie.state : this.#trials.idle(lie.state, wait);
    return { speed: plan.speed, heading: this.#headingAt(then) + plan.turn, wait };
  }

  #headingAt(state: HoleState): number {
    const { route, player } = this.#trials;
    return route.way(state.balls[player]!.position, state, 150).heading;
  }

  #keyOf({ ball: { anchor, deck }, state }: Lie): string {
    const on = this.#trials.sim.hole.wires.map(({ sensor }) => Number(state.sensors[sensor] !== 0)).join('');
    return `${Math.round(anchor.x / GRAIN)} ${Math.round(anchor.y * 4)} ${Math.round(anchor.z / GRAIN)} ${deck} ${on}`;
  }
}
