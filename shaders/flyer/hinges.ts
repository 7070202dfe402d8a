import { Fn, normalGeometry, normalLocal, positionGeometry, rotate, vec3, vec4 } from 'three/tsl';
import type { FloatNode, Vec3Node, Vec4Node } from '#shaders/types.ts';

/** What moves a part of a plane, in the order of `controls`. */
export const PLANE_CONTROLS = { fixed: 0, aileron: 1, elevator: 2, rudder: 3, propeller: 4 } as const;

/**
 * Moves a plane's parts within one mesh. A control surface is sheared by the slope in `controls` behind the z of
 * its `hinge`, the ailerons opposite ways, and the propeller is turned about z by the angle in `controls.w`.
 */
export function hingedPosition(control: FloatNode, hinge: FloatNode, controls: Vec4Node): Vec3Node {
  return Fn(() => {
    const moved = vec4(1, 2, 3, 4).sub(control).abs().oneMinus().saturate().mul(controls).toVar();
    const behind = positionGeometry.z.sub(hinge).toVar();
    const rise = moved.x.mul(positionGeometry.x.sign()).add(moved.y).toVar();
    const normal = normalGeometry.sub(vec3(0, 0, normalGeometry.y.mul(rise))).toVar();
    normalLocal.assign(vec3(rotate(normal.xy, moved.w), normal.z));
    const across = rotate(positionGeometry.xy, moved.w).add(vec3(moved.z, rise, 0).xy.mul(behind));
    return vec3(across, positionGeometry.z);
  })();
}
