import { cameraProjectionMatrix, modelViewMatrix, positionGeometry, smoothstep, vec4 } from 'three/tsl';
import type { FloatNode, Vec2Node, Vec3Node, Vec4Node } from '#shaders/types.ts';

interface HaloNodes {
  readonly colour: Vec3Node;
  /** From -1 to 1 each way across the quad. */
  readonly corner: Vec2Node;
  /** Metres that the corner is spread on the screen. With 0 the quad stays as it was laid. */
  readonly spread: FloatNode;
  readonly strength: FloatNode;
  /** Metres from the camera at which it has faded away. */
  readonly far: FloatNode;
}

/** The glow round a lamp, which needs no bloom. It is drawn a little nearer than the lamp, to clear its wall. */
export function haloVertex({ corner, spread }: HaloNodes): Vec4Node {
  const centre = modelViewMatrix.mul(vec4(positionGeometry, 1)).xyz.toVar();
  const nearer = centre.sub(centre.normalize().mul(spread.mul(0.6)));
  return cameraProjectionMatrix.mul(vec4(nearer.xy.add(corner.mul(spread)), nearer.z, 1));
}

export function haloColour({ colour, corner, strength, far }: HaloNodes): Vec4Node {
  const depth = modelViewMatrix.mul(vec4(positionGeometry, 1)).xyz.length().toVarying();
  const seen = smoothstep(0.45, 0.95, depth.div(far))
    .oneMinus()
    .mul(smoothstep(3, 14, depth));
  const core = corner.length().oneMinus().saturate().toVar();
  return vec4(colour, core.pow2().mul(core.pow4().mul(2).add(0.6)).mul(strength).mul(seen));
}
