// A panorama in the sky's place.
import { acos, atan, float, mix, smoothstep, vec2 } from 'three/tsl';
import type { TextureNode } from 'three/webgpu';
import { type SkyNodes, skyGradient } from '#shaders/sky.ts';
import type { FloatNode, Vec3Node } from '#shaders/types.ts';

export interface SkyPictureNodes {
  /** Equirectangular, from the top row down. */
  readonly map: TextureNode;
  /** In texels. */
  readonly width: number;
  /** Clockwise, in whole turns. */
  readonly turn: FloatNode;
  readonly strength: FloatNode;
}

/** What lies in a direction of unit length, blurred over about `spread` radians. */
export function skyPicture(picture: SkyPictureNodes, direction: Vec3Node, spread: FloatNode): Vec3Node {
  const around = atan(direction.z, direction.x)
    .div(2 * Math.PI)
    .add(0.5)
    .sub(picture.turn);
  const level = spread
    .mul(picture.width / (2 * Math.PI))
    .max(1)
    .log2();
  const down = acos(direction.y.clamp(-1, 1)).div(Math.PI);
  return picture.map.sample(vec2(around, down)).level(level).rgb.mul(picture.strength);
}

/** At the horizon it gives way to the colour that distance fades into, so that no edge of the world shows. */
export function pictureOverHaze(picture: SkyPictureNodes, sky: SkyNodes, direction: Vec3Node): Vec3Node {
  const clear = smoothstep(0, 0.05, direction.y);
  return mix(skyGradient(sky, direction), skyPicture(picture, direction, float(0)), clear);
}
