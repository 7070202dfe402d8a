// The arrows and balls that instruments draw over the scene.
import {
  type BufferGeometry,
  ConeGeometry,
  CylinderGeometry,
  Group,
  Mesh,
  MeshBasicNodeMaterial,
  SphereGeometry,
  Vector3,
} from 'three/webgpu';
import type { Vec3 } from '#sim/core/vec3.ts';

/** An arrow's sizes as shares of its distance from the camera, so that it is as bold near as far. */
const SHAFT_RADIUS = 0.0028;
const HEAD_RADIUS = 0.009;
const HEAD_LENGTH = 0.028;
const UP = new Vector3(0, 1, 0);

const way = new Vector3();

/** Each frame, call `begin` and then add what is to be seen. Meshes are kept from frame to frame. */
export class Gizmos {
  readonly group = new Group();
  readonly #shaft = new CylinderGeometry(1, 1, 1, 8).translate(0, 0.5, 0);
  readonly #head = new ConeGeometry(1, 1, 14).translate(0, 0.5, 0);
  readonly #ball = new SphereGeometry(1, 16, 10);
  readonly #materials = new Map<string, MeshBasicNodeMaterial>();
  readonly #meshes = new Map<string, Mesh[]>();
  readonly #eye = new Vector3();

  begin(eye: Readonly<Vec3>): void {
    this.#eye.copy(eye);
    for (const mesh of this.group.children) mesh.visible = false;
  }

  /** It is `scale` metres long for each unit of `vector`. */
  arrow(from: Readonly<Vec3>, vector: Readonly<Vec3>, scale: number, colour: string): void {
    const length = way.copy(vector).length() * scale;
    const distance = this.#eye.distanceTo(from);
    if (length < SHAFT_RADIUS * distance) return;
    const headShare = Math.min(1, (0.6 * length) / (HEAD_LENGTH * distance));
    const headLength = HEAD_LENGTH * distance * headShare;
    const [shaft, head] = [this.#take(this.#shaft, colour), this.#take(this.#head, colour)];
    shaft.position.copy(from);
    shaft.quaternion.setFromUnitVectors(UP, way.normalize());
    shaft.scale.setScalar(SHAFT_RADIUS * distance).setY(length - headLength);
    head.position.copy(from).addScaledVector(way, length - headLength);
    head.quaternion.copy(shaft.quaternion);
    head.scale.setScalar(HEAD_RADIUS * distance * headShare).setY(headLength);
  }

  /** From afar it is drawn larger than life, so that it is never lost. */
  ball(centre: Readonly<Vec3>, radius: number, colour: string): void {
    const ball = this.#take(this.#ball, colour);
    ball.position.copy(centre);
    ball.scale.setScalar(Math.max(radius, HEAD_RADIUS * this.#eye.distanceTo(centre)));
  }

  dispose(): void {
    this.group.removeFromParent();
    const owned = [...this.group.children, ...this.#materials.values(), this.#shaft, this.#head, this.#ball];
    for (const part of owned) part.dispose();
  }

  #take(geometry: BufferGeometry, colour: string): Mesh {
    const key = geometry.uuid + colour;
    const meshes = this.#meshes.get(key) ?? [];
    this.#meshes.set(key, meshes);
    let mesh = meshes.find(({ visible }) => !visible);
    if (!mesh) {
      mesh = Object.assign(new Mesh(geometry, this.#materialOf(colour)), { renderOrder: 21 });
      meshes.push(mesh);
      this.group.add(mesh);
    }
    mesh.visible = true;
    return mesh;
  }

  #materialOf(color: string): MeshBasicNodeMaterial {
    const material =
      this.#materials.get(color) ??
      new MeshBasicNodeMaterial({
        color,
        depthTest: false,
        depthWrite: false,
        transparent: true,
        fog: false,
      });
    this.#materials.set(color, material);
    return material;
  }
}
