import { signal } from '@preact/signals';
import { type Ray, Raycaster, Vector2, Vector3 } from 'three/webgpu';
import { frameHole, overheadYaw } from '#golf/view/camera/framing.ts';
import { Gimbal, type GimbalLimits } from '#golf/view/camera/gimbal.ts';
import {
  blendOrbits,
  copyOrbit,
  createOrbit,
  easing,
  type Orbit,
  placeCamera,
} from '#golf/view/camera/orbit.ts';
import type { CameraTuning } from '#golf/view/camera/tunables.ts';
import type { Stage } from '#platform/render/stage.ts';
import { DEGREE, turnBetween } from '#sim/core/trig.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { boundsOf } from '#sim/golf/course/bounds.ts';
import { COMPASS_SIDES, type CompassSide } from '#sim/golf/course/compass.ts';
import { type Hole, LIMITS } from '#sim/golf/course/course.ts';
import { boundsOfParts } from './build-area.ts';

const GIMBAL_LIMITS: GimbalLimits = { pitch: [12, 89], distance: [2, 600] };
const VIEW = 40;
const UPRIGHT_VIEW = 56;
const PITCH = 46;
const UPRIGHT_PITCH = 56;
/** Turned this far from the grid, a hole shows its sides. */
const SLANT = 24;
const LAG = 0.09;
/** Cells shown about the hole, to build into. */
const ROOM = 0.45;
const MIN_SPAN = 5.5;
/** The cursor is kept within this share of the picture, clear of the bars. */
const SAFE = 0.6;
const POINTER_PIXELS = 18;
const REACH = new Vector3().setScalar(LIMITS.reach);

/** The game's gimbal about a point that can be slid over the ground, with a view from straight above. */
export class EditorCamera {
  readonly overhead = signal(false);
  gimbal: Gimbal;
  readonly #stage: Stage;
  readonly #tuning: CameraTuning;
  readonly #goal = createOrbit();
  readonly #shown = createOrbit();
  readonly #caster = new Raycaster();

  constructor(stage: Stage, tuning: CameraTuning) {
    this.#stage = stage;
    this.#tuning = tuning;
    this.gimbal = new Gimbal(tuning, GIMBAL_LIMITS);
  }

  get focus(): Vector3 {
    return this.#shown.target;
  }

  get settled(): boolean {
    const [goal, shown] = [this.#aim(), this.#shown];
    const turn = Math.abs(turnBetween(goal.yaw, shown.yaw)) + Math.abs(goal.pitch - shown.pitch);
    return goal.target.distanceTo(shown.target) + Math.abs(goal.distance - shown.distance) + turn / 10 < 0.01;
  }

  /** A pointer's radius on the ground, in metres. It goes by steps, so that handles are not drawn again every frame. */
  get reach(): number {
    const metres = POINTER_PIXELS * this.#metresPerPixel(this.#shown.distance);
    return 2 ** (Math.round(8 * Math.log2(metres)) / 8);
  }

  /** The side of a cell that is up on the screen. */
  get up(): CompassSide {
    return COMPASS_SIDES.at(Math.round(this.gimbal.yaw / 90) % 4)!;
  }

  /** `afresh` also chooses the heading, and goes there at once. */
  fit(hole: Hole, afresh = false): void {
    const corners = boundsOfParts(hole).flatMap(({ min, max }) => [min, max]);
    const { min, max } = boundsOf(corners.length > 0 ? corners : [vec3()]);
    const [x, z] = [max.x - min.x, max.z - min.z].map((span) => Math.max(ROOM, (MIN_SPAN - span) / 2)) as [
      number,
      number,
    ];
    const bounds = { min: vec3(min.x - x, min.y, min.z - z), max: vec3(max.x + x, max.y, max.z + z) };
    const lens = this.#setLens();
    const slant = lens.aspect < 1 ? SLANT / 2 : SLANT;
    const yaw = afresh ? overheadYaw(bounds, 0, lens) - slant : this.gimbal.yaw;
    const { distance } = frameHole(this.#goal, bounds, Math.round(yaw / 90) * 90, PITCH, lens);
    this.gimbal = Object.assign(
      new Gimbal(
        { ...this.#tuning, pitch: lens.aspect < 1 ? UPRIGHT_PITCH : PITCH, distance },
        GIMBAL_LIMITS,
      ),
      {
        yaw,
      },
    );
    if (afresh) copyOrbit(this.#shown, this.#aim());
  }

  goTo(point: Vec3): void {
    this.#goal.target.copy(point);
  }

  /** Slides just far enough to bring a point into the middle of the picture. */
  keepInView(point: Vec3): void {
    const camera = this.#stage.camera.clone();
    for (let tries = 0; tries < 20; tries++) {
      placeCamera(camera, this.#aim());
      camera.updateMatrixWorld();
      const { x, y, z } = new Vector3().copy(point).project(camera);
      if (Math.abs(x) < SAFE && Math.abs(y) < SAFE && z < 1) return;
      this.#goal.target.lerp(point, 0.15);
    }
  }

  /** The ground follows a drag of this many pixels. */
  slide(dx: number, dy: number): void {
    const { yaw, pitch, distance, target } = this.#aim();
    const metres = this.#metresPerPixel(distance);
    const step = new Vector3(-dx, 0, -dy / Math.sin(pitch * DEGREE)).multiplyScalar(metres);
    target.add(step.applyAxisAngle(new Vector3(0, 1, 0), -yaw * DEGREE)).clamp(REACH.clone().negate(), REACH);
  }

  /** Zooms by a wheel's pixels, about the point of the picture at (x, y). */
  zoom(pixels: number, x: number, y: number): void {
    const before = this.gimbal.distance;
    this.gimbal.wheel(pixels);
    const share = 1 - before / this.gimbal.distance;
    this.slide((x - this.#stage.size.x / 2) * share, (y - this.#stage.size.y / 2) * share);
  }

  rayAt(x: number, y: number): Ray {
    const { camera, size } = this.#stage;
    this.#caster.setFromCamera(new Vector2((2 * x) / size.x - 1, 1 - (2 * y) / size.y), camera);
    return this.#caster.ray;
  }

  frame(seconds: number): void {
    const { camera } = this.#stage;
    this.#setLens();
    blendOrbits(this.#shown, this.#shown, this.#aim(), easing(seconds, LAG));
    placeCamera(camera, this.#shown);
    camera.updateMatrixWorld();
  }

  #metresPerPixel(distance: number): number {
    return (2 * distance * Math.tan((this.#stage.camera.fov / 2) * DEGREE)) / Math.max(1, this.#stage.size.y);
  }

  #setLens(): Stage['camera'] {
    const { camera } = this.#stage;
    camera.fov = camera.aspect < 1 ? UPRIGHT_VIEW : VIEW;
    return camera;
  }

  #aim(): Orbit {
    const goal = this.#goal;
    this.gimbal.apply(goal, 0);
    if (this.overhead.peek())
      Object.assign(goal, { yaw: Math.round(goal.yaw / 90) * 90, pitch: GIMBAL_LIMITS.pitch[1] });
    return goal;
  }
}
