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
import type { Vec4 } from './types.ts';

interface ParticleNodes {
  /** x, y, z and size. */
  readonly place: Vec4;
  /** Colour and opacity. */
  readonly paint: Vec4;
  /** Turn, height over width, squareness and softness. */
  readonly shape: Vec4;
}

/** A quad that faces the camera. */
export function particleVertex({ place, shape }: ParticleNodes): Vec4 {
  const corner = rotate(positionGeometry.xy.mul(vec2(1, shape.y)), shape.x).mul(place.w);
  return cameraProjectionMatrix.mul(modelViewMatrix.mul(vec4(place.xyz, 1)).add(vec4(corner, 0, 0)));
}

/** A disc, a square or a soft puff, a little lighter at the top so that it reads as a solid. */
export function particleColour({ paint, shape }: ParticleNodes): Vec4 {
  const at = positionGeometry.xy.mul(2);
  const reach = mix(at.length(), at.x.abs().max(at.y.abs()), shape.z);
  const cover = smoothstep(shape.w.oneMinus(), 1, reach).oneMinus();
  return vec4(paint.rgb.mul(at.y.mul(0.14).add(0.95)), paint.a.mul(cover));
}
