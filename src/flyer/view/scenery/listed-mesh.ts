import { BufferAttribute, BufferGeometry, type Material, Mesh } from 'three/webgpu';
import { Lookout } from './lookout.ts';
import type { TriangleIndex } from './triangle-index.ts';

/** A list holds while the camera moves by these metres plus this share of the chunk's distance, and turns this much. */
const MOVE = 3;
const MOVE_SHARE = 0.04;
const TURN = 0.1;

/** What one camera draws of a chunk's props: the chunk's own vertices, with a list of triangles that is made anew now and then. */
export class ListedMesh extends Mesh {
  readonly #triangles: TriangleIndex;
  readonly #listedFor = new Lookout();
  readonly #slack = { move: 0, turn: TURN };
  #corners = 0;
  /** How many triangles the chunk had when they were listed. */
  #listedOf = -1;

  /** The whole chunk must have at most 65,535 vertices. */
  constructor(whole: BufferGeometry, triangles: TriangleIndex, material: Material) {
    super(new BufferGeometry(), material);
    const { attributes, index, boundingSphere } = whole;
    Object.assign(this.geometry, { attributes, boundingSphere });
    this.geometry.setIndex(new BufferAttribute(new Uint16Array(index!.count), 1));
    Object.assign(this, { name: 'props', receiveShadow: true, frustumCulled: false });
    this.#triangles = triangles;
    this.forget();
  }

  forget(): void {
    this.#listedOf = -1;
    this.#corners = 0;
    this.show(false);
  }

  /** How much of the list's slack a camera has used up. From 1 on, the list may lack something. */
  staleness({ eye, forward, halfAngle, fogFar, finest }: Lookout): number {
    const then = this.#listedFor;
    if (this.#listedOf !== this.#triangles.count || fogFar !== then.fogFar || finest !== then.finest)
      return Number.POSITIVE_INFINITY;
    const turned = forward.angleTo(then.forward) + halfAngle - then.halfAngle;
    return Math.max(eye.distanceTo(then.eye) / this.#slack.move, turned / TURN);
  }

  list(lookout: Lookout): void {
    const index = this.geometry.index!;
    this.#listedFor.copy(lookout);
    this.#listedOf = this.#triangles.count;
    this.#slack.move = MOVE + MOVE_SHARE * this.#triangles.bounds.distanceToPoint(lookout.eye);
    this.#corners = this.#triangles.list(lookout, this.#slack, index.array as Uint16Array);
    if (this.#corners === 0) return;
    index.clearUpdateRanges();
    index.addUpdateRange(0, this.#corners);
    index.needsUpdate = true;
  }

  /** A hidden mesh keeps one triangle in its draw range, for uploads and the shader warm-up. */
  show(shown: boolean): void {
    this.visible = shown && this.#corners > 0;
    this.geometry.setDrawRange(0, this.visible ? this.#corners : 3);
  }
}
