import { Box3, Vector3 } from 'three/webgpu';
import type { HoleLot, Landscape } from './landscape.ts';
import type { PlacedPart } from './placed-part.ts';

/** A thing is in the way if it hides the subject from the eye, or from these metres to its right and above it. */
const EYE_OFFSETS = [
  [0, 0],
  [0.25, 0],
  [-0.25, 0],
  [0, 0.15],
  [0, -0.2],
] as const;
/** A line of sight ends this far above its subject, clear of the floor. */
const SUBJECT_LIFT = 0.06;
/** Nothing lower than this over the subject gives way, since the ball's outline shows through it. */
const LOW = 0.25;
/** From above, whatever is over the hole gives way: from this steep a view, as the sine of its angle. */
const OVERHEAD = 0.9;
const UNDER_FLOOR = 0.12;
const LAND_SAMPLES = 12;
const [right, from, to, span] = [new Vector3(), new Vector3(), new Vector3(), new Box3()];

function isOver({ min, max }: Box3, { x, y, z }: Vector3): boolean {
  return x > min.x && x < max.x && z > min.z && z < max.z && y < min.y;
}

/** What hides what in a landscape, and what must get out of the camera's way. It works in the place's frame. */
export class Sightlines {
  readonly #landscape: Landscape;
  readonly #positions: ArrayLike<number>;
  readonly #yielding: readonly PlacedPart[];
  readonly #fixed: readonly PlacedPart[];
  /** Each part that is over the hole in play, and the height of the lowest floor under it. */
  readonly #overHole = new Map<PlacedPart, number>();

  constructor(landscape: Landscape) {
    this.#landscape = landscape;
    this.#positions = landscape.geometry.attributes.position!.array;
    this.#yielding = landscape.parts.filter(({ yields, box }) => yields && !box.isEmpty());
    this.#fixed = landscape.parts.filter(({ kind, box }) => kind === 'fixed' && !box.isEmpty());
  }

  /** `floor` is points all over the floors of the hole in play. */
  centreOn({ bounds }: HoleLot, floor: readonly Vector3[]): void {
    const above = bounds.clone().expandByVector(new Vector3(0, 30, 0));
    this.#overHole.clear();
    for (const part of this.#yielding) {
      if (!part.box.intersectsBox(above) || part.box.max.y <= bounds.min.y + LOW) continue;
      const covered = floor.filter((at) => this.#covers(part, at));
      if (covered.length > 0) this.#overHole.set(part, Math.min(...covered.map(({ y }) => y)));
    }
  }

  /** Whether the land, or a thing that never gives way, is between two points. */
  hides(subject: Vector3, eye: Vector3): boolean {
    return this.#isUnderLand(subject, eye) || this.#isCrossed(this.#fixed, subject, eye, SUBJECT_LIFT);
  }

  /** Whether anything at all is between two points, as things now stand. */
  conceals(subject: Vector3, eye: Vector3): boolean {
    const standing = this.#landscape.parts.filter(({ kind, away }) => kind !== 'land' && away < 0.5);
    return this.#isUnderLand(subject, eye) || this.#isCrossed(standing, subject, eye, 0);
  }

  /** Moves things out of the way of a view, and back. It says whether any of them moved. */
  clear(eye: Vector3, ahead: Vector3, subject: Vector3 | undefined, seconds: number): boolean {
    const overhead = subject !== undefined && -ahead.y > OVERHEAD;
    // With no subject, as in flight, only what the camera is about to run into gives way.
    const target = subject?.clone().setY(subject.y + SUBJECT_LIFT) ?? eye.clone().addScaledVector(ahead, 1.2);
    const reach = new Box3().setFromPoints([eye, target]).expandByScalar(0.3);
    right.set(-ahead.z, 0, ahead.x).normalize();
    let moved = false;
    for (const part of this.#yielding) {
      const { box, kind } = part;
      const inTheWay =
        (overhead && this.#overHole.has(part)) ||
        (kind === 'roof' && subject !== undefined && eye.y > box.min.y - 0.1 && isOver(box, subject)) ||
        (box.max.y > target.y + LOW && box.intersectsBox(reach) && this.#blocks(part, eye, target));
      if (inTheWay || part.away > 0)
        moved = part.giveWay(inTheWay, this.#sunkenHeight(part, target), seconds) || moved;
    }
    return moved;
  }

  #covers(part: PlacedPart, at: Vector3): boolean {
    return part.crosses(from.copy(at).setY(at.y + LOW), to.copy(at).setY(at.y + 30), this.#positions);
  }

  /** An arch sinks under the floor that it spans, or it would lie over the ball like a lid. */
  #sunkenHeight(part: PlacedPart, target: Vector3): number {
    const floor = this.#overHole.get(part) ?? (this.#covers(part, target) ? target.y : Infinity);
    return Math.min(target.y + 0.05, floor - UNDER_FLOOR);
  }

  #blocks(part: PlacedPart, eye: Vector3, target: Vector3): boolean {
    return EYE_OFFSETS.some(([aside, up]) => {
      from.copy(eye).addScaledVector(right, aside).y += up;
      return part.crosses(from, target, this.#positions);
    });
  }

  #isUnderLand(subject: Vector3, eye: Vector3): boolean {
    for (let i = 1; i < LAND_SAMPLES; i++) {
      const { x, y, z } = to.lerpVectors(subject, eye, i / LAND_SAMPLES);
      if (y < this.#landscape.terrain.groundAt(x, z) - 0.02) return true;
    }
    return false;
  }

  #isCrossed(parts: readonly PlacedPart[], subject: Vector3, eye: Vector3, lift: number): boolean {
    to.copy(subject).y += lift;
    span.makeEmpty().expandByPoint(to).expandByPoint(eye);
    return parts.some((part) => part.box.intersectsBox(span) && part.crosses(eye, to, this.#positions));
  }
}
