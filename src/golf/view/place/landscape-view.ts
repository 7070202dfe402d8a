import { Group, MathUtils, Matrix4, type PerspectiveCamera, Quaternion, Vector3 } from 'three/webgpu';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { GroundCover, type PlantCopy } from '#golf/view/scenery/ground-cover.ts';
import { reachFrom } from '#golf/view/scenery/scenery.ts';
import type { Landscape } from './landscape.ts';
import { LandscapeModel } from './landscape-model.ts';
import { Sightlines } from './sightlines.ts';

/** Ground cover is drawn within these metres of the camera at full detail, and shrinks away over the last few. */
const COVER_REACH = 13;
const COVER_FADE = 3;
const MAX_COVER = 500;
const UP = new Vector3(0, 1, 0);

/**
 * A landscape on the stage. The scene is always in the frame of the hole in play, so nothing that draws a ball or an
 * aim knows of places: it is the landscape that is moved and turned, with its sun and its clouds.
 */
export class LandscapeView {
  readonly group = new Group();
  readonly landscape: Landscape;
  readonly model: LandscapeModel;
  readonly sightlines: Sightlines;
  readonly toScene = new Matrix4();
  /** The index of the hole in play, once there is one. */
  hole: number | undefined;
  /** The heading of the place's north in the scene. */
  north = 0;
  readonly #resources: GolfResources;
  readonly #cover: GroundCover;
  readonly #nearCover: PlantCopy[][];
  readonly #coveredFrom = new Vector3();
  readonly #ahead = new Vector3();
  readonly #frame = { ball: new Vector3(), camera: new Vector3() };
  #seconds = 0;

  constructor(resources: GolfResources, landscape: Landscape) {
    this.#resources = resources;
    this.landscape = landscape;
    this.model = new LandscapeModel(resources, landscape);
    this.sightlines = new Sightlines(landscape);
    const kinds = [...landscape.cover].map(([plant, copies]) => [plant, copies.slice(0, MAX_COVER)] as const);
    this.#nearCover = kinds.map(([, copies]) => copies);
    this.#cover = new GroundCover(resources, new Map(kinds));
    this.group.add(this.model.group, this.#cover.group);
  }

  centreOn(hole: number, holeTriangles: number): void {
    const { frame, setting } = this.landscape.lots[hole]!;
    const north = -(setting.heading ?? 0);
    // The shadows of the next frame are cast before the sky has placed the sun again.
    this.#resources.stage.atmosphere.sun.direction.applyAxisAngle(UP, MathUtils.degToRad(this.north - north));
    this.hole = hole;
    this.north = north;
    this.toScene.copy(frame).invert();
    this.model.centreOn(hole, this.toScene, holeTriangles);
    this.#coveredFrom.setScalar(Infinity);
    for (const { hiddenBall } of this.landscape.lots) hiddenBall.present = false;
  }

  /** `hole` is an index, with a fraction between two holes. */
  light(hole: number, camera: PerspectiveCamera, floor: number): void {
    const { place, look, lots } = this.landscape;
    const { stage } = this.#resources;
    const { weather } = stage.atmosphere;
    const light = place.light(hole / Math.max(1, lots.length - 1));
    Object.assign(weather, light, { sunHeading: light.sunHeading + this.north, aurora: look.weather.aurora });
    weather.ground.setHex(look.weather.ground);
    stage.atmosphere.north = this.north;
    stage.occlusionRadius = 0.14;
    reachFrom(camera, floor, weather, light);
    // A map is seen aslant, from farther off than its height, and should not be hazy.
    const height = weather.fogNear - light.fogNear;
    weather.fogNear += 1.2 * height;
    weather.fogFar += 0.8 * height;
  }

  /** `subject` is what the camera must be able to see, in the scene's frame. After a `cut`, nothing is seen moving. */
  animate(frame: FrameState, subject: Vector3 | undefined, cut: boolean): void {
    const { camera } = this.#resources.stage;
    const toPlace = this.landscape.lots[this.hole!]!.frame;
    const eye = this.#frame.camera.copy(camera.position).applyMatrix4(toPlace);
    const ahead = camera.getWorldDirection(this.#ahead).transformDirection(toPlace);
    const seconds = cut ? Infinity : frame.cameraStep;
    const moved = this.sightlines.clear(eye, ahead, subject?.clone().applyMatrix4(toPlace), seconds);
    this.#frame.ball.copy(frame.ball).applyMatrix4(toPlace);
    // It has its own clock, since a hole's starts again from 0.
    this.#seconds += frame.step;
    this.model.animate({ ...frame, ...this.#frame, seconds: this.#seconds, hole: this.hole! + 1 }, !moved);
  }

  cull(sharpness: number): void {
    this.model.cull(sharpness);
    if (this.#coveredFrom.distanceTo(this.#frame.camera) > 0.25) this.#gatherCover();
    this.#cover.update([this.#resources.stage.camera]);
  }

  dispose(): void {
    this.model.dispose();
    this.#cover.dispose();
    this.group.removeFromParent();
  }

  #gatherCover(): void {
    const eye = this.#coveredFrom.copy(this.#frame.camera);
    const reach = COVER_REACH * Math.sqrt(this.#resources.stage.quality.detail);
    const turn = new Quaternion().setFromRotationMatrix(this.toScene);
    [...this.landscape.cover.values()].forEach((copies, kind) => {
      const near = copies
        .filter(({ position }) => eye.distanceToSquared(position) < reach * reach)
        .sort((a, b) => eye.distanceToSquared(a.position) - eye.distanceToSquared(b.position))
        .slice(0, MAX_COVER)
        .map(({ position, rotation, scale, tint }) => ({
          position: new Vector3().copy(position).applyMatrix4(this.toScene),
          rotation: new Quaternion().copy(rotation).premultiply(turn),
          scale: scale * Math.min(1, (reach - eye.distanceTo(position)) / COVER_FADE),
          tint,
        }));
      this.#nearCover[kind]!.splice(0, Infinity, ...near);
    });
  }
}
