import { type BufferGeometry, type Camera, Group, type Material, MathUtils, Vector3 } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import { Herd } from '#flyer/view/herd.ts';
import type { Poser } from '#flyer/view/posing.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { trackPoint } from '#sim/flyer/index.ts';
import type { Mover } from '#sim/sortie/combat/body.ts';
import { rotorModel } from '#sortie/models/parts.ts';
import { Strokes } from './strokes.ts';
import { Tray } from './tray.ts';

const { lerp, smoothstep } = MathUtils;
const point = trackPoint();
const offset = new Vector3();

/** What every part of the fight's picture draws with: herds, strokes, and the way from the fight's space to the scene's. */
export class FightCanvas {
  readonly group = new Group();
  /** Hidden by what stands in front of them. */
  readonly shots = new Strokes('shots', 1600);
  /** Drawn over everything. */
  readonly marks = new Strokes('marks', 500);
  readonly rotors: Herd;
  readonly tray: Tray;
  readonly camera: Camera;
  /** Both are of the frame being drawn; `distance` is the plane's. */
  context!: DrawContext;
  distance = 0;
  readonly #material: Material;
  readonly #herds: Herd[] = [];

  constructor(material: Material, camera: Camera) {
    this.#material = material;
    this.camera = camera;
    this.rotors = this.herd('rotors', rotorModel(), 128);
    this.tray = new Tray(material, 24_000);
    this.shots.mesh.renderOrder = 11;
    this.marks.mesh.renderOrder = 16;
    this.marks.mesh.material.depthTest = false;
    this.group.add(this.tray.herd.mesh, this.shots.mesh, this.marks.mesh);
  }

  herd(name: string, model: BufferGeometry, capacity: number): Herd {
    const herd = new Herd(name, model, this.#material, capacity);
    this.#herds.push(herd);
    this.group.add(herd.mesh);
    return herd;
  }

  begin(context: DrawContext, plane: Mover): void {
    this.context = context;
    this.distance = lerp(plane.was.z, plane.at.z, context.alpha);
  }

  at(out: Vector3, x: number, y: number, z: number): Vector3 {
    point.offset = x;
    point.height = y;
    point.distance = z;
    return this.context.origin.place(out, point);
  }

  /** Where a mover is in this frame. */
  place(out: Vector3, { at, was }: Pick<Mover, 'at' | 'was'>): Vector3 {
    const { alpha } = this.context;
    return this.at(out, lerp(was.x, at.x, alpha), lerp(was.y, at.y, alpha), lerp(was.z, at.z, alpha));
  }

  /** The same, level and square to the corridor, so that a model's +z faces the plane. */
  stand(poser: Poser, mover: Mover): Poser {
    this.place(poser.position, mover);
    poser.rotation.set(0, -this.context.origin.track.headingAt(mover.at.z), 0);
    return poser;
  }

  /** From 0 to 1. A thing grows as it comes, and shrinks once past the plane, before it can fill the picture. */
  presence({ at }: Mover, age: number): number {
    return smoothstep(age, -5, 16) * smoothstep(at.z - this.distance, -7, 1);
  }

  /** A place so many metres right of and above another, as the camera sees it. */
  beside(out: Vector3, from: Readonly<Vec3>, right: number, up: number): Vector3 {
    return out.copy(from).add(offset.set(right, up, 0).applyQuaternion(this.camera.quaternion));
  }

  end(): void {
    for (const drawn of this.#herds) drawn.show();
    this.tray.show();
    this.shots.show();
    this.marks.show();
  }

  /** Its geometries go with the tree that holds its group. */
  dispose(): void {
    this.shots.mesh.material.dispose();
    this.marks.mesh.material.dispose();
  }
}
