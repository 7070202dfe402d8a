import { type PerspectiveCamera, Vector3 } from 'three/webgpu';
import type { HoleVenue } from '#golf/view/hole-scene.ts';
import { clamp, lerp, smoothstep, unreachable } from '#sim/core/scalar.ts';
import { turnBetween } from '#sim/core/trig.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { flyOver, frameHole, overheadYaw } from './framing.ts';
import { Gimbal, PLAY_LIMITS, type TeeFraming } from './gimbal.ts';
import { CameraObstacles } from './obstacles.ts';
import { blendOrbits, copyOrbit, createOrbit, easing, eyeOf, type Orbit, placeCamera } from './orbit.ts';
import type { CameraTuning } from './tunables.ts';

/** `admire` circles a place: a cup with a ball in it, or what the caddie points at. */
export type CameraShot =
  | { readonly type: 'follow' | 'overhead' | 'replay' }
  | { readonly type: 'flyover'; readonly share: number }
  | { readonly type: 'admire'; readonly at: Readonly<Vec3>; readonly distance: number };

/** Ways to see past something tall, the least change first: degrees higher, and a share of the distance. */
const DODGES = [
  [0, 1],
  [12, 1],
  [0, 0.7],
  [24, 1],
  [-12, 0.7],
  [36, 0.9],
  [0, 0.45],
  [48, 0.9],
] as const;
const DODGE_LAG = 0.3;
const TURN_LAG = 0.05;
/** The player's own turn of the camera decays as the aim moves: to about a third after this many degrees. */
const RECENTRING_DEGREES = 8;
/** A tee's framing holds while the ball is within these metres of it. */
const TEE_REACH = 0.6;
const FRAMING_LAG = 0.5;
const CIRCLING_DEGREES_PER_SECOND = 14;

export function fitLens(camera: PerspectiveCamera, { view, uprightView }: CameraTuning): void {
  camera.fov = view + uprightView * clamp((1 - camera.aspect) * 2, 0, 1);
  camera.updateProjectionMatrix();
}

/** Follows the ball from behind the aim, glides between views, and keeps out of walls. */
export class GolfCamera {
  readonly gimbal: Gimbal;
  readonly orbit = createOrbit();
  readonly #camera: PerspectiveCamera;
  readonly #tuning: CameraTuning;
  readonly #focus = new Vector3();
  readonly #eye = new Vector3();
  readonly #from = createOrbit();
  readonly #trial = createOrbit();
  readonly #dodge = { pitch: 0, nearness: 1, rise: 0 };
  #hole!: CompiledHole;
  #obstacles!: CameraObstacles;
  #venue: HoleVenue = {};
  /** How far the tee's framing holds, from 0 to 1, and how much of its turn the aim has left. */
  readonly #framed = { share: 0, turn: 1 };
  #shot: CameraShot['type'] | undefined;
  #shotSeconds = 0;
  #shotYaw = 0;
  #glided = 1;
  #heading = 0;

  constructor(camera: PerspectiveCamera, tuning: CameraTuning) {
    this.#camera = camera;
    this.#tuning = tuning;
    this.gimbal = new Gimbal(tuning);
  }

  /** The next update cuts straight to its view. */
  enter(hole: CompiledHole, venue: HoleVenue = {}): void {
    if (hole !== this.#hole || venue !== this.#venue)
      this.#obstacles = new CameraObstacles(hole, venue.placed);
    this.#hole = hole;
    this.#venue = venue;
    this.#framed.turn = 1;
    this.#shot = undefined;
    this.gimbal.yaw = 0;
  }

  /** The ball or the aim has jumped, so the camera travels there. */
  glide(): void {
    copyOrbit(this.#from, this.orbit);
    this.#glided = 0;
  }

  update(seconds: number, shot: CameraShot, ball: Vector3, heading: number): void {
    const { orbit } = this;
    const cut = this.#shot === undefined;
    fitLens(this.#camera, this.#tuning);
    if (shot.type !== this.#shot) this.#begin(shot, heading);
    if (cut && shot.type !== 'flyover') this.#venue.placed?.cut();
    this.#shotSeconds += seconds;
    const share = (lag: number): number => (cut ? 1 : easing(seconds, lag));

    const turn = turnBetween(this.#heading, heading) * share(TURN_LAG);
    this.#heading += turn;
    this.gimbal.yaw *= Math.exp(-Math.abs(turn) / RECENTRING_DEGREES);
    if (!cut) this.#framed.turn *= Math.exp(-Math.abs(turn) / RECENTRING_DEGREES);
    const onTee = ball.distanceTo(this.#hole.tee) < TEE_REACH;
    this.#framed.share = lerp(this.#framed.share, Number(onTee), share(FRAMING_LAG));
    this.#focus.lerp(ball, share(this.#tuning.lag)).sub(ball).clampLength(0, this.#tuning.mostLag).add(ball);
    this.#compose(shot);
    if (shot.type !== 'overhead' && shot.type !== 'flyover')
      this.#seePast(shot.type === 'admire' ? orbit.target : ball, share(DODGE_LAG));
    this.#glided = cut ? 1 : this.#glided + seconds / this.#tuning.glide;
    if (this.#glided < 1) blendOrbits(orbit, this.#from, orbit, smoothstep(this.#glided));

    const dodge = this.#dodge;
    const eye = eyeOf(this.#eye, orbit);
    dodge.rise *= 1 - share(DODGE_LAG);
    eye.y += dodge.rise;
    dodge.rise += this.#obstacles.riseAt(eye);
    placeCamera(this.#camera, orbit, dodge.rise);
  }

  #begin({ type }: CameraShot, heading: number): void {
    this.glide();
    this.#shot = type;
    this.#shotSeconds = 0;
    this.#shotYaw =
      type === 'overhead' ? overheadYaw(this.#hole.bounds, heading, this.#camera) : this.orbit.yaw;
    this.gimbal.yaw = 0;
  }

  #compose(shot: CameraShot): void {
    const { orbit, gimbal } = this;
    const { placed, dressing } = this.#venue;
    const circled = this.#shotSeconds * CIRCLING_DEGREES_PER_SECOND + gimbal.yaw;
    orbit.target.copy(this.#focus);
    orbit.tilt = this.#tuning.tilt;
    gimbal.apply(orbit, this.#heading);
    // A journey that is skipped is finished in a glide, and its light with it.
    if (placed && shot.type !== 'flyover')
      placed.journey.share = Math.max(placed.journey.share, Math.min(1, this.#glided));
    switch (shot.type) {
      case 'follow':
        this.#frameTee((placed?.setting ?? dressing)?.framing);
        return;
      case 'flyover':
        this.#frameTee((placed?.setting ?? dressing)?.framing);
        if (placed) placed.journey.apply(orbit, shot.share, this.#camera);
        else flyOver(orbit, this.#hole, orbit, shot.share, this.#camera);
        return;
      case 'overhead':
        frameHole(orbit, this.#hole.bounds, this.#shotYaw + gimbal.yaw, 80, this.#camera);
        return;
      case 'replay':
        Object.assign(orbit, { yaw: this.#heading + 55 + circled, pitch: 24, distance: 1.3, tilt: 4 });
        return;
      case 'admire':
        orbit.target.copy(shot.at);
        Object.assign(orbit, { yaw: this.#shotYaw + circled, pitch: 28, distance: shot.distance, tilt: 8 });
        return;
      default:
        unreachable(shot);
    }
  }

  #frameTee({ turn = 0, rise = 0, tilt = 0, zoom = 1 }: TeeFraming = {}): void {
    const { orbit } = this;
    const { share } = this.#framed;
    // An upright screen sees little to either side, and would lose the lane.
    const wide = Math.min(1, this.#camera.aspect);
    orbit.yaw += turn * share * this.#framed.turn * wide;
    // It also has sky to spare, and trades some for a better view of the floor.
    orbit.pitch = clamp(orbit.pitch + (rise + tilt * (1 - wide)) * share, ...PLAY_LIMITS.pitch);
    orbit.tilt += tilt * wide * share;
    orbit.distance *= lerp(1, zoom, share);
  }

  #seePast(subject: Vector3, share: number): void {
    const swerve = (orbit: Orbit, pitch: number, nearness: number): Orbit => {
      orbit.pitch = clamp(orbit.pitch + pitch, ...PLAY_LIMITS.pitch);
      orbit.distance *= nearness;
      return orbit;
    };
    const sees = ([pitch, nearness]: readonly [number, number]): boolean => {
      const eye = eyeOf(this.#eye, swerve(copyOrbit(this.#trial, this.orbit), pitch, nearness));
      eye.y += this.#obstacles.riseAt(eye);
      return !this.#obstacles.hides(subject, eye);
    };
    const [pitch, nearness] = DODGES.find(sees) ?? DODGES[0];
    const dodge = this.#dodge;
    dodge.pitch = lerp(dodge.pitch, pitch, share);
    dodge.nearness = lerp(dodge.nearness, nearness, share);
    swerve(this.orbit, dodge.pitch, dodge.nearness);
  }
}
