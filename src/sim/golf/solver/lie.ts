import { clamp } from '#sim/core/scalar.ts';
import { DEGREE, turnBetween } from '#sim/core/trig.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import { rollingResistance } from '#sim/golf/ball/rolling.ts';
import { CUP_RADIUS } from '#sim/golf/dimensions.ts';
import type { Ball, HoleState } from '#sim/golf/rules/state.ts';
import { CAPTURE_SPEED } from './approach.ts';
import { ShotSampler } from './shot-sampler.ts';
import type { GolfShot, ShotAttempt, ShotSimulator } from './shot-simulator.ts';

/** A miss wider than this, in metres, says little about how to do better. */
const MAX_CORRECTABLE_MISS = 1.3;
const MAX_CORRECTIONS = 6;
const MAX_CUPS = 4;
const BEST_ARRIVAL_SPEED = 0.8;

export function areSimilarShots(a: GolfShot, b: GolfShot, degrees: number): boolean {
  return (
    Math.abs(turnBetween(a.heading, b.heading)) < degrees &&
    Math.abs(a.speed - b.speed) < 0.25 * a.speed &&
    a.from?.join() === b.from?.join()
  );
}

/** A place where the ball has stopped, with every stroke that has been tried from it. */
export class Lie {
  readonly state: HoleState;
  readonly ball: Ball;
  readonly remaining: number;
  readonly attempts: ShotAttempt[] = [];
  readonly #simulator: ShotSimulator;
  readonly #origin: { readonly lie: Lie; readonly shot: GolfShot } | undefined;
  readonly #corrected = new Set<ShotAttempt>();
  #sampler: ShotSampler | undefined;
  #cups: Readonly<Vec3>[] | undefined;

  constructor(simulator: ShotSimulator, state: HoleState, origin?: { lie: Lie; shot: GolfShot }) {
    this.#simulator = simulator;
    this.state = state;
    this.ball = state.balls[simulator.player]!;
    this.remaining = this.ball.status === 'holed' ? 0 : simulator.route.remaining(this.ball.position, state);
    this.#origin = origin;
  }

  get sampler(): ShotSampler {
    this.#sampler ??= new ShotSampler(this.#simulator, this.state);
    return this.#sampler;
  }

  /** The shots that led here. */
  shots(): GolfShot[] {
    const shots: GolfShot[] = [];
    for (let step = this.#origin; step; step = step.lie.#origin) shots.push(step.shot);
    return shots.reverse();
  }

  after({ state, shot }: ShotAttempt): Lie {
    return new Lie(this.#simulator, state, { lie: this, shot });
  }

  /**
   * Tries up to `samples` new strokes, then corrects up to `misses` of the nearest misses. Returns as soon as
   * one drops.
   */
  seek(samples: number, misses: number): ShotAttempt | undefined {
    for (let tried = 0; tried < samples; tried++) {
      const attempt = this.play(this.sampler.next());
      if (attempt.holed) return attempt;
    }
    for (let tried = 0; tried < misses; tried++) {
      const miss = this.#nearestMiss();
      const attempt = miss && this.#correct(miss);
      if (!miss || attempt) return attempt;
    }
    return undefined;
  }

  play(shot: GolfShot): ShotAttempt {
    const end = this.sampler.path.points.at(-1)!;
    this.#cups ??= this.#simulator.sim.hole.cups
      .map(({ position }) => position)
      .sort((a, b) => distance(a, end) - distance(b, end))
      .slice(0, MAX_CUPS);
    const attempt = this.#simulator.play(this.state, shot, this.#cups);
    this.attempts.push(attempt);
    return attempt;
  }

  /** The nearest miss that has not been corrected yet, and is not close to a stroke already known to hole. */
  #nearestMiss(): ShotAttempt | undefined {
    const drops = this.attempts.filter(({ holed }) => holed);
    let best: ShotAttempt | undefined;
    for (const attempt of this.attempts) {
      if (
        this.#corrected.has(attempt) ||
        attempt.approach.miss >= (best?.approach.miss ?? MAX_CORRECTABLE_MISS)
      )
        continue;
      if (!drops.some(({ shot }) => areSimilarShots(shot, attempt.shot, 2))) best = attempt;
    }
    return best;
  }

  /** Corrects the aim by the secant method on the sideways miss, and the speed by the energy missing or to spare. */
  #correct(miss: ShotAttempt): ShotAttempt | undefined {
    // Degrees for each metre of miss, on an open green. A bounce reverses its sign.
    const plain = 1 / (DEGREE * Math.max(miss.approach.rolled, 0.3));
    let [best, gain, trust, failures] = [miss, plain, 1, 0];
    this.#corrected.add(miss);
    for (let step = 0; step < MAX_CORRECTIONS && failures < 3; step++) {
      const turn = clamp(best.approach.right * gain, -12, 12);
      const speed = best.shot.speed + trust * (this.#betterSpeed(best) - best.shot.speed);
      const next = this.play({ ...best.shot, heading: best.shot.heading + turn, speed });
      this.#corrected.add(next);
      if (next.holed) return next;
      const moved = best.approach.right - next.approach.right;
      const isSameWay =
        next.approach.miss < MAX_CORRECTABLE_MISS &&
        Math.abs(next.approach.rolled - best.approach.rolled) < 1.5;
      gain = isSameWay && turn !== 0 && moved !== 0 ? clamp(turn / moved, -4 * plain, 4 * plain) : -gain / 2;
      if (next.approach.miss < best.approach.miss) best = next;
      else [trust, failures] = [trust / 2, failures + 1];
    }
    return undefined;
  }

  #betterSpeed({ shot, approach: { ahead, speed } }: ShotAttempt): number {
    const { hole, tuning } = this.#simulator.sim;
    const short = ahead > CUP_RADIUS && speed < CAPTURE_SPEED ? ahead : 0;
    if (short === 0 && speed < CAPTURE_SPEED && speed > 0.3) return shot.speed;
    const lacking =
      2 * rollingResistance('green', hole.stimp, tuning) * short +
      BEST_ARRIVAL_SPEED * BEST_ARRIVAL_SPEED -
      speed * speed;
    // Bounces absorb some of the added energy, so a short stroke needs more than it lacked.
    const squared = shot.speed * shot.speed + (lacking > 0 ? 1.6 : 1) * lacking;
    return Math.sqrt(Math.max(squared, 0.3 * shot.speed * shot.speed));
  }
}
