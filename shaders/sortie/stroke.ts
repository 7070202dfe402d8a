import {
  cameraProjectionMatrix,
  mix,
  modelViewMatrix,
  positionGeometry,
  smoothstep,
  vec2,
  vec3,
  vec4,
} from 'three/tsl';
import type { Vec4Node } from '#shaders/types.ts';

/** Of the geometry's position, x and y run from -1 to 1 over the two round ends, and z picks the end. */
export interface StrokeNodes {
  /** One end, and the radius. */
  readonly head: Vec4Node;
  /** The other end, and the share of the radius that is a hole. */
  readonly tail: Vec4Node;
  /** Colour and opacity. */
  readonly paint: Vec4Node;
  /** How white its middle is, and how dark its outline. */
  readonly finish: Vec4Node;
}

/** The least radius for each metre from the camera: about a pixel. */
const THINNEST = 0.0016;
const OUTLINE = vec3(0.03, 0.015, 0.09);

/** A capsule that faces the camera. With both ends in one place it is a disc. */
export function strokeVertex({ head, tail }: StrokeNodes): Vec4Node {
  const [from, to] = [tail, head].map((end) => modelViewMatrix.mul(vec4(end.xyz, 1)).xyz.toVar());
  const [start, end] = [from!, to!].map((seen) => seen.xy.div(seen.z.negate().max(0.5)));
  const along = end!.sub(start!).add(vec2(1e-6, 0)).normalize();
  const centre = mix(from!, to!, positionGeometry.z).toVar();
  const corner = along.mul(positionGeometry.x).add(vec2(along.y.negate(), along.x).mul(positionGeometry.y));
  const radius = head.w.max(centre.z.mul(-THINNEST));
  return cameraProjectionMatrix.mul(vec4(centre.add(vec3(corner.mul(radius), 0)), 1));
}

/** A white-hot middle and a dark outline let it be seen against any sky or wall. */
export function strokeColour({ tail, paint, finish }: StrokeNodes): Vec4Node {
  const out = positionGeometry.xy.length();
  const acrossRing = out.sub(tail.w).div(tail.w.oneMinus()).mul(2).sub(1).abs();
  const reach = mix(out, acrossRing, tail.w.sign()).toVar();
  const lit = mix(paint.rgb, vec3(1.8), smoothstep(0.25, 0.5, reach).oneMinus().mul(finish.x));
  const colour = mix(lit, OUTLINE, smoothstep(0.66, 0.8, reach).mul(finish.y));
  return vec4(colour, paint.a.mul(smoothstep(0.88, 1, reach).oneMinus()));
}
