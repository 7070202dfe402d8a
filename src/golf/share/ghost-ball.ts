import { Mesh, MeshStandardNodeMaterial, SphereGeometry } from 'three/webgpu';
import type { RoundFlow } from '#golf/play/flow.ts';
import type { StrokeLog } from '#golf/play/round/stroke-log.ts';
import type { GolfView } from '#golf/view/golf-view.ts';
import type { Stage } from '#platform/render/stage.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { type GhostHole, ghostAt, lineOf } from './ghost.ts';

/** The colour of the line that it leaves. */
const TINT = 0xff7fc0;
/** From farther than this it is drawn larger than life, since it is often far from the player's ball. */
const TRUE_SIZE_WITHIN = 2.5;

/** A challenger's ball, struck as the player's is. It touches nothing, and it met the movers as they stood in its own round. */
export class GhostBall {
  readonly #stage: Stage;
  readonly #holes: readonly GhostHole[];
  readonly #mesh = new Mesh(
    new SphereGeometry(BALL_RADIUS, 16, 10),
    new MeshStandardNodeMaterial({
      color: TINT,
      emissive: TINT,
      emissiveIntensity: 0.6,
      transparent: true,
      opacity: 0.7,
    }),
  );
  #lined: StrokeLog | undefined;

  constructor(stage: Stage, holes: readonly GhostHole[]) {
    this.#stage = stage;
    this.#holes = holes;
    stage.scene.add(this.#mesh);
  }

  get place(): number[] | undefined {
    return this.#mesh.visible ? this.#mesh.position.toArray() : undefined;
  }

  frame({ local: { round, stroke }, scene }: RoundFlow, view: GolfView): void {
    const mesh = this.#mesh;
    const hole = this.#holes[round.state.holeIndex];
    mesh.visible = false;
    if (!hole || !stroke || round.ball.strokes === 0 || scene.type === 'rerun') return;
    const taken = stroke.strokesBefore;
    const path = hole.paths[taken];
    if (stroke !== this.#lined && path) view.setLine('previous', lineOf(path));
    this.#lined = stroke;
    mesh.visible =
      ghostAt(mesh.position, hole, taken, round.state.hole.tick - stroke.before.hole.tick) !== undefined;
    const size =
      Math.max(1, mesh.position.distanceTo(this.#stage.camera.position) / TRUE_SIZE_WITHIN) ** 0.75;
    mesh.scale.setScalar(size);
    mesh.position.y += (size - 1) * BALL_RADIUS;
  }

  dispose(): void {
    const mesh = this.#mesh.removeFromParent();
    for (const owned of [mesh, mesh.geometry, mesh.material]) owned.dispose();
  }
}
