import type { GolfControlTuning } from '#golf/play/controls/tunables.ts';
import { longRollSpeed } from '#golf/play/round/pace.ts';
import type { RoomPlayer } from '#protocol/room.ts';
import type { RivalStroke } from '#protocol/room-client.ts';
import { fromAxisAngle, multiply, quat } from '#sim/core/quat.ts';
import { distance, normalize, scale, set, subtract, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { BALL_RADIUS, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { BallEventData } from '#sim/golf/rules/events.ts';
import { type Ball, startOfHole } from '#sim/golf/rules/state.ts';
import { placeOnPath } from '#sim/replay/path.ts';

/** A longer step of a path, in metres, is a jump, as through a portal. */
const LONGEST_STEP = 2;
/** A rival who fast-forwards may strike again before the last stroke has been shown, which then plays this much faster. */
const BACKLOG_SPEED = 3;

const [before, axis, turn] = [vec3(), vec3(), quat()];

/**
 * A rival's ball on one hole, where everyone putts at once. Each stroke arrives as a path and is played from its
 * start, so the network can delay a stroke but not make it stutter.
 */
export class RivalBall {
  /** It stays off the tee until its first stroke, since every ball starts on the same spot. */
  readonly ball: Ball;
  readonly #hole: CompiledHole;
  readonly #strokes: RivalStroke[] = [];
  #ticks = 0;
  #lie: string | undefined;

  constructor(hole: CompiledHole) {
    this.#hole = hole;
    this.ball = startOfHole(hole, 1, -1).balls[0]!;
  }

  get rolling(): boolean {
    return this.#strokes.length > 0;
  }

  add(stroke: RivalStroke): void {
    if (stroke.points.length === 0) return;
    // The rest of a stroke is lost with a connection.
    const last = this.#strokes.at(-1);
    if (last) last.ending ??= 'rest';
    this.#strokes.push(stroke);
  }

  /** Takes the server's word for a ball whose strokes were missed, as before a reload. */
  place({ lie, done, strokes }: RoomPlayer, holed: boolean): void {
    const { ball } = this;
    const moved = lie !== null && lie.join() !== this.#lie;
    this.#lie = lie?.join();
    const [stroke] = this.#strokes;
    if (stroke && (moved || done)) stroke.ending ??= holed ? 'holed' : 'rest';
    if (stroke) return;
    if (moved) set(ball.position, ...lie);
    if (done) ball.status = holed && lie ? 'holed' : 'retired';
    else if (moved) ball.status = 'resting';
    ball.strokes = Math.max(ball.strokes, strokes);
  }

  /** Moves on by a frame, and returns what that showed. */
  advance(seconds: number, tuning: GolfControlTuning): BallEventData | undefined {
    const [stroke] = this.#strokes;
    if (!stroke || seconds === 0) return undefined;
    const { ball } = this;
    const { points, ending } = stroke;
    const [start, end] = [points[0]![0], points.at(-1)![0]];
    const begins = ball.status !== 'moving';
    const speed =
      this.#strokes.length > 1
        ? BACKLOG_SPEED
        : longRollSpeed(this.#hole, ball.position, this.#ticks, tuning);
    placeOnPath(before, points, start + this.#ticks, LONGEST_STEP);
    this.#ticks = Math.min(end - start, this.#ticks + seconds * speed * TICKS_PER_SECOND);
    placeOnPath(ball.position, points, start + this.#ticks, LONGEST_STEP);
    this.#roll(seconds);
    if (begins) {
      ball.status = 'moving';
      ball.strokes++;
      return { type: 'strike', speed: distance(before, ball.position) / seconds, heading: 0 };
    }
    return ending && start + this.#ticks >= end ? this.#stop(ending) : undefined;
  }

  #roll(seconds: number): void {
    const { position, velocity, rotation } = this.ball;
    scale(velocity, subtract(velocity, position, before), 1 / seconds);
    normalize(axis, set(axis, velocity.z, 0, -velocity.x));
    multiply(rotation, fromAxisAngle(turn, axis, distance(before, position) / BALL_RADIUS), rotation);
  }

  #stop(ending: NonNullable<RivalStroke['ending']>): BallEventData {
    const { ball } = this;
    this.#strokes.shift();
    this.#ticks = 0;
    set(ball.velocity, 0, 0, 0);
    ball.status = ending === 'holed' ? 'holed' : 'resting';
    if (ending === 'out') ball.strokes++;
    if (ending !== 'holed') return { type: ending === 'out' ? 'placed' : 'rest' };
    const gaps = this.#hole.cups.map(({ position }) => distance(position, ball.position));
    return { type: 'holed', cup: gaps.indexOf(Math.min(...gaps)), strokes: ball.strokes };
  }
}
