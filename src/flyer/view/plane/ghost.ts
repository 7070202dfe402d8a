import {
  attribute,
  luminance,
  mix,
  normalView,
  positionView,
  smoothstep,
  uniform,
  vec3,
  vec4,
} from 'three/tsl';
import { Color, MathUtils, Mesh, NodeMaterial } from 'three/webgpu';
import type { FloatingOrigin } from '#flyer/view/floating-origin.ts';
import { applyFrame } from '#flyer/view/posing.ts';
import { frame, type PlanePose, planeFrame } from '#sim/flyer/index.ts';
import { planeGeometry } from './models.ts';
import { FIRST_OUTFIT } from './outfits.ts';

const SEEN_TO = 260;
const placed = frame();

/** The best run so far, or a rival in a race, as a pale plane that fades out before it can hide the player's own. */
export class GhostPlane {
  readonly mesh = new Mesh(planeGeometry(FIRST_OUTFIT), new NodeMaterial());
  readonly #apart = uniform(0);
  readonly #tint = uniform(new Color(0.15, 0.55, 1));
  /** From 0 for a ghost to 1 for a rival, which has more colour and is less seen through. */
  readonly #body = uniform(0);

  constructor() {
    const rim = normalView.z.abs().oneMinus();
    const tone = luminance(attribute<'vec3'>('color')).mul(0.5).add(rim.mul(0.6));
    const shade = normalView.y.mul(0.3).add(0.65);
    const depth = positionView.length();
    const clear = smoothstep(6, 13, depth).mul(smoothstep(150, SEEN_TO, depth).oneMinus());
    Object.assign(this.mesh.material, {
      fragmentNode: vec4(
        mix(this.#tint, vec3(1), tone.mul(mix(1, 0.3, this.#body))).mul(mix(1, shade, this.#body)),
        mix(rim.mul(0.4).add(0.35), 0.85, this.#body).mul(clear).mul(this.#apart),
      ),
      transparent: true,
      fog: false,
    });
    Object.assign(this.mesh, { name: 'ghost', visible: false });
  }

  /** Makes it a rival's plane. */
  paint(colour: number): void {
    this.#tint.value.set(colour);
    this.#body.value = 1;
  }

  /** `own` is the player's plane. A ghost that is inside it, or out of sight, is not placed at all. */
  pose(origin: FloatingOrigin, pose: Readonly<PlanePose> | undefined, own: Readonly<PlanePose>): void {
    const gap = pose
      ? Math.hypot(pose.distance - own.distance, pose.offset - own.offset, pose.height - own.height)
      : 0;
    this.#apart.value = MathUtils.smoothstep(gap, 0.8, 3.5);
    this.mesh.visible = this.#apart.value > 0 && gap < SEEN_TO;
    if (pose && this.mesh.visible)
      applyFrame(this.mesh, planeFrame(placed, origin.track, origin.space, pose));
  }
}
