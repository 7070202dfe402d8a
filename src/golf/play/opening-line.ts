import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Round } from '#sim/golf/rules/round.ts';
import { Route } from '#sim/golf/solver/route/route.ts';

/** The heading that a turn starts with: along the way to the cup, and never through a wall. */
export class OpeningLine {
  #hole: CompiledHole | undefined;
  #route: Route | undefined;

  of({ hole, ball, state }: Round): number {
    if (hole !== this.#hole) this.#route = new Route(hole);
    this.#hole = hole;
    return this.#route!.way(ball.position, state.hole).heading;
  }
}
