// Golf's aiming arrow.
import { float, mix, select, smoothstep, vec3, vec4 } from 'three/tsl';
import type { FloatNode, Vec2Node, Vec3Node, Vec4Node } from './types.ts';

interface ArrowNodes {
  /** Metres to the right of the ball, and ahead of it. */
  readonly at: Vec2Node;
  readonly length: FloatNode;

  readonly colour: Vec3Node;
  readonly seconds: FloatNode;
}

const RING = 0.05;
const HEAD = 0.1;

/** A ring about the ball and an arrow from it, with a dark edge that shows on sand and ice too. */
export function aimArrow({ at, length, colour, seconds }: ArrowNodes): Vec4Node {
  const [side, ahead] = [at.x.abs().toVar(), at.y];
  const neck = length.sub(HEAD).toVar();
  const shaft = side
    .sub(ahead.div(length).mul(0.007).add(0.006))
    .max(float(RING).sub(ahead))
    .max(ahead.sub(neck).sub(0.03));
  const head = side
    .mul(0.9)
    .add(ahead.sub(length).mul(0.43))
    .max(neck.sub(ahead).sub(side.mul(0.4)).add(0.015));
  const outside = shaft.min(head).min(at.length().sub(RING).abs().sub(0.003)).toVar();
  const soft = outside.fwidth().mul(0.7).add(1e-5).toVar();
  const body = smoothstep(soft.negate(), soft, outside).oneMinus().toVar();
  const edge = smoothstep(0, soft.add(0.006), outside).oneMinus().mul(0.4);
  const chevrons = smoothstep(0.4, 0.5, ahead.add(side).mul(16).sub(seconds.mul(1.4)).fract())
    .mul(0.2)
    .add(0.85);
  const paint = colour.mul(select(ahead.lessThan(neck), chevrons, 1.05));
  return vec4(mix(vec3(0.01, 0.03, 0.04), paint, body), body.max(edge));
}
