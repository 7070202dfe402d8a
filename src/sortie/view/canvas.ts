import { type Camera, type Material, MathUtils, Vector3 } from 'three/webgpu';
import { OBJECT_CHANNELS } from '#flyer/view/channels.ts';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import { MergedCopies } from '#flyer/view/merged-copies.ts';
import { InstanceSet } from '#flyer/view/objects/instance-set.ts';
import type { InstanceTransform } from '#flyer/view/posing.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { trackPoint } from '#sim/flyer/index.ts';
import type { Entity } from '#sim/sortie/combat/body.ts';
import { clearRadius, PLANE_NOSE } from './plane-clearance.ts';
import { OverlayStrokes, Strokes } from './strokes.ts';

const { lerp, smoothstep } = MathUtils;
/** Room for all the drops that are modelled, with deposits and chests. */
const LOOT_VERTICES = 24_000;
const point = trackPoint();
const offset = new Vector3();

/** What every part of the fight is drawn with: instances, strokes, and conversions from fight space to the scene. */
export class FightCanvas {
  readonly instances: InstanceSet;
  readonly loot: MergedCopies;
  /** Hidden by what stands in front of them. */
  readonly shots = new Strokes('shots', 1600);
  /** Drawn over everything ahead, but never over the plane. */
  readonly marks = new OverlayStrokes('marks', 500);
  readonly camera: Camera;
  /** Both belong to the frame being drawn. `distance` is the plane's, along the corridor. */
  context!: DrawContext;
  distance = 0;
  readonly #plane = new Vector3();

  constructor(material: Material, camera: Camera) {
    this.instances = new InstanceSet(material);
    this.loot = new MergedCopies('loot', OBJECT_CHANNELS, material, LOOT_VERTICES);
    this.camera = camera;
    this.shots.mesh.renderOrder = 11;
    this.marks.mesh.renderOrder = 16;
    this.instances.group.add(this.loot.mesh, this.shots.mesh, this.marks.mesh).name = 'fight';
  }

  begin(context: DrawContext, plane: Entity): void {
    this.context = context;
    this.instances.begin(context.cameras);
    this.distance = lerp(plane.was.z, plane.at.z, context.alpha);
    this.marks.eye.copy(this.camera.position);
    this.marks.depth = this.place(this.#plane, plane).distanceTo(this.camera.position) + PLANE_NOSE;
  }

  /** The most radius that a thing at this place in the scene may have, and leave the plane in view. */
  roomAt(place: Vector3): number {
    return clearRadius(this.camera.position, this.#plane, place);
  }

  /** Whether a label at this place in the scene would be written over the plane. */
  behindPlane(place: Vector3): boolean {
    const eye = this.camera.position;
    return this.roomAt(offset.subVectors(place, eye).setLength(this.#plane.distanceTo(eye)).add(eye)) === 0;
  }

  at(out: Vector3, x: number, y: number, z: number): Vector3 {
    point.offset = x;
    point.height = y;
    point.distance = z;
    return this.context.origin.place(out, point);
  }

  /** Where a mover is in this frame. */
  place(out: Vector3, { at, was }: Pick<Entity, 'at' | 'was'>): Vector3 {
    const { alpha } = this.context;
    return this.at(out, lerp(was.x, at.x, alpha), lerp(was.y, at.y, alpha), lerp(was.z, at.z, alpha));
  }

  /** The same, level and square to the corridor, so that a model's +z faces the plane. */
  stand(copy: InstanceTransform, mover: Entity): InstanceTransform {
    this.place(copy.position, mover);
    copy.rotation.set(0, -this.context.origin.track.headingAt(mover.at.z), 0);
    return copy;
  }

  /** A scale from 0 to 1. A thing grows as it appears, and shrinks once past the plane, before it can fill the picture. */
  presence({ at }: Entity, age: number): number {
    return smoothstep(age, -5, 16) * smoothstep(at.z - this.distance, -7, 1);
  }

  /** A place so many metres right of and above another, as the camera sees it. */
  beside(out: Vector3, from: Readonly<Vec3>, right: number, up: number): Vector3 {
    return out.copy(from).add(offset.set(right, up, 0).applyQuaternion(this.camera.quaternion));
  }

  end(): void {
    this.instances.commit();
    this.loot.commit();
    this.shots.commit();
    this.marks.commit();
  }

  /** Its geometries are freed with the tree that holds its group. */
  dispose(): void {
    this.shots.mesh.material.dispose();
    this.marks.mesh.material.dispose();
  }
}
