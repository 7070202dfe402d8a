// The marks that float about a plane. They share one shader, since each is short and a shader costs time to load.
import {
  cameraProjectionMatrix,
  modelViewMatrix,
  normalGeometry,
  positionGeometry,
  smoothstep,
  step,
  transformNormalToView,
  vec2,
  vec4,
} from 'three/tsl';
import type { FloatNode, Vec2Node, Vec4Node } from '#shaders/types.ts';

function oval(at: Vec2Node, z: number, across: number, along: number): FloatNode {
  return smoothstep(0.8, 1.1, at.sub(vec2(0, z)).div(vec2(across, along)).length()).oneMinus();
}

/** A plane's shadow, on a level quad measured in the plane's metres. */
function planeShadow(): Vec4Node {
  const at = positionGeometry.xz;
  const cover = oval(at, -0.2, 2.05, 0.65)
    .max(oval(at, 0, 0.62, 1.8))
    .max(oval(at, 1.5, 1, 0.36));
  return vec4(0.01, 0.015, 0.05, cover);
}

/** A dot within a broken circle, on a quad from -1 to 1. A dark edge keeps it clear against any sky. */
function aimingMark(): Vec4Node {
  const at = positionGeometry.xy;
  const reach = at.length().toVar();
  const gaps = at.x.abs().min(at.y.abs()).negate().add(0.26);
  const outside = reach.sub(0.72).abs().sub(0.07).max(gaps).min(reach.sub(0.13)).toVar();
  const white = smoothstep(-0.03, 0.04, outside).oneMinus();
  return vec4(white.mul(1.1), white.mul(1.1), white.mul(1.1), smoothstep(0.04, 0.16, outside).oneMinus());
}

/** A soap bubble: clear in the middle, and bright at the rim. */
function bubble(): Vec4Node {
  const rim = transformNormalToView(normalGeometry).z.toVarying().abs().oneMinus().pow3().toVar();
  return vec4(rim.mul(0.9).add(0.1), rim.mul(0.6).add(0.8), 1.5, rim.mul(0.9).add(0.02));
}

/** The glow round the ring to fly through next, on a quad measured in the ring's radii. */
function corona(): Vec4Node {
  const reach = positionGeometry.xy.length().toVar();
  const outer = smoothstep(1.15, 1.7, reach).oneMinus().pow2().mul(step(1.1, reach));
  const film = reach.pow4().mul(0.3).mul(step(reach, 1.1));
  return vec4(1.5, 1.05, 0.12, outer.add(film));
}

/** The blur of a propeller, on a disc of radius 1. */
function propellerBlur(): Vec4Node {
  const reach = positionGeometry.xy.length().toVar();
  const tips = smoothstep(0.78, 0.84, reach).mul(0.2).add(0.12);
  return vec4(1, 0.96, 0.86, tips.mul(smoothstep(0.93, 1, reach).oneMinus()));
}

const MARKS = { planeShadow, aimingMark, bubble, corona, propellerBlur };
export type MarkName = keyof typeof MARKS;
export const MARK_NAMES = Object.keys(MARKS) as MarkName[];

/** `kind` is a place in `MARK_NAMES`. */
export function markColour(kind: FloatNode, strength: FloatNode): Vec4Node {
  const chosen = Object.values(MARKS)
    .map((mark, index): Vec4Node => mark().mul(step(kind.sub(index).abs(), 0.5)))
    .reduce((sum, colour) => sum.add(colour));
  return vec4(chosen.rgb, chosen.a.mul(strength));
}

/** With `inFront` at 1, the mark is drawn at a depth just beyond the camera's near plane. */
export function markVertex(inFront: FloatNode): Vec4Node {
  const clip = cameraProjectionMatrix.mul(modelViewMatrix.mul(vec4(positionGeometry, 1))).toVar();
  return vec4(clip.xy, clip.z.mul(inFront.oneMinus()), clip.w);
}
