// A simulated player who knows the hole but has unsteady hands.
import { nextUnit, type Random } from '../../core/random.ts';
import { wrap } from '../../core/scalar.ts';
import { TICKS_PER_SECOND } from '../dimensions.ts';
import { type HoleState, isInPlay } from '../rules/state.ts';
import { cyclingMovers } from './guesses.ts';
import { Lie } from './lie.ts';
import { METER_MILLISECONDS, powerAt, speedAt } from './meter.ts';
import type { Attempt, Shot, Trials } from './trials.ts';

/** Standard deviations of each stroke's error: of aim, of stopping the meter, and of the moment of the strike. */
export const SPREAD = { degrees: 2, meterMilliseconds: 70, timingMilliseconds: 100 } as const;
/** The least time between strokes, in which a timed gate may close. */
export const AIMING_TICKS = 1.5 * TICKS_PER_SECOND;
/** A plan serves for every lie in a square of this side. */
const GRAIN = 0.5;
const GUESSES = 7;
const MOST_GUESSES = 70;
const LONGEST_WAIT = 60 * TICKS_PER_SECOND;
/** A stroke must gain this many metres to be worth playing. */
const GAIN = 0.4;
const PUTT = 3;
/** Errors of aim and power, in standard deviations, under which the few best strokes are rehearsed. */
const REHEARSALS = [
  [1, 0.7],
  [-1, -0.7],
  [-0.5, 1.2],
  [0.5, -1.2],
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

/** Near enough to normal, with a standard deviation of 1. */
function nextError(random: Random): number {
  return 2 * (nextUnit(random) + nextUnit(random) + nextUnit(random)) - 3;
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
    const best = lie.attempts.toSorted((a, b) => outlook(a) - outlook(b)).slice(0, finalists);
    const expected = best.map(({ shot }, rank) => {
      const rehearsals = REHEARSALS.slice(0, finalists > 2 ? 4 : 2);
      const outlooks = rehearsals.map(([aim, power]) =>
        outlook(trials.play(lie.state, erring(shot, aim, power, 0))),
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
    let state = start;
    for (let turn = 0; turn < limit && state.balls[trials.player]!.strokes < limit; turn++) {
      const lie = new Lie(trials, trials.idle(state, AIMING_TICKS));
      if (lie.ball.status === 'holed') return lie.ball.strokes;
      const shot = (isInPlay(lie.ball) ? this.#recall(lie) : undefined) ?? this.#think(lie);
      const result = trials.play(
        lie.state,
        erring(shot, nextError(random), nextError(random), nextError(random)),
      );
      if (result.holed) return Math.min(limit, result.ball.strokes);
      // Nobody plays a stroke again that has just got them nowhere.
      if (turn > 0 && result.remaining > lie.remaining - GAIN) this.#plans.delete(this.#keyOf(lie));
      state = result.state;
    }
    return limit;
  }

  #think(lie: Lie): Shot {
    const { points, sight } = lie.guesses.way;
    const isPutt = sight === points.length - 1 && lie.remaining < 2 * PUTT;
    const drop = isPutt ? lie.seek(1, 1) : undefined;
    if (drop) return drop.shot;
    const gains = ({ remaining, holed }: Attempt): boolean => holed || remaining < lie.remaining - GAIN;
    do lie.seek(lie.guesses.patience > 0 ? 2 * GUESSES : GUESSES, 0);
    while (lie.attempts.length < MOST_GUESSES && !lie.attempts.some(gains));
    return this.study(lie, 2);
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
