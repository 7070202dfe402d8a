import { normalView, positionGeometry, smoothstep, step, vec2, vec4 } from 'three/tsl';
import type { FloatNode, Vec2Node, Vec4Node } from '#shaders/types.ts';

function oval(at: Vec2Node, z: number, across: number, along: number): FloatNode {
  return smoothstep(0.8, 1.1, at.sub(vec2(0, z)).div(vec2(across, along)).length()).oneMinus();
}

/** A plane's shadow, on a level quad measured in the plane's metres. */
export function planeShadow(strength: FloatNode): Vec4Node {
  const at = positionGeometry.xz;
  const cover = oval(at, -0.2, 2.05, 0.65)
    .max(oval(at, 0, 0.62, 1.8))
    .max(oval(at, 1.5, 1, 0.36));
  return vec4(0.01, 0.015, 0.05, cover.mul(strength));
}

/** A dot within a broken circle, on a quad from -1 to 1. A dark edge keeps it clear against any sky. */
export function aimingMark(strength: FloatNode): Vec4Node {
  const at = positionGeometry.xy;
  const reach = at.length().toVar();
  const gaps = at.x.abs().min(at.y.abs()).negate().add(0.26);
  const outside = reach.sub(0.72).abs().sub(0.07).max(gaps).min(reach.sub(0.13)).toVar();
  const white = smoothstep(-0.03, 0.04, outside).oneMinus();
  return vec4(
    white.mul(1.1),
    white.mul(1.1),
    white.mul(1.1),
    smoothstep(0.04, 0.16, outside).oneMinus().mul(strength),
  );
}

/** A soap bubble: clear in the middle, and bright at the rim. */
export function bubble(strength: FloatNode): Vec4Node {
  const rim = normalView.z.abs().oneMinus().pow3().toVar();
  return vec4(rim.mul(0.9).add(0.1), rim.mul(0.6).add(0.8), 1.5, rim.mul(0.9).add(0.02).mul(strength));
}

/** The glow round the ring to fly through next, on a quad measured in the ring's radii. */
export function corona(strength: FloatNode): Vec4Node {
  const reach = positionGeometry.xy.length().toVar();
  const outer = smoothstep(1.15, 1.7, reach).oneMinus().pow2().mul(step(1.1, reach));
  const film = reach.pow4().mul(0.3).mul(step(reach, 1.1));
  return vec4(1.5, 1.05, 0.12, outer.add(film).mul(strength));
}
