import type { Finger } from '#platform/input/pointers.ts';
import { clamp } from '#sim/core/scalar.ts';
import { turnBetween } from '#sim/core/trig.ts';
import type { Orbit } from './orbit.ts';
import type { CameraTuning } from './tunables.ts';

export interface GimbalLimits {
  readonly pitch: readonly [lowest: number, highest: number];
  readonly distance: readonly [nearest: number, furthest: number];
}

/** How the camera first sees a hole from its tee. Each is a change from the usual view. */
export interface TeeFraming {
  /** Degrees by which it looks to the right of the aim. Keep it within 25. */
  readonly turn?: number;
  /** Degrees higher than the usual 30. At -12 the top third of the picture is above the horizon. */
  readonly rise?: number;
  /** Degrees by which it tips up where it stands, to show more sky. Keep it within 4, or the ball is too low. */
  readonly tilt?: number;
  /** A multiple of the usual distance, 1.6 m. */
  readonly zoom?: number;
}

export const PLAY_LIMITS: GimbalLimits = { pitch: [8, 85], distance: [0.6, 9] };

const WHEEL_PIXELS_TO_DOUBLE = 500;
const KEY_SECONDS_TO_DOUBLE = 0.6;

/** How the player has turned, tipped and zoomed the camera from where it would be by itself. */
export class Gimbal {
  yaw = 0;
  inverts = { invertX: false, invertY: false };
  #pitch = 0;
  #zoom = 1;
  readonly #tuning: CameraTuning;
  readonly #limits: GimbalLimits;

  constructor(tuning: CameraTuning, limits = PLAY_LIMITS) {
    this.#tuning = tuning;
    this.#limits = limits;
  }

  get pitch(): number {
    return clamp(this.#tuning.pitch + this.#pitch, ...this.#limits.pitch);
  }

  get distance(): number {
    return clamp(this.#tuning.distance * this.#zoom, ...this.#limits.distance);
  }

  /** Sets the boom of an orbit that would otherwise face `heading`. */
  apply(orbit: Orbit, heading: number): void {
    orbit.yaw = heading + this.yaw;
    orbit.pitch = this.pitch;
    orbit.distance = this.distance;
  }

  /** Each is the seconds for which its keys were held, signed. */
  steer(right: number, up: number, out: number): void {
    const { keyTurn } = this.#tuning;
    this.#move(-right * keyTurn, up * keyTurn * 0.6, 2 ** (out / KEY_SECONDS_TO_DOUBLE));
  }

  drag(dx: number, dy: number): void {
    this.#move(dx * this.#tuning.dragTurn, dy * this.#tuning.dragTurn, 1);
  }

  wheel(pixels: number): void {
    this.#move(0, 0, 2 ** (pixels / WHEEL_PIXELS_TO_DOUBLE));
  }

  /** Two fingers drag by their middle, and zoom by their spread. */
  pinch(a: Readonly<Finger>, b: Readonly<Finger>): void {
    this.drag((a.dx + b.dx) / 2, (a.dy + b.dy) / 2);
    const before = Math.hypot(a.x - a.dx - b.x + b.dx, a.y - a.dy - b.y + b.dy);
    const now = Math.hypot(a.x - b.x, a.y - b.y);
    if (before > 0 && now > 0) this.#move(0, 0, before / now);
  }

  #move(yaw: number, pitch: number, zoom: number): void {
    const { invertX, invertY } = this.inverts;
    this.yaw = turnBetween(0, this.yaw + (invertX ? -yaw : yaw));
    if (pitch !== 0) this.#pitch = this.pitch + (invertY ? -pitch : pitch) - this.#tuning.pitch;
    if (zoom !== 1) this.#zoom = (this.distance * zoom) / this.#tuning.distance;
  }
}
