// A simulated player who knows the hole but has unsteady hands.
import { nextNormal, type Random } from '#sim/core/random.ts';
import { wrap } from '#sim/core/scalar.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { type HoleState, isInPlay } from '#sim/golf/rules/state.ts';
import { Lie } from './lie.ts';
import { METER_MILLISECONDS, powerAt, speedAt } from './meter.ts';
import { cyclingMovers, OBVIOUS_SAMPLES } from './shot-sampler.ts';
import { type GolfShot, plainShot, type ShotAttempt, type ShotSimulator } from './shot-simulator.ts';

/** Standard deviations of each stroke's error: of aim, of stopping the meter, and of the moment of the strike. */
interface Skill {
  readonly degrees: number;
  readonly meterMilliseconds: number;
  readonly timingMilliseconds: number;
  /** Whether a remembered stroke is first checked against the very spot where the ball lies. */
  readonly rehearses?: boolean;
}

/** The usual player sets par. Past the tee, the others choose the strokes that would suit that one. */
export const GOLFER_SKILLS = {
  steady: { degrees: 0.7, meterMilliseconds: 30, timingMilliseconds: 45, rehearses: true },
  usual: { degrees: 2, meterMilliseconds: 70, timingMilliseconds: 100 },
  weak: { degrees: 4, meterMilliseconds: 130, timingMilliseconds: 190 },
} as const satisfies Record<string, Skill>;

/** The least time between strokes, in which a timed gate may close. */
const AIMING_TICKS = 1.5 * TICKS_PER_SECOND;
/** One plan serves every lie in a square of this side, in metres. */
const PLAN_CELL_SIZE = 0.5;
const SAMPLES = 7;
const MAX_SAMPLES = 42;
const MAX_WAIT_TICKS = 60 * TICKS_PER_SECOND;
/** The player keeps looking until a stroke gains `GOOD_GAIN` metres, and thinks again after one under `POOR_GAIN`. */
const GOOD_GAIN = 2;
const POOR_GAIN = 0.4;
const MAX_PUTT_DISTANCE = 6;
/** Errors of aim, power and timing, in standard deviations, with which the best few strokes are tested. */
const TEST_ERRORS = [
  [1, 0.7, -1],
  [-1, -0.7, 1],
  [-0.5, 1.2, 1],
  [0.5, -1.2, -1],
] as const;

interface Plan extends GolfShot {
  /** Degrees from the route's heading, so that it fits a lie close by. */
  readonly turn: number;
  /** Each cycling mover, and its phase at the strike. */
  readonly phases: readonly (readonly [mover: number, phase: number])[];
}

/** About how many strokes the hole will have cost, if played on from an attempt. */
function expectedScore({ holed, remaining, ball }: ShotAttempt): number {
  const metres = Math.min(remaining, 1e4);
  return ball.strokes + (holed ? 0 : 1 + metres / (metres + 2) + metres / 8);
}

function isPutt({ sampler: { path }, remaining }: Lie): boolean {
  return path.sight === path.points.length - 1 && remaining < MAX_PUTT_DISTANCE;
}

function gains(lie: Lie, { remaining, holed }: ShotAttempt): boolean {
  return holed || remaining < Math.max(lie.remaining - GOOD_GAIN, lie.remaining / 2);
}

/** A putt must drop, and any other stroke must gain ground. */
function isGood(lie: Lie, shot: GolfShot): boolean {
  const attempt = lie.play(shot);
  return isPutt(lie) ? attempt.holed : gains(lie, attempt);
}

function withError(
  shot: GolfShot,
  aim: number,
  power: number,
  timing: number,
  skill: Skill = GOLFER_SKILLS.usual,
): GolfShot {
  return {
    ...shot,
    heading: shot.heading + aim * skill.degrees,
    speed: speedAt(powerAt(shot.speed) + (power * skill.meterMilliseconds) / METER_MILLISECONDS),
    wait: shot.wait + (timing * skill.timingMilliseconds * TICKS_PER_SECOND) / 1000,
  };
}

export class SimulatedPlayer {
  readonly #simulator: ShotSimulator;
  readonly #plans = new Map<string, Plan>();

  constructor(simulator: ShotSimulator) {
    this.#simulator = simulator;
  }

  /** Chooses and remembers the stroke to play from a lie, among all that have been tried from it. */
  study(lie: Lie, finalists: number, skill: Skill = GOLFER_SKILLS.usual): GolfShot {
    const simulator = this.#simulator;
    const ranked = (attempts: ShotAttempt[]): ShotAttempt[] =>
      attempts.toSorted((a, b) => expectedScore(a) - expectedScore(b));
    // The best results are often flukes, so the best obvious stroke is always tested too.
    const [plain] = ranked(lie.attempts.slice(0, OBVIOUS_SAMPLES));
    const best = [...new Set([...ranked(lie.attempts).slice(0, finalists), plain!])];
    const expected = best.map(({ shot }, rank) => {
      const errors = TEST_ERRORS.slice(0, finalists > 2 ? 4 : 2);
      const scores = errors.map(([aim, power, timing]) =>
        expectedScore(simulator.play(lie.state, withError(shot, aim, power, timing, skill))),
      );
      return scores.reduce((sum, each) => sum + each, expectedScore(best[rank]!) / 2);
    });
    const { shot } = best[expected.indexOf(Math.min(...expected))]!;
    const then = simulator.idle(lie.state, shot.wait);
    const phases = cyclingMovers(simulator, then).map((mover) => [mover, then.movers[mover]!.phase] as const);
    this.#plans.set(this.#keyOf(lie), { ...shot, turn: shot.heading - this.#headingAt(then), phases });
    return shot;
  }

  /** The strokes that one round takes, up to `limit`. */
  playRound(start: HoleState, limit: number, skill: Skill, random: Random): number {
    const simulator = this.#simulator;
    const tee = this.#keyOf(new Lie(simulator, start));
    let [state, wentPoorly] = [start, false];
    for (let turn = 0; turn < limit && state.balls[simulator.player]!.strokes < limit; turn++) {
      const lie = new Lie(simulator, simulator.idle(state, AIMING_TICKS));
      if (lie.ball.status === 'holed') return lie.ball.strokes;
      const known = isInPlay(lie.ball) ? this.#recall(lie) : undefined;
      // After a poor stroke the player thinks again, except on the tee, which was studied at length.
      const trusted =
        known && (this.#keyOf(lie) === tee || (!wentPoorly && (!skill.rehearses || isGood(lie, known))));
      const shot = trusted ? known : this.#chooseShot(lie, known);
      const result = simulator.play(
        lie.state,
        withError(shot, nextNormal(random), nextNormal(random), nextNormal(random), skill),
      );
      if (result.ball.status === 'holed') return Math.min(limit, result.ball.strokes);
      wentPoorly = result.remaining > lie.remaining - POOR_GAIN;
      state = result.state;
    }
    return limit;
  }

  #chooseShot(lie: Lie, known: GolfShot | undefined): GolfShot {
    const drop = isPutt(lie) ? lie.seek(1, 1) : undefined;
    if (drop && this.#isSafe(lie, drop.shot)) return drop.shot;
    do lie.seek(lie.sampler.maxWait > 0 ? 2 * SAMPLES : SAMPLES, 0);
    while (lie.attempts.length < MAX_SAMPLES && !lie.attempts.some((attempt) => gains(lie, attempt)));
    if (known) lie.play(known);
    return this.study(lie, 2);
  }

  /** Whether the usual errors leave a stroke without a penalty. */
  #isSafe({ state, ball }: Lie, shot: GolfShot): boolean {
    if (!this.#simulator.route.hasHazards) return true;
    return TEST_ERRORS.slice(0, 2).every(
      ([aim, power, timing]) =>
        this.#simulator.play(state, withError(shot, aim, power, timing)).ball.strokes === ball.strokes + 1,
    );
  }

  #recall(lie: Lie): GolfShot | undefined {
    const plan = this.#plans.get(this.#keyOf(lie));
    if (!plan) return undefined;
    const { movers } = this.#simulator.sim.hole;
    const isDue = (wait: number): boolean =>
      plan.phases.every(([mover, phase]) => {
        const now = lie.state.movers[mover]!;
        return now.rate === 0 || wrap(now.phase + wait, movers[mover]!.ticks) === phase;
      });
    let wait = plan.phases.length > 0 ? 0 : plan.wait;
    while (!isDue(wait)) if (++wait > MAX_WAIT_TICKS) return undefined;
    if (plan.from) return { ...plainShot(plan), wait };
    const then = lie.ball.deck < 0 ? lie.state : this.#simulator.idle(lie.state, wait);
    return { speed: plan.speed, heading: this.#headingAt(then) + plan.turn, wait };
  }

  #headingAt(state: HoleState): number {
    const { route, player } = this.#simulator;
    return route.path(state.balls[player]!.position, state, 150).heading;
  }

  #keyOf({ ball: { anchor, deck }, state }: Lie): string {
    const on = this.#simulator.sim.hole.wires
      .map(({ sensor }) => Number(state.sensors[sensor] !== 0))
      .join('');
    return `${Math.round(anchor.x / PLAN_CELL_SIZE)} ${Math.round(anchor.y * 4)} ${Math.round(anchor.z / PLAN_CELL_SIZE)} ${deck} ${on}`;
  }
}
