import { Group, MathUtils, type Mesh, type Object3D, type PerspectiveCamera, Vector3 } from 'three/webgpu';
import type { CameraLens } from '#golf/view/camera/framing.ts';
import { createOrbit, type Orbit } from '#golf/view/camera/orbit.ts';
import type { Foundation } from '#golf/view/course/supports.ts';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import type { Viewpoints } from '#golf/view/model/model.ts';
import type { ModelSurface } from '#golf/view/model/surfaces.ts';
import { boxesOver } from '#golf/view/scenery/footprint.ts';
import type { HoleSurroundings } from '#golf/view/scenery/scenery.ts';
import type { Pair } from '#platform/model/transform.ts';
import type { Stage } from '#platform/render/stage.ts';
import { smoothstep } from '#sim/core/scalar.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { HiddenBall } from './hidden-ball.ts';
import { Journey, moveEye } from './journey.ts';
import { footingOf, type HoleLot } from './landscape.ts';
import type { LandscapeView } from './landscape-view.ts';
import { fitMap } from './map.ts';
import type { HoleSetting } from './place.ts';

/** The camera is taken to have been looking at a point this far off, as it does when it circles a cup. */
const CUP_DISTANCE = 1.9;
/** Things give way to the ball from within these metres, or from straight above. */
const SUBJECT_REACH = 10;
/** On a journey, they do so only after this share of it. */
const ARRIVING = 0.72;

/** The most that its meshes draw, for the camera and for the sun. A distant mesh only takes some over from the others. */
function trianglesIn(root: Object3D | null): number {
  const meshes = (root?.getObjectsByProperty('isMesh', true) ?? []) as Mesh[];
  return meshes.reduce(
    (sum, { name, geometry }) => sum + (name === 'distant' ? 0 : geometry.index!.count / 3),
    0,
  );
}

/** One hole of a place: the landscape as its surroundings. All that it takes and gives is in the hole's frame. */
export class PlacedHole implements HoleSurroundings {
  readonly group = new Group();
  readonly courseId: string;
  /** Names the hole in the records. */
  readonly key: string;
  readonly index: number;
  readonly site: Foundation;
  readonly footing: Foundation | undefined;
  readonly setting: HoleSetting;
  readonly hiddenBall: HiddenBall;
  /** The way here, from the hole before or else from the map. `enter` plans it. */
  journey!: Journey;
  readonly #stage: Stage;
  readonly #view: LandscapeView;
  readonly #hole: CompiledHole;
  readonly #lot: HoleLot;
  #cameFrom = 0;
  #cut = true;

  constructor(stage: Stage, view: LandscapeView, hole: CompiledHole, courseId: string, index: number) {
    this.courseId = courseId;
    this.key = `${courseId}/${view.landscape.lots[index]!.id}`;
    this.#stage = stage;
    this.#view = view;
    this.#hole = hole;
    this.index = index;
    this.#lot = view.landscape.lots[index]!;
    this.site = this.#lot.site;
    this.footing = footingOf(this.#lot);
    this.setting = this.#lot.setting;
    this.hiddenBall = this.#lot.hiddenBall;
  }

  get surfaces(): ReadonlySet<ModelSurface> {
    return this.#view.model.surfaces;
  }

  /** The tees of all the place's holes. */
  get tees(): Vector3[] {
    return this.#view.landscape.lots.map(({ tee }) => tee.clone().applyMatrix4(this.#view.toScene));
  }

  /** The stage's camera is still where it was on the hole before, and in that hole's frame. */
  enter(): void {
    const view = this.#view;
    const { camera } = this.#stage;
    const { landscape, hole: before } = view;
    const { frame, setting } = this.#lot;
    view.centreOn(this.index, trianglesIn(this.group.parent));
    this.group.add(view.group);
    const floor = boxesOver(Object.values(this.#hole.floors), this.#hole.bounds, 0.6);
    view.sightlines.centreOn(
      this.#lot,
      floor.map((box) => box.getCenter(new Vector3()).applyMatrix4(frame)),
    );
    const start = createOrbit();
    if (before === undefined) this.frameMap(start, camera);
    else {
      const across = view.toScene.clone().multiply(landscape.lots[before]!.frame);
      camera
        .getWorldDirection(start.target)
        .multiplyScalar(CUP_DISTANCE)
        .add(camera.position)
        .applyMatrix4(across);
      moveEye(start, camera.position.clone().applyMatrix4(across));
    }
    const via = before === this.index - 1 ? (setting.via ?? []) : [];
    this.journey = new Journey(
      start,
      this.#hole.bounds,
      new Vector3().copy(this.#hole.tee),
      via.map((point) => new Vector3(...point).applyMatrix4(view.toScene)),
      (at) => {
        const { x, z } = this.#placed(at);
        const about = [-0.6, 0.6].flatMap((by) => [
          landscape.skylineAt(x + by, z),
          landscape.skylineAt(x, z + by),
        ]);
        return Math.max(...about) - setting.at[1];
      },
    );
    this.#cameFrom = before ?? this.index;
    this.#cut = before === undefined;
    this.follow(camera);
  }

  /** The whole place, in a band of the picture: see `fitMap`. */
  frameMap(out: Orbit, lens: CameraLens, band: Pair = [0.1, 0.95]): Orbit {
    const { landscape, toScene, north } = this.#view;
    const middles = landscape.lots.map(({ bounds }) => bounds.getCenter(new Vector3()).applyMatrix4(toScene));
    return fitMap(out, [...this.tees, ...middles], landscape.place.mapHeading + north, lens, band);
  }

  /** Whether the land, or a thing that never gives way, is between two points. */
  hides(subject: Vector3, eye: Vector3): boolean {
    return this.#view.sightlines.hides(this.#placed(subject), this.#placed(eye));
  }

  /** Whether the camera has the hidden ball ahead of it, with nothing in between. */
  showsHiddenBall(camera: PerspectiveCamera): boolean {
    const { hiddenBall } = this;
    const { sightlines } = this.#view;
    return (
      hiddenBall.isAhead(camera) &&
      !sightlines.conceals(this.#placed(hiddenBall.at), this.#placed(camera.position))
    );
  }

  /** The camera has jumped, so whatever is in its way is gone at once. */
  cut(): void {
    this.#cut = true;
  }

  follow(camera: PerspectiveCamera): void {
    const hole = MathUtils.lerp(this.#cameFrom, this.index, smoothstep(this.journey.share));
    this.#view.light(hole, camera, this.#hole.bounds.max.y);
  }

  animate(frame: FrameState): void {
    const { camera } = this.#stage;
    const subject = frame.subject ?? frame.ball;
    const overhead = camera.getWorldDirection(new Vector3()).y < -0.9;
    const near = overhead || subject.distanceTo(camera.position) < SUBJECT_REACH;
    this.#view.animate(frame, near && this.journey.share > ARRIVING ? subject : undefined, this.#cut);
    this.#cut = false;
  }

  cull({ direct }: Viewpoints): void {
    this.#view.cull(direct.sharpness);
  }

  /** The landscape stays, for the next hole. */
  dispose(): void {
    this.group.clear().removeFromParent();
    this.#stage.atmosphere.north = 0;
  }

  #placed(point: Vector3): Vector3 {
    return point.clone().applyMatrix4(this.#lot.frame);
  }
}
