// Poses the game's own view and camera for a chosen moment, with no round and no physics. It needs no renderer.
import { Vector3 } from 'three/webgpu';
import { builtInCourse } from '#content/courses.ts';
import { openingLine } from '#golf/play/opening-line.ts';
import { type CameraShot, GolfCamera } from '#golf/view/camera/golf-camera.ts';
import { createOrbit, placeCamera } from '#golf/view/camera/orbit.ts';
import { GOLF_CAMERA } from '#golf/view/camera/tunables.ts';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import { settingFrame } from '#golf/view/place/setting.ts';
import type { Services } from '#platform/screen.ts';
import { DEGREE } from '#sim/core/trig.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { type HoleState, startOfHole } from '#sim/golf/rules/state.ts';
import type { ViewRequest } from './shots.ts';

/** Long enough for whatever is in the camera's way to have left it. */
const SETTLING_SECONDS = 2;

export const NOT_SEEN = 'NOT SEEN from the tee or the cup';

export class ViewPoser {
  readonly view: GolfView;
  hole!: CompiledHole;
  readonly #services: Pick<Services, 'stage' | 'tunables'>;
  #camera!: GolfCamera;
  #state!: HoleState;
  #shown = '';

  constructor(services: Pick<Services, 'stage' | 'tunables'>) {
    this.#services = services;
    this.view = new GolfView(services);
  }

  /** It gives a remark on the view, if there is one to make. */
  async pose({ course, hole: number, kind, numbers }: ViewRequest): Promise<string | undefined> {
    const { camera } = this.#services.stage;
    const arriving = `${course}/${number} from the last`;
    if (kind === 'way' && number > 1 && this.#shown !== arriving) {
      await this.pose({ course, hole: number - 1, kind: 'cup', numbers: [] });
      await this.#show(course, number, arriving);
    } else if (!this.#shown.startsWith(`${course}/${number} `) || (kind === 'way' && number === 1))
      await this.#show(course, number, `${course}/${number} `);
    const { hole } = this;
    const { placed } = this.view.venue;
    const [x = 0, z = 0, heading] = numbers;
    this.#state = startOfHole(hole);
    if (kind === 'hidden') return this.#findHiddenBall();
    if (kind === 'at') this.#putBall(x, z);
    if (kind === 'cup') this.#look({ type: 'admire', at: hole.cups[0]!.position, distance: 1.9 });
    else if (kind === 'above') this.#look({ type: 'overhead' });
    else if (kind === 'way') this.#look({ type: 'flyover', share: x });
    else this.#look({ type: 'follow' }, kind === 'at' ? heading : undefined);
    if (kind === 'map' && placed) placeCamera(camera, placed.frameMap(createOrbit(), camera));
    else if (kind === 'eye') {
      const toHole = settingFrame(placed?.setting ?? { at: [0, 0, 0] }).invert();
      camera.position.fromArray(numbers).applyMatrix4(toHole);
      camera.lookAt(new Vector3().fromArray(numbers, 3).applyMatrix4(toHole));
    } else return undefined;
    this.view.setAim(undefined);
    this.view.followCamera(SETTLING_SECONDS, new Vector3(0, 1000, 0));
    return undefined;
  }

  async #show(course: string, number: number, name: string): Promise<void> {
    const { holes, world = 'meadow' } = builtInCourse(course)!;
    this.hole = compileHole(holes[number - 1]!);
    await this.view.show(this.hole, world);
    this.#shown = name;
  }

  #putBall(x: number, z: number, ceiling?: number): void {
    const y = (new FloorFinder(this.hole).heightAt(x, z, ceiling) ?? 0) + BALL_RADIUS;
    Object.assign(this.#state.balls[0]!.position, { x, y, z });
  }

  #look(shot: CameraShot, heading?: number, lower = 0): void {
    const { view, hole } = this;
    const { stage, tunables } = this.#services;
    const state = this.#state;
    const facing = heading ?? openingLine(hole, state.balls[0]!.position, state);
    this.#camera ??= new GolfCamera(stage.camera, tunables.of(GOLF_CAMERA).values);
    const { gimbal, orbit } = this.#camera;
    gimbal.drag(
      0,
      (tunables.of(GOLF_CAMERA).values.pitch - lower - gimbal.pitch) /
        tunables.of(GOLF_CAMERA).values.dragTurn,
    );
    this.#camera.enter(hole, view.venue);
    view.cut(state);
    view.pose(state, 0, 1, 0);
    this.#camera.update(0, shot, view.ballPosition(0), facing);
    view.setAim(shot.type === 'follow' ? facing : undefined);
    view.followCamera(SETTLING_SECONDS, shot.type === 'admire' ? orbit.target : undefined);
  }

  /** Looks toward it from the tee, and then from beside each cup, at the usual height and at lower ones. */
  #findHiddenBall(): string | undefined {
    const { hole } = this;
    const { placed } = this.view.venue;
    if (!placed) return undefined;
    const { at } = Object.assign(placed.hiddenBall, { present: true });
    const spots = [hole.tee, ...hole.cups.map(({ position }) => position)];
    for (const [index, { x, y, z }] of spots.entries()) {
      this.#putBall(x, z, y + 0.1);
      if (index > 0) this.#state.balls[0]!.position.y = y + BALL_RADIUS;
      for (const lower of [0, 10, 22]) {
        for (const aside of [0, 15, -15]) {
          this.#look({ type: 'follow' }, Math.atan2(at.x - x, z - at.z) / DEGREE + aside, lower);
          if (placed.showsHiddenBall(this.#services.stage.camera))
            return index > 0 ? 'seen from the cup' : undefined;
        }
      }
    }
    return NOT_SEEN;
  }
}
