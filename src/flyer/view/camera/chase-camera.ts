import { MathUtils, type PerspectiveCamera, Vector3 } from 'three/webgpu';
import type { CHASE_CAMERA } from '#flyer/view/dials.ts';
import type { Moment } from '#flyer/view/moment.ts';
import { reducedMotion } from '#platform/motion.ts';
import { Shake } from '#platform/render/shake.ts';
import type { Tuning } from '#sim/core/tuning.ts';
import { type TrackPoint, trackPoint } from '#sim/flyer/index.ts';
import { isNearSolid } from './clearance.ts';
import { Wake } from './wake.ts';

/** `onShow` comes close to the plane, which turns to be admired; `over` turns aside to make room for the results. */
export type Mood = 'flying' | 'onShow' | 'over';

export interface Quarry {
  readonly pose: Readonly<TrackPoint>;
  /** From -1 to 1. */
  readonly turn: number;
  /** From 0 to 1: how far the view widens. */
  readonly rush: number;
}

/** Metres ahead of the plane that the camera looks at. */
const LOOK_AHEAD = 22;
/** The camera keeps this far from solids, looking this many metres along its way. */
const MARGIN = 1.3;
const PROBES = [0, 3, 6];
const TUCKS = [0, 0.35, 0.7];
const ON_SHOW = { behind: 7.2, above: 1.5 };

const { damp, lerp, degToRad } = MathUtils;
const point = trackPoint();
const target = new Vector3();

/** Follows in track coordinates, so that it takes the corridor's curves and never falls behind. */
export class ChaseCamera {
  readonly shake = new Shake();
  readonly #camera: PerspectiveCamera;
  readonly #tuning: Tuning<typeof CHASE_CAMERA.table>;
  readonly #wake = new Wake();
  /** The plane's place as it was last seen, and as the lag makes it. */
  readonly #seen = trackPoint();
  readonly #lagged = trackPoint();
  #fresh = true;
  #lean = 0;
  /** Each from 0 to 1: how far the camera has ducked into the plane's wake, and moved to each mood. */
  #tuck = 0;
  #onShow = 0;
  #over = 0;

  constructor(camera: PerspectiveCamera, tuning: Tuning<typeof CHASE_CAMERA.table>) {
    this.#camera = camera;
    this.#tuning = tuning;
  }

  /** Jumps to its place in the next frame. */
  cut(): void {
    this.#fresh = true;
  }

  update(moment: Moment, { pose, turn, rush }: Quarry, mood: Mood, seconds: number): void {
    const camera = this.#camera;
    const tuning = this.#tuning;
    const { origin } = moment;
    if (this.#fresh) this.#start(pose, mood);
    this.#trail(pose, seconds);
    this.#lean = damp(this.#lean, reducedMotion() ? 0 : turn, 5, seconds);
    this.#onShow = damp(this.#onShow, Number(mood === 'onShow'), 6, seconds);
    this.#over = damp(this.#over, Number(mood === 'over'), 2, seconds);
    // A wider view would shrink the plane, so the camera closes in as it widens.
    const behind = lerp(tuning.behind * (1 - 0.12 * rush), ON_SHOW.behind, this.#onShow);
    const tuck = this.#tuckNeeded(moment, pose.distance - behind);
    this.#tuck = damp(this.#tuck, tuck, tuck > this.#tuck ? 14 : 3, seconds);
    origin.place(camera.position, this.#seat(pose.distance - behind, this.#tuck));
    point.distance = pose.distance + LOOK_AHEAD * (1 - Math.max(this.#over, this.#onShow));
    point.offset = lerp(this.#lagged.offset, pose.offset, 0.5) + 1.5 * this.#lean;
    point.height = lerp(this.#lagged.height, pose.height, 0.5);
    origin.place(target, point);

    const upright = MathUtils.clamp(MathUtils.inverseLerp(1.3, 0.6, camera.aspect), 0, 1);
    const view = lerp(tuning.view, tuning.portraitView, upright);
    camera.fov = view * (1 - 0.25 * this.#onShow * (1 - upright)) + tuning.widening * rush;
    camera.near = 0.8;
    camera.far = moment.range.sight + 20;
    camera.updateProjectionMatrix();
    camera.lookAt(target);
    // Menus cover the bottom of an upright screen, and the results the right of a wide one.
    const half = degToRad(camera.fov / 2);
    const wide = camera.aspect >= 1;
    camera.rotateOnWorldAxis(camera.up, wide ? -0.6 * half * this.#over : 0);
    camera.rotateX(-half * (0.42 * this.#onShow + (wide ? 0 : 0.55 * this.#over)));
    camera.rotateZ(-degToRad(tuning.lean) * this.#lean);
    this.shake.apply(camera, seconds);
  }

  #start(pose: Readonly<TrackPoint>, mood: Mood): void {
    this.#fresh = false;
    Object.assign(this.#lagged, pose);
    Object.assign(this.#seen, pose);
    this.#wake.reset(pose);
    this.#lean = this.#tuck = this.#over = 0;
    this.#onShow = Number(mood === 'onShow');
  }

  /** Exact for a plane that moves steadily through the frame, so the lag is the same at any frame rate. */
  #trail(pose: Readonly<TrackPoint>, seconds: number): void {
    if (seconds === 0) return;
    const { lag } = this.#tuning;
    const kept = Math.exp(-seconds / lag);
    for (const axis of ['offset', 'height'] as const) {
      const steady = ((pose[axis] - this.#seen[axis]) / seconds) * lag;
      this.#lagged[axis] = pose[axis] - steady + (this.#lagged[axis] - this.#seen[axis] + steady) * kept;
      this.#seen[axis] = pose[axis];
    }
    this.#wake.add(pose);
  }

  /** The camera's place at a distance, `tuck` of the way from its usual line into the wake. */
  #seat(distance: number, tuck: number): TrackPoint {
    this.#wake.at(point, distance);
    point.offset = lerp(this.#lagged.offset, point.offset, tuck);
    const above = lerp(this.#tuning.above, ON_SHOW.above, this.#onShow);
    point.height = lerp(this.#lagged.height + above, point.height + 0.4, tuck);
    return point;
  }

  #tuckNeeded({ flight }: Moment, distance: number): number {
    const blocked = (tuck: number): boolean =>
      PROBES.some((ahead) => isNearSolid(flight, this.#seat(distance + ahead, tuck), MARGIN));
    return TUCKS.find((tuck) => !blocked(tuck)) ?? 1;
  }
}
