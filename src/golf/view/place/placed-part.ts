import { Box3, MathUtils, Matrix4, Quaternion, Ray, Vector3 } from 'three/webgpu';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import { type Joint, type MovingPart, movingPart } from '#golf/view/model/rig.ts';
import { isSolid } from '#golf/view/model/surfaces.ts';
import type { PlaceCluster } from './assemble.ts';
import type { PlacePart } from './place-builder.ts';

/** A frame that only turns, moves and scales all axes alike. */
export class JointFrame {
  readonly matrix = new Matrix4();
  readonly #rotation = new Quaternion();
  readonly #scale = new Vector3(1, 1, 1);

  set(matrix: Matrix4): this {
    this.matrix.copy(matrix).decompose(new Vector3(), this.#rotation, this.#scale);
    return this;
  }

  carry(joint: Joint): void {
    joint.position.applyMatrix4(this.matrix);
    joint.quaternion.premultiply(this.#rotation);
    joint.scale.multiplyScalar(this.#scale.x);
  }
}

/** The level of detail that lines of sight are tested against. */
const SIGHT_LEVEL = 2;
const GIVING_RATE = 10;
/** It stays away this long after it was last in the way, so that it does not flicker at the edge of a view. */
const LINGER_SECONDS = 0.5;
const ROOF_LIFT = 0.8;
const [ray, hit, a, b, c] = [new Ray(), new Vector3(), new Vector3(), new Vector3(), new Vector3()];

/** One part of a landscape, in the place's frame: what it hides, and how it gets out of the way. */
export class PlacedPart {
  readonly kind: PlacePart['kind'];
  /** For a hole's stand-in, the hole's index. */
  readonly hole: number | undefined;
  /** Whether it can get out of the way. Only what is near a hole ever needs to. */
  readonly yields: boolean;
  readonly scale: number;
  readonly box = new Box3();
  readonly clusters: PlaceCluster[] = [];
  /** From 0 where it stands to 1 when it is out of the way. */
  away = 0;
  readonly #joints: readonly MovingPart[];
  readonly #copy: JointFrame | undefined;
  #lingering = 0;
  /** The share of its height that a sunken wall keeps. */
  #stub = 0;

  constructor({ kind, hole, copy, model }: PlacePart, near: boolean) {
    this.kind = kind;
    this.hole = hole;
    this.yields = near && (kind === 'prop' || kind === 'wall' || kind === 'roof');
    this.scale = copy?.getMaxScaleOnAxis() ?? 1;
    this.#joints = model.joints;
    this.#copy = copy && model.joints.length > 0 ? new JointFrame().set(copy) : undefined;
  }

  /** Whether it crosses a line, as it stands when it is not out of the way. `positions` are the landscape's. */
  crosses(from: Vector3, to: Vector3, positions: ArrayLike<number>): boolean {
    const reach = from.distanceToSquared(to);
    ray.origin.copy(from);
    ray.lookAt(to);
    if (this.box.distanceToPoint(from) ** 2 > reach || !ray.intersectsBox(this.box)) return false;
    for (const { joint, part, placed, levels, firstVertex } of this.clusters) {
      if (joint > 0 || !isSolid(part.surface) || !ray.intersectsSphere(placed)) continue;
      const indices = levels[SIGHT_LEVEL]!;
      for (let i = 0; i < indices.length; i += 3) {
        a.fromArray(positions, 3 * (firstVertex + indices[i]!));
        b.fromArray(positions, 3 * (firstVertex + indices[i + 1]!));
        c.fromArray(positions, 3 * (firstVertex + indices[i + 2]!));
        if (ray.intersectTriangle(a, b, c, false, hit) && hit.distanceToSquared(from) < reach) return true;
      }
    }
    return false;
  }

  /** A wall sinks to `height`. With `seconds` at Infinity it is there at once. Says whether it has moved. */
  giveWay(inTheWay: boolean, height: number, seconds: number): boolean {
    const { min, max } = this.box;
    const before = this.away;
    this.#lingering = inTheWay ? LINGER_SECONDS : this.#lingering - seconds;
    const goal = Number(this.#lingering > 0);
    if (inTheWay && before === 0) this.#stub = 1;
    if (inTheWay) this.#stub = MathUtils.clamp((height - min.y) / (max.y - min.y), 0, this.#stub);
    this.away = Math.abs(goal - before) < 0.01 ? goal : MathUtils.damp(before, goal, GIVING_RATE, seconds);
    return this.away !== before;
  }

  /** In the order in which its vertices count them. `view` leads from the place's frame to the scene's. */
  joints(view: JointFrame): MovingPart[] {
    const pose = (joint: Joint, frame: FrameState, own?: MovingPart, moved: PlaceCluster[] = []): void => {
      own?.animate(joint, frame);
      if (own) this.#copy?.carry(joint);
      for (const { placed, bounds } of moved) {
        placed.center
          .copy(bounds.center)
          .multiply(joint.scale)
          .applyQuaternion(joint.quaternion)
          .add(joint.position);
        placed.radius = bounds.radius * Math.max(joint.scale.x, joint.scale.y, joint.scale.z);
      }
      if (this.away > 0) this.#withdraw(joint, own !== undefined);
      view.carry(joint);
    };
    const moving = this.#joints.map((own, index): MovingPart => {
      const moved = this.clusters.filter(({ joint }) => joint === index + 1);
      return { ...own, animate: (joint, frame) => pose(joint, frame, own, moved) };
    });
    return this.yields ? [movingPart(new Matrix4(), pose), ...moving] : moving;
  }

  #withdraw(joint: Joint, moving: boolean): void {
    const { away, kind } = this;
    const sinks = kind === 'wall' && this.#stub > 0;
    const size = a.setScalar(1 - away);
    if (sinks) size.set(1, MathUtils.lerp(1, this.#stub, away), 1);
    const pivot = this.box.getCenter(b).setY(this.box.min.y);
    joint.position.sub(pivot).multiply(size).add(pivot);
    if (kind === 'roof') joint.position.y += ROOF_LIFT * away;
    if (moving) joint.scale.multiplyScalar(1 - away);
    else joint.scale.copy(size);
  }
}
