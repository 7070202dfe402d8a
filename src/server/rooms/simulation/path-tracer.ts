// Traces one golfer's ball for the other players, whose devices then need no physics to show it.
import { type PathPiece, packPath } from '#protocol/messages.ts';
import type { Round } from '#sim/golf/rules/round.ts';
import { isUnderWay } from '#sim/golf/rules/stroke.ts';
import type { PathPoint } from '#sim/replay/format.ts';

/** Every event adds a point too, so a path turns where the ball did. */
const TICKS_PER_POINT = 8;

export class PathTracer {
  readonly #pieces: PathPiece[] = [];
  #points: PathPoint[] = [];
  #underWay = false;
  #starts = false;
  #fell = false;

  /** Called after each tick. One that is not new was traced by an earlier job. */
  follow(round: Round, isNew: boolean): void {
    const { ball, events, state } = round;
    const wasUnderWay = this.#underWay;
    this.#underWay = isUnderWay(ball);
    if (!wasUnderWay && !this.#underWay) return;
    if (!wasUnderWay) [this.#starts, this.#fell] = [isNew, false];
    this.#fell ||= ball.status === 'lost';
    if (!isNew) return;
    if (events.length > 0 || !wasUnderWay || state.hole.tick % TICKS_PER_POINT === 0) this.#addPoint(round);
    if (!this.#underWay) this.#close(round, ball.status === 'holed' ? 'holed' : this.#fell ? 'out' : 'rest');
  }

  finish(round: Round): readonly PathPiece[] {
    if (this.#points.length > 0) this.#close(round, undefined);
    return this.#pieces;
  }

  #addPoint({ ball: { position }, state: { hole } }: Round): void {
    if (this.#points.at(-1)?.[0] !== hole.tick)
      this.#points.push([hole.tick, position.x, position.y, position.z]);
  }

  #close(round: Round, ending: PathPiece['ending']): void {
    this.#addPoint(round);
    const points = packPath(this.#points);
    this.#pieces.push({ hole: round.state.holeIndex, starts: this.#starts, points, ending });
    this.#points = [];
  }
}
