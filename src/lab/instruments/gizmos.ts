// The arrows and balls that instruments draw over the scene.
import {
  type BufferGeometry,
  ConeGeometry,
  CylinderGeometry,
  Group,
  Mesh,
  MeshBasicNodeMaterial,
  type PerspectiveCamera,
  SphereGeometry,
  Vector3,
} from 'three/webgpu';
import { DEGREE } from '#sim/core/trig.ts';
import type { Vec3 } from '#sim/core/vec3.ts';

/** An arrow's sizes as shares of the picture's height, so that it is as bold near as far. */
const SHAFT_RADIUS = 0.0035;
const HEAD_RADIUS = 0.012;
const HEAD_LENGTH = 0.036;
const UP = new Vector3(0, 1, 0);

const way = new Vector3();
const tip = new Vector3();

/** Each frame, call `begin` and then add what is to be seen. Meshes are kept from frame to frame. */
export class Gizmos {
  readonly group = new Group();
  readonly #shaft = new CylinderGeometry(1, 1, 1, 8).translate(0, 0.5, 0);
  readonly #head = new ConeGeometry(1, 1, 14).translate(0, 0.5, 0);
  readonly #ball = new SphereGeometry(1, 16, 10);
  readonly #materials = new Map<string, MeshBasicNodeMaterial>();
  readonly #meshes = new Map<string, Mesh[]>();
  #camera!: PerspectiveCamera;

  begin(camera: PerspectiveCamera): void {
    this.#camera = camera;
    for (const mesh of this.group.children) mesh.visible = false;
  }

  /** It is `scale` metres long for each unit of `vector`. */
  arrow(from: Readonly<Vec3>, vector: Readonly<Vec3>, scale: number, colour: string): void {
    const length = way.copy(vector).length() * scale;
    const [atTail, atTip] = [
      this.#heightAt(from),
      this.#heightAt(tip.copy(from).addScaledVector(vector, scale)),
    ];
    if (length < SHAFT_RADIUS * atTail) return;
    const headLength = Math.min(0.6 * length, HEAD_LENGTH * atTip);
    const [shaft, head] = [this.#take(this.#shaft, colour), this.#take(this.#head, colour)];
    shaft.position.copy(from);
    shaft.quaternion.setFromUnitVectors(UP, way.normalize());
    shaft.scale.setScalar((SHAFT_RADIUS * (atTail + atTip)) / 2).setY(length - headLength);
    head.position.copy(from).addScaledVector(way, length - headLength);
    head.quaternion.copy(shaft.quaternion);
    head.scale.setScalar((headLength * HEAD_RADIUS) / HEAD_LENGTH).setY(headLength);
  }

  /** From afar it is drawn larger than life, so that it is never lost. */
  ball(centre: Readonly<Vec3>, radius: number, colour: string): void {
    const ball = this.#take(this.#ball, colour);
    ball.position.copy(centre);
    ball.scale.setScalar(Math.max(radius, HEAD_RADIUS * this.#heightAt(centre)));
  }

  dispose(): void {
    this.group.removeFromParent();
    const owned = [...this.group.children, ...this.#materials.values(), this.#shaft, this.#head, this.#ball];
    for (const part of owned) part.dispose();
  }

  /** The metres that the picture's height spans at this point. */
  #heightAt(point: Readonly<Vec3>): number {
    const { position, fov } = this.#camera;
    return 2 * Math.tan((fov * DEGREE) / 2) * position.distanceTo(point);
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
