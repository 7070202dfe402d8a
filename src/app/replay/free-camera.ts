import { signal } from '@preact/signals';
import { MathUtils, Vector3 } from 'three/webgpu';
import { Gimbal, type GimbalLimits } from '#golf/view/camera/gimbal.ts';
import { createOrbit, placeCamera } from '#golf/view/camera/orbit.ts';
import { type CameraTuning, GOLF_CAMERA } from '#golf/view/camera/tunables.ts';
import type { Actions } from '#platform/input/actions.ts';
import type { Services } from '#platform/screen.ts';
import type { ViewerAction } from './bindings.ts';

/** Distances are multiples of the game's own camera distance, so that one orbit serves a ball and a plane. */
const LIMITS: GimbalLimits = { pitch: [2, 89], distance: [0.25, 8] };
const START = { distance: 1, pitch: 22 };
/** In multiples of the camera's distance. */
const SLIDE = { perPixel: 1 / 600, perSecond: 1, max: 12 };
const UP = new Vector3(0, 1, 0);

const step = new Vector3();

/** Circles, zooms and slides about the ball or the plane. Any use of it takes over from the game's camera. */
export class FreeCamera {
  readonly on = signal(false);
  readonly #services: Pick<Services, 'stage' | 'input'>;
  readonly #actions: Actions<ViewerAction>;
  readonly #tuning: CameraTuning;
  readonly #orbit = createOrbit();
  readonly #offset = new Vector3();
  #gimbal: Gimbal;
  #heading = 0;

  constructor(services: Pick<Services, 'stage' | 'input' | 'tunables'>, actions: Actions<ViewerAction>) {
    this.#services = services;
    this.#actions = actions;
    this.#tuning = { ...services.tunables.of(GOLF_CAMERA).values, ...START };
    this.#gimbal = new Gimbal(this.#tuning, LIMITS);
  }

  /** It starts out facing the way that the game's camera does. */
  toggle(): void {
    const { x, z } = this.#services.stage.camera.getWorldDirection(step);
    this.#heading = MathUtils.radToDeg(Math.atan2(x, -z));
    this.#gimbal = new Gimbal(this.#tuning, LIMITS);
    this.#offset.set(0, 0, 0);
    this.on.value = !this.on.peek();
  }

  read(seconds: number): void {
    const actions = this.#actions;
    const { mouse, fingers } = this.#services.input.pointers;
    const [finger, second] = fingers;
    const used = (action: ViewerAction): boolean => actions.heldShare(action) > 0 || actions.pressed(action);
    const turn = finger ?? (used('turn') ? mouse : undefined);
    const pan = used('pan') ? mouse : undefined;
    const right = actions.axis('lookLeft', 'lookRight') * seconds;
    const up = actions.axis('lookDown', 'lookUp') * seconds;
    const out = actions.axis('zoomIn', 'zoomOut') * seconds;
    if (![right, up, out, mouse.wheel, turn?.dx, turn?.dy, pan?.dx, pan?.dy, second?.dx].some(Boolean))
      return;
    if (!this.on.peek()) this.toggle();
    const gimbal = this.#gimbal;
    if (finger && second) gimbal.pinch(finger, second);
    else if (turn) gimbal.drag(turn.dx, turn.dy);
    if (pan) this.#slide(-pan.dx * SLIDE.perPixel, pan.dy * SLIDE.perPixel);
    gimbal.wheel(mouse.wheel);
    if (actions.held('slide')) this.#slide(right * SLIDE.perSecond, up * SLIDE.perSecond);
    else gimbal.steer(right, up, out);
  }

  readonly place = (subject: Readonly<Vector3>, distance: number): void => {
    const orbit = this.#orbit;
    this.#gimbal.apply(orbit, this.#heading);
    orbit.distance *= distance;
    orbit.target.copy(subject).addScaledVector(this.#offset, distance);
    placeCamera(this.#services.stage.camera, orbit);
  };

  #slide(right: number, ahead: number): void {
    const { yaw, distance } = this.#gimbal;
    step.set(right, 0, -ahead).applyAxisAngle(UP, -MathUtils.degToRad(this.#heading + yaw));
    this.#offset.addScaledVector(step, distance).clampLength(0, SLIDE.max);
  }
}
