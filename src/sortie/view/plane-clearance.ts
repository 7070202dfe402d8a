import { type BufferGeometry, Vector3 } from 'three/webgpu';
import { WINGSPAN } from '#sim/flyer/plane/hull.ts';

/** Metres from the plane's middle to its nose. */
export const PLANE_NOSE = 1.4;

const toPlane = new Vector3();
const toPlace = new Vector3();

/** The radius of a ball about a model's origin that holds all of it. */
export function reachOf(shape: BufferGeometry): number {
  if (!shape.boundingSphere) shape.computeBoundingSphere();
  const { center, radius } = shape.boundingSphere!;
  return center.length() + radius;
}

/**
 * The radius of the largest ball at a place that hides none of the plane from the eye. It either lies wholly
 * beyond the plane's nose, or keeps outside the cone from the eye round the plane's wings.
 */
export function clearRadius(eye: Vector3, plane: Vector3, place: Vector3): number {
  const depth = toPlane.subVectors(plane, eye).length();
  const along = toPlace.subVectors(place, eye).dot(toPlane.normalize());
  const aside = toPlace.addScaledVector(toPlane, -along).length();
  const sine = Math.min(1, WINGSPAN / 2 / depth);
  return Math.max(0, along - depth - PLANE_NOSE, aside * Math.sqrt(1 - sine * sine) - along * sine);
}
