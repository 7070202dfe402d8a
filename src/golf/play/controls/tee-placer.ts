import type { LocalRound } from '#golf/play/round/local-round.ts';
import { rotate } from '#sim/core/quat.ts';
import { clamp, wrap } from '#sim/core/scalar.ts';
import { addScaled, dot, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { PlacedTile } from '#sim/golf/course/compiled.ts';
import { placeCommand } from '#sim/golf/rules/commands.ts';
import { mayPlace, teeAreaOf } from '#sim/golf/rules/tee-area.ts';
import type { Striker } from './striker.ts';

/** The ball moves by so many metres at a time, so that a spot can be found again. */
export const TEE_STEP = 0.05;
const REPEAT_SECONDS = { first: 0.3, later: 0.08 };
const PIXELS_A_STEP = 16;
/** A room limits a player's commands. So there the ball follows once the mark has settled, and only so often. */
const IN_ROOM = { settleSeconds: 0.2, movesAHole: 150 };

/** Metres to the right of the tee area's middle, and ahead of it, as the player sees it. */
export type TeeSpot = readonly [right: number, ahead: number];

interface AreaFrame {
  readonly middle: Readonly<Vec3>;
  readonly axes: readonly [right: Vec3, ahead: Vec3];
  /** Half the area's size along each axis. */
  readonly reach: TeeSpot;
}

/** Of the area's four sides, the one that lies nearest to `heading` is ahead. */
function frameOf({ position, rotation, options }: PlacedTile, heading: number): AreaFrame {
  const sides = [vec3(0, 0, -1), vec3(1, 0, 0), vec3(0, 0, 1), vec3(-1, 0, 0)];
  for (const side of sides) rotate(side, side, rotation);
  const north = (Math.atan2(sides[0]!.x, -sides[0]!.z) * 180) / Math.PI;
  const ahead = wrap(Math.round((heading - north) / 90), 4);
  const [across, along] = [Number(options.width) / 2, Number(options.depth) / 2];
  return {
    middle: position,
    axes: [sides[(ahead + 1) % 4]!, sides[ahead]!],
    reach: ahead % 2 === 0 ? [across, along] : [along, across],
  };
}

/** Moves the ball about a hole's tee area before a stroke. It reads no device, and leaves the aim alone. */
export class TeePlacer {
  /** Whether the aiming controls move the ball instead. */
  active = false;
  readonly #local: LocalRound;
  readonly #striker: Striker;
  #frame: AreaFrame | undefined;
  /** Where the ball has been asked to go, until it is there. */
  #mark: TeeSpot | undefined;
  /** The seconds for which the mark has waited to be sent, if it does. */
  #unsentFor: number | undefined;
  #held: TeeSpot = [0, 0];
  #untilRepeat = 0;
  #pixels: TeeSpot = [0, 0];
  #moves = 0;

  constructor(local: LocalRound, striker: Striker) {
    this.#local = local;
    this.#striker = striker;
    local.match.listen({
      ticked: () => {
        if (local.round.events.some(({ type }) => type === 'hole')) this.#moves = 0;
        if (this.#unsentFor === undefined) this.#mark = undefined;
      },
    });
  }

  /** Half the area's size, while the ball may be placed. */
  get reach(): TeeSpot | undefined {
    return this.#currentFrame()?.reach;
  }

  get spot(): TeeSpot {
    const frame = this.#currentFrame();
    if (this.#mark || !frame) return this.#mark ?? [0, 0];
    const offset = subtract(vec3(), this.#local.round.ball.position, frame.middle);
    return [dot(offset, frame.axes[0]), dot(offset, frame.axes[1])];
  }

  toggle(): void {
    if (this.active) this.finish();
    else this.active = this.reach !== undefined;
  }

  /** Gives the controls back to the aim. */
  finish(): void {
    this.#send();
    this.active = false;
  }

  /** Goes to the nearest step within the area. */
  moveTo(wanted: TeeSpot): void {
    const { reach, spot } = this;
    if (!reach) return;
    const along = (axis: 0 | 1): number =>
      clamp(Math.round(wanted[axis] / TEE_STEP) * TEE_STEP, -reach[axis], reach[axis]);
    if (Math.hypot(along(0) - spot[0], along(1) - spot[1]) < 0.002) return;
    this.#mark = [along(0), along(1)];
    this.#unsentFor = 0;
    if (!this.#local.link) this.#send();
  }

  /** Each is -1, 0 or 1. A press makes one step, which repeats while it is held. */
  keepMoving(right: number, ahead: number): void {
    const [wasRight, wasAhead] = this.#held;
    this.#held = [right, ahead];
    if (!this.active || (right === wasRight && ahead === wasAhead)) return;
    this.#untilRepeat = REPEAT_SECONDS.first;
    this.#step([right === wasRight ? 0 : right, ahead === wasAhead ? 0 : ahead]);
  }

  /** Follows the mouse's movement, in pixels. */
  slide(dx: number, dy: number): void {
    const [right, ahead] = [this.#pixels[0] + dx, this.#pixels[1] - dy];
    this.#pixels = [right % PIXELS_A_STEP, ahead % PIXELS_A_STEP];
    this.#step([Math.trunc(right / PIXELS_A_STEP), Math.trunc(ahead / PIXELS_A_STEP)]);
  }

  elapse(seconds: number): void {
    if (!this.#currentFrame()) return;
    if (this.#unsentFor !== undefined) this.#unsentFor += seconds;
    if ((this.#unsentFor ?? 0) >= IN_ROOM.settleSeconds) this.#send();
    this.#untilRepeat -= seconds;
    if (!this.active || this.#untilRepeat > 0) return;
    this.#untilRepeat = REPEAT_SECONDS.later;
    this.#step(this.#held);
  }

  #step([right, ahead]: TeeSpot): void {
    if (right === 0 && ahead === 0) return;
    const { spot } = this;
    this.moveTo([spot[0] + right * TEE_STEP, spot[1] + ahead * TEE_STEP]);
  }

  #send(): void {
    const frame = this.#currentFrame();
    if (!frame || !this.#mark || this.#unsentFor === undefined) return;
    const point = addScaled(vec3(), frame.middle, frame.axes[0], this.#mark[0]);
    addScaled(point, point, frame.axes[1], this.#mark[1]);
    this.#local.send(placeCommand(point.x, point.z));
    this.#unsentFor = undefined;
    this.#moves++;
  }

  /** The frame is kept for as long as the ball may be placed, so that it does not turn with the aim. */
  #currentFrame(): AreaFrame | undefined {
    const { round, link } = this.#local;
    const spent = link !== undefined && this.#moves >= IN_ROOM.movesAHole;
    if (this.#striker.stage === 'aim' && !spent && mayPlace(round.hole, round.ball)) {
      this.#frame ??= frameOf(teeAreaOf(round.hole)!, this.#striker.line);
    } else {
      this.#frame = this.#mark = this.#unsentFor = undefined;
      this.active = false;
    }
    return this.#frame;
  }
}
