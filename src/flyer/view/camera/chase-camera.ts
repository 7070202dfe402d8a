import { MathUtils, type PerspectiveCamera, Vector2, Vector3 } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import type { CHASE_CAMERA } from '#flyer/view/tunables.ts';
import { reducedMotion } from '#platform/motion.ts';
import { Shake } from '#platform/render/shake.ts';
import type { Tuning } from '#sim/core/tuning.ts';
import { type TrackPoint, trackPoint } from '#sim/flyer/index.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { isNearSolid } from './clearance.ts';
import { FlownPath } from './flown-path.ts';

/** `onShow` is a close-up of the plane on a turntable. `over` turns aside to make room for the results. */
export type CameraMode = 'flying' | 'onShow' | 'over';

interface ChaseTarget {
  readonly pose: Readonly<TrackPoint>;
  /** From -1 to 1. */
  readonly turn: number;
  /** From 0 to 1: how far the view widens. */
  readonly rush: number;
}

/** Metres ahead of the plane that the camera looks at. */
const LOOK_AHEAD = 22;
/** The camera keeps `MARGIN` metres from solids, which it tests for at each of `PROBES` metres ahead of itself. */
const MARGIN = 1.3;
const PROBES = [0, 3, 6];
const DUCK_STEPS = [0, 0.35, 0.7];
const SHOWCASE = { behind: 7.2, above: 1.5 };

const { damp, lerp, degToRad } = MathUtils;
const point = trackPoint();
const target = new Vector3();
const way = blankWay();

/** Follows in track coordinates, so that it takes the corridor's curves and never falls behind. */
export class ChaseCamera {
  readonly shake = new Shake();
  /** Where the plane stands in the picture once the flight is over, in shares of the view from its top left. */
  overSpot = { x: 0.5, y: 0.5 };
  readonly #camera: PerspectiveCamera;
  readonly #tuning: Tuning<typeof CHASE_CAMERA.table>;
  readonly #path = new FlownPath();
  /** The plane's position in the last frame, and the smoothed position that the camera follows. */
  readonly #seen = trackPoint();
  readonly #lagged = trackPoint();
  /** Where the plane is along its way, and how far that way parts and climbs for each metre there. */
  readonly #drift = trackPoint();
  #fresh = true;
  #lean = 0;
  /** Each from 0 to 1: how far the camera has ducked toward the flown path, and blended into each mode. */
  #duck = 0;
  #showcase = 0;
  #over = 0;
  /** How far the picture has moved toward `overSpot`, in half widths and half heights. */
  readonly #aside = new Vector2();

  constructor(camera: PerspectiveCamera, tuning: Tuning<typeof CHASE_CAMERA.table>) {
    this.#camera = camera;
    this.#tuning = tuning;
  }

  /** Jumps to its place in the next frame. */
  cut(): void {
    this.#fresh = true;
  }

  update(context: DrawContext, { pose, turn, rush }: ChaseTarget, mode: CameraMode, seconds: number): void {
    const camera = this.#camera;
    const tuning = this.#tuning;
    const { origin } = context;
    if (this.#fresh) this.#start(pose, mode);
    this.#follow(pose, seconds);
    this.#measureDrift(context, pose);
    this.#lean = damp(this.#lean, reducedMotion() ? 0 : turn, 5, seconds);
    this.#showcase = damp(this.#showcase, Number(mode === 'onShow'), 6, seconds);
    this.#over = damp(this.#over, Number(mode === 'over'), 4, seconds);
    // A wider view would shrink the plane, so the camera closes in as it widens.
    // The picture's edge would enlarge it, so the camera backs away as it turns aside.
    const reach = 1 - 0.12 * rush + 0.8 * this.#aside.lengthSq();
    const behind = lerp(tuning.behind * reach, SHOWCASE.behind, this.#showcase);
    const duck = this.#duckNeeded(context, pose.distance - behind);
    this.#duck = damp(this.#duck, duck, duck > this.#duck ? 14 : 3, seconds);
    origin.place(camera.position, this.#position(pose.distance - behind, this.#duck));
    point.distance = pose.distance + LOOK_AHEAD * (1 - Math.max(this.#over, this.#showcase));
    point.offset = lerp(this.#lagged.offset, pose.offset, 0.5) + 1.5 * this.#lean;
    point.height = lerp(this.#lagged.height, pose.height, 0.5);
    origin.place(target, this.#alongWay(point));

    const upright = MathUtils.clamp(MathUtils.inverseLerp(1.3, 0.6, camera.aspect), 0, 1);
    const view = lerp(tuning.view, tuning.portraitView, upright);
    camera.fov = view * (1 - 0.25 * this.#showcase * (1 - upright)) + tuning.widening * rush;
    camera.near = 0.8;
    camera.far = context.range.sight + 20;
    camera.updateProjectionMatrix();
    camera.lookAt(target);
    const half = degToRad(camera.fov / 2);
    const aside = this.#aside;
    aside.x = damp(aside.x, mode === 'over' ? 2 * this.overSpot.x - 1 : 0, 4, seconds);
    aside.y = damp(aside.y, mode === 'over' ? 2 * this.overSpot.y - 1 : 0, 4, seconds);
    camera.rotateOnWorldAxis(camera.up, Math.atan(aside.x * Math.tan(half) * camera.aspect));
    // The list of planes covers the bottom of the window.
    camera.rotateX(Math.atan(aside.y * Math.tan(half)) - 0.42 * half * this.#showcase);
    camera.rotateZ(-degToRad(tuning.lean) * this.#lean);
    this.shake.apply(camera, seconds);
  }

  #start(pose: Readonly<TrackPoint>, mode: CameraMode): void {
    this.#fresh = false;
    Object.assign(this.#lagged, pose);
    Object.assign(this.#seen, pose);
    this.#path.reset(pose);
    this.#lean = this.#duck = this.#over = 0;
    this.#aside.set(0, 0);
    this.#showcase = Number(mode === 'onShow');
  }

  /** Exponential smoothing, solved exactly for a steady speed, so that the lag is the same at any frame rate. */
  #follow(pose: Readonly<TrackPoint>, seconds: number): void {
    if (seconds === 0) return;
    const { lag } = this.#tuning;
    const kept = Math.exp(-seconds / lag);
    for (const axis of ['offset', 'height'] as const) {
      const steady = ((pose[axis] - this.#seen[axis]) / seconds) * lag;
      this.#lagged[axis] = pose[axis] - steady + (this.#lagged[axis] - this.#seen[axis] + steady) * kept;
      this.#seen[axis] = pose[axis];
    }
    this.#path.add(pose);
  }

  #measureDrift({ flight: { course } }: DrawContext, { distance, offset }: Readonly<TrackPoint>): void {
    const { centre, lift } = course.wayAt(way, distance, offset);
    course.wayAt(way, distance - 1, offset);
    this.#drift.distance = distance;
    this.#drift.offset = centre - way.centre;
    this.#drift.height = lift - way.lift;
  }

  /** Moves a point that is behind or ahead of the plane in line with its way, so that the camera looks along a fork. */
  #alongWay(out: TrackPoint): TrackPoint {
    const ahead = out.distance - this.#drift.distance;
    out.offset += ahead * this.#drift.offset;
    out.height += ahead * this.#drift.height;
    return out;
  }

  /** The camera's position at a distance, moved from its usual line toward the flown path by the share `duck`. */
  #position(distance: number, duck: number): TrackPoint {
    const { offset, height } = this.#path.at(point, distance);
    point.offset = this.#lagged.offset;
    point.height = this.#lagged.height + lerp(this.#tuning.above, SHOWCASE.above, this.#showcase);
    this.#alongWay(point);
    point.offset = lerp(point.offset, offset, duck);
    point.height = lerp(point.height, height + 0.4, duck);
    return point;
  }

  #duckNeeded({ flight }: DrawContext, distance: number): number {
    const blocked = (duck: number): boolean =>
      PROBES.some((ahead) => isNearSolid(flight, this.#position(distance + ahead, duck), MARGIN));
    return DUCK_STEPS.find((duck) => !blocked(duck)) ?? 1;
  }
}
