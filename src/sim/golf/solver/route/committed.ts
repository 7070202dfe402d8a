import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { type HoleState, startOfHole } from '#sim/golf/rules/state.ts';
import { isAtCheckpoint, type RouteCheckpoint } from './checkpoint.ts';
import { type RoutePath, RoutePlanner } from './route.ts';

/** A ball has strayed once going back would add this many metres more than the detour did from the tee. */
const STRAY_METRES = 3;

/** The paths of a player who means to keep out of one way, but goes on by it once the ball has strayed there. */
export class CommittedRoute {
  readonly #any: RoutePlanner;
  readonly #chosen: RoutePlanner;
  readonly #shunned: RouteCheckpoint;
  readonly #toll: number;

  constructor(hole: CompiledHole, shunned: RouteCheckpoint) {
    this.#any = new RoutePlanner(hole);
    this.#chosen = new RoutePlanner(hole, shunned);
    this.#shunned = shunned;
    this.#toll = Math.max(0, this.#detour(hole.tee, startOfHole(hole))) + STRAY_METRES;
  }

  get hasHazards(): boolean {
    return this.#any.hasHazards;
  }

  remaining(ball: Readonly<Vec3>, state: HoleState): number {
    return Math.min(this.#chosen.remaining(ball, state), this.#any.remaining(ball, state) + this.#toll);
  }

  path(ball: Readonly<Vec3>, state: HoleState, maxPoints?: number): RoutePath {
    return (this.shunnedFrom(ball, state) ? this.#chosen : this.#any).path(ball, state, maxPoints);
  }

  /** What a stroke from here should keep out of, unless the ball has strayed. */
  shunnedFrom(ball: Readonly<Vec3>, state: HoleState): RouteCheckpoint | undefined {
    return this.#detour(ball, state) <= this.#toll && !isAtCheckpoint(this.#shunned, ball)
      ? this.#shunned
      : undefined;
  }

  #detour(ball: Readonly<Vec3>, state: HoleState): number {
    return this.#chosen.remaining(ball, state) - this.#any.remaining(ball, state);
  }
}
