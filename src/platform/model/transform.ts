// Where the parts of a model go.
import { Euler, Matrix4, Quaternion, type QuaternionLike, Vector3, type Vector3Like } from 'three/webgpu';
import type { Channels } from '#shaders/channels.ts';

export type Pair = readonly [number, number];
export type Triple = readonly [x: number, y: number, z: number];

/** A part is scaled, then turned (radians: about z, x, then y), then moved. */
export interface Placement {
  readonly at?: Triple;
  readonly turn?: Triple;
  readonly scale?: Triple | number;
}

const ZERO: Triple = [0, 0, 0];
const position = new Vector3();
const size = new Vector3();
const angles = new Euler();
const rotation = new Quaternion();

export function matrixOf({ at = ZERO, turn = ZERO, scale = 1 }: Placement, target = new Matrix4()): Matrix4 {
  if (typeof scale === 'number') size.setScalar(scale);
  else size.fromArray(scale);
  rotation.setFromEuler(angles.set(turn[0], turn[1], turn[2], 'YXZ'));
  return target.compose(position.fromArray(at), rotation, size);
}

/** A place and a rotation, as the simulation gives them. */
export function frameMatrix(frame: { position: Vector3Like; rotation: QuaternionLike }): Matrix4 {
  return new Matrix4().compose(
    position.copy(frame.position),
    rotation.copy(frame.rotation),
    size.setScalar(1),
  );
}

/** The frame in which parts are now being added. Builders that share one stack move together. */
export class TransformStack {
  /** It is replaced and never changed, so deferred work may keep it and set it again later. */
  matrix = new Matrix4();
  /** Given to every vertex whose part does not set them. */
  channels: Channels<string> = {};

  within(placement: Placement | Matrix4, build: () => void): void {
    const outer = this.matrix;
    this.matrix = (placement instanceof Matrix4 ? placement.clone() : matrixOf(placement)).premultiply(outer);
    build();
    this.matrix = outer;
  }
}
