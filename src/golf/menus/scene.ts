// The live picture behind the picker: the chosen course's first hole or, if it is a place, a map of all of it.
import { signal } from '@preact/signals';
import { Vector3 } from 'three/webgpu';
import { loadBuiltInCourse } from '#content/catalogue.ts';
import { GolfSound } from '#golf/sound/golf-sound.ts';
import { frameHole } from '#golf/view/camera/framing.ts';
import { fitLens } from '#golf/view/camera/golf-camera.ts';
import { createOrbit, placeCamera } from '#golf/view/camera/orbit.ts';
import { GOLF_CAMERA } from '#golf/view/camera/tunables.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import type { PlacedHole } from '#golf/view/place/placed-hole.ts';
import type { Pair } from '#platform/model/transform.ts';
import type { Services } from '#platform/screen.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { type HoleState, startOfHole } from '#sim/golf/rules/state.ts';
import type { CourseChoice } from './course-card.tsx';

const ORBIT_DEGREES_PER_SECOND = 3;
/** A course is built only once it has been chosen for this long, and so not for one who goes straight on to play. */
const DWELL_SECONDS = 0.4;
/** In a lower band the pins would cover each other, so the map goes without them, and runs on behind the cards. */
const PINNED_PIXELS = 230;
const CROWDED_BAND: Pair = [0.08, 0.55];
/** A pin stands above its tee, by about this share of the picture. */
const PIN_ROOM = 0.035;
/** Nothing on a map gives way to the camera. */
const NO_SUBJECT = new Vector3(0, 1000, 0);

export interface MapPins {
  readonly courseId: string;
  /** Each tee's place in the picture, as shares of its width and height from the top left. */
  readonly tees: readonly Pair[];
}

export class PickerScene {
  readonly view: GolfView;
  readonly pins = signal<MapPins | undefined>(undefined);
  /** Whether another course is being built. */
  readonly loading = signal(false);
  /** The top and the bottom of the part of the picture that the menu leaves free, as shares of its height. */
  band: Pair = [0, 1];
  readonly #services: Services;
  readonly #sound: GolfSound;
  readonly #orbit = createOrbit();
  #shown!: { readonly id: string; readonly hole: CompiledHole; readonly state: HoleState };
  #wanted: { readonly choice: CourseChoice; seconds: number } | undefined;
  #disposed = false;
  /** All that the map was last fitted to. */
  #fitted = '';

  constructor(services: Services) {
    this.#services = services;
    this.view = new GolfView(services);
    this.#sound = new GolfSound(services.mixer);
  }

  /** The id of the course in the picture. */
  get courseId(): string {
    return this.#shown.id;
  }

  async show({ id, course: { world = 'meadow' }, opening }: CourseChoice): Promise<void> {
    const first = opening ?? (await loadBuiltInCourse(id))!.holes[0]!;
    await loadShapeCompiler([first]);
    const hole = compileHole(first);
    await this.view.show(hole, world);
    if (this.#disposed) return;
    this.#shown = { id, hole, state: startOfHole(hole) };
    this.pins.value = undefined;
    this.#fitted = '';
    this.view.ticked(this.#shown.state, []);
    this.#sound.setWorld(world);
  }

  /** The last course stays in the picture until this one is ready. */
  choose(choice: CourseChoice): void {
    this.#wanted = { choice, seconds: DWELL_SECONDS };
  }

  frame(seconds: number): void {
    const { stage, tunables } = this.#services;
    const { camera } = stage;
    const { hole, state } = this.#shown;
    const { placed } = this.view.venue;
    const orbit = this.#orbit;
    fitLens(camera, tunables.of(GOLF_CAMERA).values);
    this.view.pose(state, 0, 1, seconds);
    if (placed) this.#showMap(placed);
    else {
      frameHole(orbit, hole.bounds, orbit.yaw + ORBIT_DEGREES_PER_SECOND * seconds, 20, camera);
      const lift = (1 - this.band[0] - this.band[1]) * (camera.fov / 2);
      placeCamera(camera, Object.assign(orbit, { distance: 7, tilt: 3 - lift }));
    }
    this.view.followCamera(seconds, placed && NO_SUBJECT);
    this.#followChoice(seconds);
  }

  dispose(): void {
    this.#disposed = true;
    this.view.dispose();
    this.#sound.dispose();
  }

  #showMap(placed: PlacedHole): void {
    const { camera, size } = this.#services.stage;
    const [top, bottom] = this.band;
    const fitting = [size.x, size.y, camera.fov, top, bottom].join();
    const changed = fitting !== this.#fitted;
    const pinned = (bottom - top) * size.y >= PINNED_PIXELS;
    if (changed) placed.frameMap(this.#orbit, camera, pinned ? [top + PIN_ROOM, bottom] : CROWDED_BAND);
    placeCamera(camera, this.#orbit);
    if (!changed) return;
    this.#fitted = fitting;
    camera.updateMatrixWorld();
    const tees = placed.tees.map((tee): Pair => [(1 + tee.project(camera).x) / 2, (1 - tee.y) / 2]);
    this.pins.value = pinned ? { courseId: this.#shown.id, tees } : undefined;
  }

  #followChoice(seconds: number): void {
    const wanted = this.#wanted;
    if (!wanted || this.loading.peek()) return;
    wanted.seconds -= seconds;
    if (wanted.seconds > 0) return;
    this.#wanted = undefined;
    if (wanted.choice.id === this.#shown.id) return;
    this.loading.value = true;
    // The app reports a download that fails, and the menu works as well over the last picture.
    this.show(wanted.choice)
      .catch(() => {})
      .finally(() => (this.loading.value = false));
  }
}
