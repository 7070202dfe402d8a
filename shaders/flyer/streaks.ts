import { positionGeometry, smoothstep, vec3, vec4 } from 'three/tsl';
import type { FloatNode, Vec3Node, Vec4Node } from '#shaders/types.ts';

interface StreakNodes {
  /** The streak's place in the stream, from 0 to 1. */
  readonly phase: FloatNode;
  /** How many times the stream has run through. */
  readonly flow: FloatNode;
  /** The stream's length along z, and a streak's. */
  readonly span: FloatNode;
  readonly length: FloatNode;
  readonly strength: FloatNode;
}

/** Slivers of air that run toward +z and start again. Each is modelled from z = -0.5 to 0.5. */
export function streakPosition({ phase, flow, span, length }: StreakNodes): Vec3Node {
  const along = phase.add(flow).fract().sub(0.5).mul(span);
  return vec3(positionGeometry.xy, along.add(positionGeometry.z.mul(length)));
}

export function streakColour({ phase, flow, strength }: StreakNodes): Vec4Node {
  const fromEnds = smoothstep(0.2, 0.5, phase.add(flow).fract().sub(0.5).abs()).oneMinus();
  return vec4(1, 1, 1, fromEnds.mul(strength).toVarying());
}
