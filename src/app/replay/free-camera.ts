import { signal } from '@preact/signals';
import { MathUtils, type PerspectiveCamera, Vector3 } from 'three/webgpu';
import { Gimbal, type GimbalLimits } from '#golf/view/camera/gimbal.ts';
import { createOrbit, placeCamera } from '#golf/view/camera/orbit.ts';
import { type CameraTuning, GOLF_CAMERA } from '#golf/view/camera/tunables.ts';
import { Actions } from '#platform/input/actions.ts';
import type { Finger } from '#platform/input/pointers.ts';
import type { CameraOverride } from '#platform/presenter.ts';
import type { Services } from '#platform/screen.ts';
import { FREE_CAMERA_BINDINGS, type FreeCameraAction } from './bindings.ts';

/** Distances are multiples of the game's own camera distance, so that one orbit serves a ball and a plane. */
const LIMITS: GimbalLimits = { pitch: [-40, 89], distance: [0.12, 12] };
const START = { distance: 1, pitch: 22 };
/** In multiples of the camera's distance. */
const SLIDE = { perPixel: 1 / 600, perSecond: 1, max: 12 };
const FLOOR_CLEARANCE = 0.04;
/** The farthest that the subject stands below or above the middle, as a share of the field of view. */
const MAX_TILT = 0.3;
const UP = new Vector3(0, 1, 0);

const step = new Vector3();

function headingOf({ x, z }: Vector3): number {
  return MathUtils.radToDeg(Math.atan2(x, -z));
}

function pitchOf(direction: Vector3): number {
  return MathUtils.radToDeg(direction.angleTo(UP)) - 90;
}

/** Circles, zooms and slides about the ball or the plane. Any use of it takes over from the game's camera. */
export class FreeCamera {
  readonly on = signal(false);
  /** The field of view in degrees, if not the game's. */
  view: number | undefined;
  /** In metres, as of the last `place`. */
  readonly orbit = createOrbit();
  readonly #services: Pick<Services, 'stage' | 'input'>;
  readonly #actions: Actions<FreeCameraAction>;
  readonly #tuning: CameraTuning;
  readonly #offset = new Vector3();
  #gimbal: Gimbal;
  #heading = 0;
  #tilt = 0;
  /** The pose to start from, until a subject is known to turn it into an orbit. */
  #taken: PerspectiveCamera | undefined;

  constructor(services: Pick<Services, 'stage' | 'input' | 'tunables'>) {
    this.#services = services;
    this.#actions = new Actions(services.input, FREE_CAMERA_BINDINGS, 'viewer');
    this.#tuning = { ...services.tunables.of(GOLF_CAMERA).values, ...START };
    this.#gimbal = new Gimbal(this.#tuning, LIMITS);
  }

  /** It starts out facing the way that the game's camera does. */
  toggle(): void {
    this.#heading = headingOf(this.#services.stage.camera.getWorldDirection(step));
    this.#gimbal = new Gimbal(this.#tuning, LIMITS);
    this.#offset.set(0, 0, 0);
    this.on.value = !this.on.peek();
  }

  /** Starts from just where the stage's camera stands. */
  takeOver(): void {
    this.#taken = this.#services.stage.camera.clone();
    this.#offset.set(0, 0, 0);
    this.on.value = true;
  }

  read(seconds: number): void {
    const actions = this.#actions;
    const { mouse, fingers } = this.#services.input.pointers;
    const used = (action: FreeCameraAction): boolean =>
      actions.heldShare(action) > 0 || actions.pressed(action);
    const pointer = fingers[0] ?? (used('turn') || used('pan') ? mouse : undefined);
    const right = actions.axis('lookLeft', 'lookRight') * seconds;
    const up = actions.axis('lookDown', 'lookUp') * seconds;
    const out = actions.axis('zoomIn', 'zoomOut') * seconds;
    const aside = actions.axis('moveLeft', 'moveRight') * seconds;
    const ahead = actions.axis('moveBack', 'moveAhead') * seconds;
    const { dx = 0, dy = 0 } = pointer ?? {};
    if (![right, up, out, aside, ahead, mouse.wheel, dx, dy, fingers[1]?.dx, fingers[1]?.dy].some(Boolean))
      return;
    if (!this.on.peek()) this.toggle();
    const gimbal = this.#gimbal;
    const sliding = actions.held('slide');
    if (sliding || fingers.length > 2) this.#slide(SLIDE.perPixel, -dx, dy, 0);
    else if (fingers.length === 2) this.#pinch(fingers[0]!, fingers[1]!);
    else if (used('pan')) this.#slide(SLIDE.perPixel, -dx, 0, dy);
    else gimbal.drag(dx, dy);
    gimbal.wheel(mouse.wheel);
    this.#slide(SLIDE.perSecond, aside, 0, ahead);
    if (sliding) this.#slide(SLIDE.perSecond, right, -out, up);
    else gimbal.steer(right, up, out);
  }

  readonly place: CameraOverride = (subject, distance, floor = subject.y) => {
    const { orbit } = this;
    const { camera } = this.#services.stage;
    if (this.#taken) this.#orbitFrom(this.#taken, subject, distance);
    this.#taken = undefined;
    if (this.view !== undefined) {
      camera.fov = this.view;
      camera.updateProjectionMatrix();
    }
    this.#gimbal.apply(orbit, this.#heading);
    this.#offset.y = Math.max(this.#offset.y, Math.min(0, floor - subject.y) / distance);
    orbit.distance *= distance;
    orbit.tilt = this.#tilt * camera.fov;
    orbit.target.copy(subject).addScaledVector(this.#offset, distance);
    placeCamera(camera, orbit);
    // Where the orbit would go underground, the camera stays above it and looks up.
    camera.position.y = Math.max(camera.position.y, floor + FLOOR_CLEARANCE * orbit.distance);
  };

  #orbitFrom(pose: PerspectiveCamera, subject: Readonly<Vector3>, unit: number): void {
    const looking = pitchOf(pose.getWorldDirection(step));
    step.subVectors(subject, pose.position);
    const pitch = pitchOf(step);
    this.#heading = headingOf(step);
    this.#tilt = MathUtils.clamp((pitch - looking) / pose.fov, -MAX_TILT, MAX_TILT);
    this.#gimbal = new Gimbal({ ...this.#tuning, pitch, distance: step.length() / unit }, LIMITS);
  }

  /** Two fingers slide by their middle, and zoom by their spread. */
  #pinch(a: Finger, b: Finger): void {
    const [dx, dy] = [(a.dx + b.dx) / 2, (a.dy + b.dy) / 2];
    this.#slide(SLIDE.perPixel, -dx, 0, dy);
    this.#gimbal.pinch({ ...a, dx: a.dx - dx, dy: a.dy - dy }, { ...b, dx: b.dx - dx, dy: b.dy - dy });
  }

  #slide(rate: number, right: number, up: number, ahead: number): void {
    const { yaw, distance } = this.#gimbal;
    step.set(right, up, -ahead).applyAxisAngle(UP, -MathUtils.degToRad(this.#heading + yaw));
    this.#offset.addScaledVector(step, rate * distance).clampLength(0, SLIDE.max);
  }
}
