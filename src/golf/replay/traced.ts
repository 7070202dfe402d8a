// A round under rules that this build does not know, shown from its recorded path. Movers that always run keep their
// time, but switches and gates are not known.
import { hashData } from '#sim/core/hash.ts';
import { copy, distance, scale, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfSimulation } from '#sim/golf/rules/simulation.ts';
import { type Ball, copyState, type RoundState, startOfHole, startOfRound } from '#sim/golf/rules/state.ts';
import type { Command } from '#sim/match/game.ts';
import type { PathPoint } from '#sim/replay/format.ts';
import { placeOnPath } from '#sim/replay/path.ts';

/** Metres between two points of a path, beyond which the ball went through a portal or was put back. */
const MAX_STEP = 1;

export class TracedRound implements GolfSimulation {
  readonly state: RoundState;
  readonly events = [];
  readonly score = 0;
  readonly finished = false;
  hole: CompiledHole;
  readonly #holes: readonly Hole[];
  readonly #path: readonly PathPoint[];
  readonly #before = vec3();

  constructor(holes: readonly Hole[], path: readonly PathPoint[], saved?: RoundState) {
    this.#holes = holes;
    this.#path = path;
    this.hole = compileHole(holes[saved?.holeIndex ?? 0]!);
    this.state = saved ? copyState(saved) : startOfRound(this.hole, 1);
    this.#place();
  }

  get tick(): number {
    return this.state.tick;
  }

  get #ball(): Ball {
    return this.state.hole.balls[0]!;
  }

  /** Only a command's type is trusted, and none is refused. */
  step(commands: readonly Command[]): readonly never[] {
    const { state } = this;
    for (const { type } of commands) {
      if (type === 'strike') this.#ball.strokes++;
      if (type !== 'next-hole' || state.holeIndex + 1 === this.#holes.length) continue;
      this.hole = compileHole(this.#holes[++state.holeIndex]!);
      state.hole = startOfHole(this.hole);
    }
    state.tick++;
    state.hole.tick++;
    this.#place();
    return [];
  }

  hash(): string {
    return hashData(this.state);
  }

  trace(out: Vec3): void {
    copy(out, this.#ball.position);
  }

  /** One at the start of each hole. */
  keyframe(): (() => TracedRound) | undefined {
    if (this.state.hole.tick !== 1) return undefined;
    const state = copyState(this.state);
    return () => new TracedRound(this.#holes, this.#path, state);
  }

  dispose(): void {}

  #place(): void {
    const ball = this.#ball;
    const { tick, hole } = this.state;
    const before = placeOnPath(copy(this.#before, ball.position), this.#path, tick - 1, MAX_STEP);
    const step = distance(before, placeOnPath(ball.position, this.#path, tick, MAX_STEP));
    scale(
      ball.velocity,
      subtract(ball.velocity, ball.position, before),
      step < MAX_STEP ? TICKS_PER_SECOND : 0,
    );
    ball.status = step > 0 ? 'moving' : 'resting';
    for (const [index, { timing, control, startPhase }] of this.hole.movers.entries())
      if (timing !== 'door' && !control) hole.movers[index] = { phase: startPhase + hole.tick, rate: 1 };
  }
}
