// The golf ball, and the outline that shows it through whatever hides it.
import { cameraProjectionMatrix, mix, modelViewMatrix, smoothstep, texture, vec3, vec4 } from 'three/tsl';
import type { Texture } from 'three/webgpu';
import type { Surface } from './surface.ts';
import type { FloatNode, Vec2Node, Vec3Node, Vec4Node } from './types.ts';

interface BallNodes {
  /** Longitude and latitude, from 0 to 1. */
  readonly at: Vec2Node;
  /** The same place within `skins`, which holds every player's colours, with metalness for alpha. */
  readonly skinAt: Vec2Node;
  readonly skins: Texture;
  /** A normal map, as offsets in the ball's own frame. */
  readonly dimples: Texture;
  turn(direction: Vec3Node): Vec3Node;
}

export function dimpledBall({ at, skinAt, skins, dimples, turn }: BallNodes, glow: FloatNode): Surface {
  const skin = texture(skins, skinAt).toVar();
  return { colour: skin.rgb, bump: turn(texture(dimples, at).xyz.sub(0.5)), metalness: skin.a, glow };
}

/** Brought toward the eye without moving on screen, so that neither the ball nor its floor counts as hiding it. */
export function outlineVertex(position: Vec3Node, nearer: number): Vec4Node {
  const seen = modelViewMatrix.mul(vec4(position, 1)).xyz.toVar();
  return cameraProjectionMatrix.mul(vec4(seen.sub(seen.normalize().mul(nearer)), 1));
}

/** A bright middle in a dark rim, to show on light things and dark. `facing` is 1 where the ball faces the eye. */
export function outlineColour(skin: Vec3Node, facing: FloatNode, strength: FloatNode): Vec4Node {
  const middle = smoothstep(0.6, 0.72, facing);
  return vec4(
    mix(vec3(0.02, 0.04, 0.1), skin.mul(0.6).add(0.45), middle),
    mix(0.95, 0.75, middle).mul(strength),
  );
}
