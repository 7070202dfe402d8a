import { If, normalGeometry, positionGeometry, rotate, vec3, vec4 } from 'three/tsl';
import type { FloatNode, Vec3Node, Vec4Node } from '#shaders/types.ts';

/** What moves a part of a plane, in the order of `controls`. */
export const PLANE_CONTROLS = { fixed: 0, aileron: 1, elevator: 2, rudder: 3, propeller: 4 } as const;

/**
 * Moves a plane's parts within one mesh. A control surface is sheared by the slope in `controls` behind the z of
 * its `hinge`, the ailerons opposite ways, and the propeller is turned about z by the angle in `controls.w`.
 * Call it within a shader function.
 */
export function hingedVertex(
  control: FloatNode,
  hinge: FloatNode,
  controls: Vec4Node,
): { position: Vec3Node; normal: Vec3Node } {
  const [position, normal] = [positionGeometry.toVar(), normalGeometry.toVar()];
  If(control.greaterThan(0), () => {
    const moved = vec4(1, 2, 3, 4).sub(control).abs().oneMinus().saturate().mul(controls).toVar();
    const behind = position.z.sub(hinge).toVar();
    const rise = moved.x.mul(position.x.sign()).add(moved.y).toVar();
    normal.assign(vec3(rotate(normal.xy, moved.w), normal.z.sub(normal.y.mul(rise))));
    position.xy.assign(rotate(position.xy, moved.w).add(vec3(moved.z, rise, 0).xy.mul(behind)));
  });
  return { position, normal };
}
