import { Box3, Sphere, Vector3 } from 'three/webgpu';
import type { MeshBuffers } from '#platform/model/mesh-buffers.ts';
import type { Lookout } from './lookout.ts';

/** A run of triangles that lie together, such as one building. */
interface Part {
  readonly first: number;
  end: number;
  /** Its triangles are drawn however small they are, as those of lettering must be. */
  readonly fine: boolean;
  readonly box: Box3;
  readonly sphere: Sphere;
  /** From the latest lookout. */
  distance: number;
}

/** How far a camera may move and turn, in metres and radians, before a list made for it could lack something. */
export interface Slack {
  readonly move: number;
  readonly turn: number;
}

/** A triangle's unit normal, its plane's offset along that, and its area. */
const FLOATS = 5;
const [a, b, c] = [new Vector3(), new Vector3(), new Vector3()];

/** Knows where each triangle of a chunk is, so as to list only those that a camera can see, the nearest first. */
export class TriangleIndex {
  readonly bounds = new Box3();
  /** How many have been measured. */
  count = 0;
  readonly #buffers: MeshBuffers;
  readonly #faces: Float32Array;
  readonly #parts: Part[] = [];
  #open: Part | undefined;
  #fine = false;

  constructor(buffers: MeshBuffers) {
    this.#buffers = buffers;
    this.#faces = new Float32Array((FLOATS * buffers.liveGeometry.index!.count) / 3);
  }

  clear(): void {
    this.count = this.#parts.length = 0;
    this.#open = undefined;
    this.bounds.makeEmpty();
  }

  /** What is built next belongs to a new part. */
  startPart(fine = false): void {
    this.measure();
    this.#fine = fine;
    this.#open = undefined;
  }

  /** Takes in the triangles that were built since the last call. */
  measure(): void {
    const end = this.#buffers.indexCount / 3;
    if (end === this.count) return;
    if (!this.#open) {
      this.#open = {
        first: this.count,
        end,
        fine: this.#fine,
        box: new Box3(),
        sphere: new Sphere(),
        distance: 0,
      };
      this.#parts.push(this.#open);
    }
    const { box, sphere } = this.#open;
    const { attributes, index } = this.#buffers.liveGeometry;
    const [points, corners, faces] = [attributes.position!.array, index!.array, this.#faces];
    for (let triangle = this.count; triangle < end; triangle++) {
      box.expandByPoint(a.fromArray(points, 3 * corners[3 * triangle]!));
      box.expandByPoint(b.fromArray(points, 3 * corners[3 * triangle + 1]!));
      box.expandByPoint(c.fromArray(points, 3 * corners[3 * triangle + 2]!));
      const twiceArea = b.sub(a).cross(c.sub(a)).length();
      b.divideScalar(twiceArea || 1).toArray(faces, FLOATS * triangle);
      faces[FLOATS * triangle + 3] = b.dot(a);
      faces[FLOATS * triangle + 4] = twiceArea / 2;
    }
    this.count = this.#open.end = end;
    box.getBoundingSphere(sphere);
    this.bounds.union(box);
  }

  /** Writes the corners of the triangles that are in view, face the camera and can be made out. Returns their number. */
  list(lookout: Lookout, slack: Slack, out: Uint16Array): number {
    const { x, y, z } = lookout.eye;
    const [corners, faces] = [this.#buffers.liveGeometry.index!.array, this.#faces];
    for (const part of this.#parts) part.distance = part.box.distanceToPoint(lookout.eye);
    let count = 0;
    for (const { first, end, fine, sphere, distance } of this.#parts.sort(nearestFirst)) {
      const nearest = Math.max(0, distance - slack.move);
      if (nearest >= lookout.fogFar) break;
      if (!inView(sphere, lookout, slack)) continue;
      const leastArea = fine ? 0 : lookout.leastArea(nearest);
      for (let triangle = first, at = FLOATS * first; triangle < end; triangle++, at += FLOATS) {
        const inFront = faces[at]! * x + faces[at + 1]! * y + faces[at + 2]! * z - faces[at + 3]!;
        if (inFront < -slack.move || faces[at + 4]! <= leastArea) continue;
        out[count++] = corners[3 * triangle]!;
        out[count++] = corners[3 * triangle + 1]!;
        out[count++] = corners[3 * triangle + 2]!;
      }
    }
    return count;
  }
}

function nearestFirst(one: Part, other: Part): number {
  return one.distance - other.distance;
}

function inView({ center, radius }: Sphere, { eye, forward, halfAngle }: Lookout, slack: Slack): boolean {
  const share = (radius + slack.move) / a.copy(center).sub(eye).length();
  return share >= 1 || a.angleTo(forward) - Math.asin(share) < halfAngle + slack.turn;
}
