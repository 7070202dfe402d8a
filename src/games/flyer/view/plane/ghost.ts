import { attribute, luminance, mix, normalView, positionView, smoothstep, vec3, vec4 } from 'three/tsl';
import { Mesh, NodeMaterial } from 'three/webgpu';
import { frame, type PlanePose, planeFrame } from '../../../../sim/flyer/index.ts';
import type { Origin } from '../origin.ts';
import { standIn } from '../stand-in.ts';
import { planeGeometry } from './models.ts';
import { FIRST_OUTFIT } from './outfits.ts';

const placed = frame();

/** The best run so far, as a pale plane that thins away rather than hide the player's own. */
export class Ghost {
  readonly mesh = new Mesh(planeGeometry(FIRST_OUTFIT), new NodeMaterial());

  constructor() {
    const rim = normalView.z.abs().oneMinus();
    const tone = luminance(attribute<'vec3'>('color')).mul(0.5).add(rim.mul(0.6));
    const depth = positionView.length();
    const clear = smoothstep(6, 13, depth).mul(smoothstep(150, 260, depth).oneMinus());
    Object.assign(this.mesh.material, {
      fragmentNode: vec4(mix(vec3(0.15, 0.55, 1), vec3(1), tone), rim.mul(0.4).add(0.3).mul(clear)),
      transparent: true,
      fog: false,
    });
    Object.assign(this.mesh, { name: 'ghost', visible: false });
  }

  /** `near` is the player's distance: a ghost that is out of sight is not placed at all. */
  pose(origin: Origin, pose: Readonly<PlanePose> | undefined, near: number): void {
    this.mesh.visible = pose !== undefined && Math.abs(pose.distance - near) < 260;
    if (pose && this.mesh.visible) standIn(this.mesh, planeFrame(placed, origin.track, origin.space, pose));
  }
}
