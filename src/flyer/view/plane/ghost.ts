import { FrontSide, MathUtils, PlaneGeometry } from 'three/webgpu';
import type { FloatingOrigin } from '#flyer/view/floating-origin.ts';
import { applyFrame } from '#flyer/view/posing.ts';
import { MarkMesh } from '#flyer/view/unlit.ts';
import { GHOST_SEEN_TO } from '#shaders/flyer/marks.ts';
import { frame, type PlanePose, planeFrame } from '#sim/flyer/index.ts';
import { planeGeometry } from './models.ts';
import { FIRST_OUTFIT, type Outfit, sameOutfit } from './outfits.ts';

const placed = frame();

/** The best run so far, or a rival in a race, as a pale plane that fades out before it can hide the player's own. */
export class GhostPlane {
  /** Most flights have no ghost, so a square stands in until there is one. */
  readonly mesh = new MarkMesh('ghost', new PlaneGeometry());
  #outfit: Outfit | undefined;

  /** A rival has more colour and is less seen through, so its parts must hide one another. */
  constructor(kind: 'ghost' | 'rival' = 'ghost') {
    const { material } = this.mesh;
    Object.assign(material, { side: FrontSide, depthWrite: kind === 'rival' });
    material.look.tint.setRGB(0.15, 0.55, 1);
    material.look.body = Number(kind === 'rival');
    this.mesh.visible = false;
  }

  setOutfit(outfit: Outfit): void {
    if (this.#outfit && sameOutfit(outfit, this.#outfit)) return;
    this.#outfit = outfit;
    this.mesh.reshape(planeGeometry(outfit));
  }

  paint(colour: number): void {
    this.mesh.material.look.tint.set(colour);
  }

  /** `own` is the player's plane. A ghost that is inside it, or out of sight, is not placed at all. */
  pose(origin: FloatingOrigin, pose: Readonly<PlanePose> | undefined, own: Readonly<PlanePose>): void {
    if (pose && !this.#outfit) this.setOutfit(FIRST_OUTFIT);
    const gap = pose
      ? Math.hypot(pose.distance - own.distance, pose.offset - own.offset, pose.height - own.height)
      : 0;
    this.mesh.strength = MathUtils.smoothstep(gap, 0.8, 3.5);
    this.mesh.visible = this.mesh.strength > 0 && gap < GHOST_SEEN_TO;
    if (pose && this.mesh.visible)
      applyFrame(this.mesh, planeFrame(placed, origin.track, origin.space, pose));
  }
}
