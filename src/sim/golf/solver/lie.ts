import { clamp } from '#sim/core/scalar.ts';
import { DEGREE, turnBetween } from '#sim/core/trig.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import { dragOf } from '#sim/golf/ball/rolling.ts';
import { CUP_RADIUS } from '#sim/golf/dimensions.ts';
import type { Ball, HoleState } from '#sim/golf/rules/state.ts';
import { DROPPING_SPEED } from './approach.ts';
import { Guesses } from './guesses.ts';
import type { Attempt, Shot, Trials } from './trials.ts';

/** A miss wider than this, in metres, says little about how to do better. */
const WIDEST_LEAD = 1.3;
const MOST_CORRECTIONS = 6;
const MOST_CUPS = 4;
const BEST_ARRIVAL = 0.8;

export function isAlike(a: Shot, b: Shot, degrees: number): boolean {
  return (
    Math.abs(turnBetween(a.heading, b.heading)) < degrees && Math.abs(a.speed - b.speed) < 0.25 * a.speed
  );
}

/** A place where the ball has stopped, with every stroke that has been tried from it. */
export class Lie {
  readonly state: HoleState;
  readonly ball: Ball;
  readonly remaining: number;
  readonly attempts: Attempt[] = [];
  readonly #trials: Trials;
  readonly #origin: { readonly lie: Lie; readonly shot: Shot } | undefined;
  readonly #followed = new Set<Attempt>();
  #guesses: Guesses | undefined;
  #cups: Readonly<Vec3>[] | undefined;

  constructor(trials: Trials, state: HoleState, origin?: { lie: Lie; shot: Shot }) {
    this.#trials = trials;
    this.state = state;
    this.ball = state.balls[trials.player]!;
    this.remaining = this.ball.status === 'holed' ? 0 : trials.route.remaining(this.ball.position, state);
    this.#origin = origin;
  }

  get guesses(): Guesses {
    this.#guesses ??= new Guesses(this.#trials, this.state);
    return this.#guesses;
  }

  /** The shots that led here. */
  shots(): Shot[] {
    const shots: Shot[] = [];
    for (let step = this.#origin; step; step = step.lie.#origin) shots.push(step.shot);
    return shots.reverse();
  }

  after({ state, shot }: Attempt): Lie {
    return new Lie(this.#trials, state, { lie: this, shot });
  }

  /**
   * Tries up to `guesses` new strokes, then corrects up to `leads` of the nearest misses. Returns as soon as
   * one drops.
   */
  seek(guesses: number, leads: number): Attempt | undefined {
    for (let tried = 0; tried < guesses; tried++) {
      const attempt = this.play(this.guesses.next());
      if (attempt.holed) return attempt;
    }
    for (let tried = 0; tried < leads; tried++) {
      const lead = this.#bestLead();
      const attempt = lead && this.#homeIn(lead);
      if (!lead || attempt) return attempt;
    }
    return undefined;
  }

  play(shot: Shot): Attempt {
    const end = this.guesses.way.points.at(-1)!;
    this.#cups ??= this.#trials.sim.hole.cups
      .map(({ position }) => position)
      .sort((a, b) => distance(a, end) - distance(b, end))
      .slice(0, MOST_CUPS);
    const attempt = this.#trials.play(this.state, shot, this.#cups);
    this.attempts.push(attempt);
    return attempt;
  }

  /** The nearest miss that has not been followed up, and is not merely a drop that is already known. */
  #bestLead(): Attempt | undefined {
    const drops = this.attempts.filter(({ holed }) => holed);
    let best: Attempt | undefined;
    for (const attempt of this.attempts) {
      if (this.#followed.has(attempt) || attempt.approach.miss >= (best?.approach.miss ?? WIDEST_LEAD))
        continue;
      if (!drops.some(({ shot }) => isAlike(shot, attempt.shot, 2))) best = attempt;
    }
    return best;
  }

  /** The secant method on the miss to one side, while the speed is put right by the energy that it lacked or had over. */
  #homeIn(lead: Attempt): Attempt | undefined {
    // Degrees for each metre of miss, on an open green. A bounce turns its sign.
    const plain = 1 / (DEGREE * Math.max(lead.approach.rolled, 0.3));
    let [best, gain, trust, failures] = [lead, plain, 1, 0];
    this.#followed.add(lead);
    for (let step = 0; step < MOST_CORRECTIONS && failures < 3; step++) {
      const turn = clamp(best.approach.right * gain, -12, 12);
      const speed = best.shot.speed + trust * (this.#betterSpeed(best) - best.shot.speed);
      const next = this.play({ ...best.shot, heading: best.shot.heading + turn, speed });
      this.#followed.add(next);
      if (next.holed) return next;
      const moved = best.approach.right - next.approach.right;
      const isSameWay =
        next.approach.miss < WIDEST_LEAD && Math.abs(next.approach.rolled - best.approach.rolled) < 1.5;
      gain = isSameWay && turn !== 0 && moved !== 0 ? clamp(turn / moved, -4 * plain, 4 * plain) : -gain / 2;
      if (next.approach.miss < best.approach.miss) best = next;
      else [trust, failures] = [trust / 2, failures + 1];
    }
    return undefined;
  }

  #betterSpeed({ shot, approach: { ahead, speed } }: Attempt): number {
    const { hole, tuning } = this.#trials.sim;
    const short = ahead > CUP_RADIUS && speed < DROPPING_SPEED ? ahead : 0;
    if (short === 0 && speed < DROPPING_SPEED && speed > 0.3) return shot.speed;
    const lacking =
      2 * dragOf('green', hole.stimp, tuning) * short + BEST_ARRIVAL * BEST_ARRIVAL - speed * speed;
    // Rails take a share of what is added, so a stroke that fell short needs more than it lacked.
    const squared = shot.speed * shot.speed + (lacking > 0 ? 1.6 : 1) * lacking;
    return Math.sqrt(Math.max(squared, 0.3 * shot.speed * shot.speed));
  }
}
