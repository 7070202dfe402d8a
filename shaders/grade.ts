import { luminance, mix, renderOutput, smoothstep, uv, vec3, vec4 } from 'three/tsl';
import { NoColorSpace } from 'three/webgpu';
import type { FloatNode, Vec3Node, Vec4Node } from './types.ts';

interface GradeNodes {
  readonly saturation: FloatNode;
  readonly vignette: FloatNode;
  readonly flashColour: Vec3Node;
  readonly flash: FloatNode;
}

/** The sRGB curve from 0 to 1, to within a tenth of an 8-bit step. Two square roots cost less than its power. */
function toSRGB(linear: Vec3Node): Vec3Node {
  const root = linear.sqrt().toVar();
  const curve = root.mul(0.83373).add(root.sqrt().mul(0.29812)).sub(linear.mul(0.05531)).sub(0.07691);
  return curve.max(linear.mul(12.92).min(0.04045));
}

/** Grades, tone maps and encodes a colour for the screen. A flash is strongest at the edges, so that play stays visible. */
export function grade(colour: Vec3Node, nodes: GradeNodes): Vec4Node {
  const rim = smoothstep(0.3, 0.85, uv().distance(0.5));
  const saturated = mix(vec3(luminance(colour)), colour, nodes.saturation).max(0);
  const framed = saturated.mul(rim.mul(nodes.vignette).oneMinus());
  const flashed = mix(framed, nodes.flashColour, nodes.flash.mul(rim.mul(0.6).add(0.4)));
  const mapped = Object.assign(renderOutput(vec4(flashed, 1), null, NoColorSpace), {
    premultipliedAlpha: false,
  });
  return vec4(toSRGB(mapped.rgb.saturate()), 1);
}
