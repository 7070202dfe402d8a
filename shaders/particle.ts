import {
  cameraProjectionMatrix,
  mix,
  modelViewMatrix,
  positionGeometry,
  rotate,
  smoothstep,
  vec2,
  vec4,
} from 'three/tsl';
import type { Vec4Node } from './types.ts';

interface ParticleNodes {
  /** x, y, z and size. */
  readonly place: Vec4Node;
  /** Colour and opacity. */
  readonly paint: Vec4Node;
  /** Turn, height over width, squareness and softness. */
  readonly shape: Vec4Node;
}

/** A quad that faces the camera. */
export function particleVertex({ place, shape }: ParticleNodes): Vec4Node {
  const corner = rotate(positionGeometry.xy.mul(vec2(1, shape.y)), shape.x).mul(place.w);
  return cameraProjectionMatrix.mul(modelViewMatrix.mul(vec4(place.xyz, 1)).add(vec4(corner, 0, 0)));
}

/** A disc, a square or a soft puff, a little lighter at the top so that it reads as a solid. */
export function particleColour({ paint, shape }: ParticleNodes): Vec4Node {
  const at = positionGeometry.xy.mul(2);
  const reach = mix(at.length(), at.x.abs().max(at.y.abs()), shape.z);
  const cover = smoothstep(shape.w.oneMinus(), 1, reach).oneMinus();
  return vec4(paint.rgb.mul(at.y.mul(0.14).add(0.95)), paint.a.mul(cover));
}
