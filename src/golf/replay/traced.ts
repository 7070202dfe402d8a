import { distance, set, vec3 } from '#sim/core/vec3.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import { type HoleState, startOfHole } from '#sim/golf/rules/state.ts';
import type { Claim } from '#sim/replay/format.ts';
import { placeOnPath } from '#sim/replay/path.ts';
import { RoundReel } from './reel.ts';

/** Metres between two points of a path, beyond which the ball went by a portal or was put back. */
const LONGEST_STEP = 1;

/** A round shown from its path alone. Movers that always run keep their time; switches and gates are not known. */
export class TracedRound extends RoundReel {
  tick = 0;
  holeIndex = 0;
  hole: CompiledHole;
  state: HoleState;
  readonly player = 0;
  readonly events: GolfEvent[] = [];
  readonly #claim: Claim;
  readonly #holes: readonly Hole[];
  readonly #before = vec3();

  constructor(claim: Claim, holes: readonly Hole[]) {
    super(claim, holes.length);
    this.#claim = claim;
    this.#holes = holes;
    this.hole = compileHole(holes[0]!);
    this.state = startOfHole(this.hole);
    this.jumpToward(0);
  }

  get ended(): boolean {
    return this.tick >= this.#claim.result.ticks || !this.#claim.path;
  }

  step(): void {
    this.jumpToward(this.tick + 1);
  }

  jumpToward(tick: number): void {
    const { path } = this.#claim;
    if (!path) return;
    this.tick = tick;
    this.#enter(this.starts.findLastIndex((start) => start <= tick));
    const { state, hole } = this;
    const start = this.starts[this.holeIndex]!;
    const ball = state.balls[0]!;
    const { position: now, velocity } = ball;
    const before = placeOnPath(this.#before, path, tick - 1, LONGEST_STEP);
    placeOnPath(now, path, tick, LONGEST_STEP);
    const rate = distance(before, now) < LONGEST_STEP ? TICKS_PER_SECOND : 0;
    set(velocity, (now.x - before.x) * rate, (now.y - before.y) * rate, (now.z - before.z) * rate);
    ball.status = distance(before, now) > 0 ? 'moving' : 'resting';
    ball.strokes = this.strikes.filter((strike) => strike.tick >= start && strike.tick < tick).length;
    state.tick = tick - start;
    for (const [index, { timing, control, startPhase }] of hole.movers.entries())
      if (timing !== 'door' && !control) state.movers[index] = { phase: startPhase + state.tick, rate: 1 };
  }

  dispose(): void {}

  #enter(holeIndex: number): void {
    if (holeIndex === this.holeIndex) return;
    this.holeIndex = holeIndex;
    this.hole = compileHole(this.#holes[holeIndex]!);
    this.state = startOfHole(this.hole);
  }
}
