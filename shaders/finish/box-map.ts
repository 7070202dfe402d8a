// Lays an image on a model that has no UVs for it, by projecting it along the model's axis that each face is nearest to.
import { float, mix, step, vec2, vec3 } from 'three/tsl';
import type { TextureNode } from 'three/webgpu';
import { eyeRay } from '#shaders/eye.ts';
import type { Vec2Node, Vec3Node, Vec4Node } from '#shaders/types.ts';

export interface BoxMap {
  /** From the image's top left, in widths and heights. */
  readonly at: Vec2Node;
  /** The way that the image's rows run, in the world's axes. */
  readonly right: Vec3Node;
  read(map: TextureNode): Vec4Node;
  /** What a texel of a normal map adds to the normal, in the world's axes. */
  bump(texel: Vec3Node): Vec3Node;
}

/** A face at exactly 45 degrees would flicker between two axes, so each is favoured a little over the next. */
const FAVOUR = vec3(1, 1.09, 1.04);

function unit(vector: Vec3Node): Vec3Node {
  return vector.div(vector.length().max(1e-30));
}

/** `position` is in the model's frame, and `normal` in the world's. */
export function boxMap(position: Vec3Node, normal: Vec3Node, repeats: Vec2Node): BoxMap {
  const [alongX, alongY] = [position.dFdx().toVar(), position.dFdy().toVar()];
  const face = unit(alongX).cross(unit(alongY)).toVar();
  const lean = face.abs().mul(FAVOUR).toVar();
  const level = step(lean.x.max(lean.z), lean.y).toVar();
  const sideways = step(lean.z, lean.x).mul(level.oneMinus()).toVar();
  const wall = mix(vec3(face.z.sign(), 0, 0), vec3(0, 0, face.x.sign().negate()), sideways);
  const across = mix(wall, vec3(1, 0, 0), level).toVar();
  const down = mix(vec3(0, -1, 0), vec3(0, 0, 1), level).toVar();
  const project = (vector: Vec3Node): Vec2Node =>
    vec2(vector.dot(across), vector.dot(down)).mul(repeats).toVar();
  const [at, stepX, stepY] = [project(position), project(alongX), project(alongY)];

  // The model may be turned any way, so the image's axes in the world come from how both change across the screen.
  const [worldX, worldY] = [eyeRay.dFdx().toVar(), eyeRay.dFdy().toVar()];
  const handed = stepX.x.mul(stepY.y).sub(stepX.y.mul(stepY.x)).sign().toVar();
  const tangent = (vector: Vec3Node): Vec3Node =>
    unit(vector.sub(normal.mul(vector.dot(normal))))
      .mul(handed)
      .toVar();
  const right = tangent(worldX.mul(stepY.y).sub(worldY.mul(stepX.y)));
  const up = tangent(worldX.mul(stepY.x).sub(worldY.mul(stepX.x)));
  // On a sliver of a triangle these can be enormous, and a software renderer's filter would then never finish.
  const within = at.fract().saturate().toVar();
  const [spreadX, spreadY] = [stepX.clamp(-0.5, 0.5).toVar(), stepY.clamp(-0.5, 0.5).toVar()];
  return {
    at,
    right,
    read: (map) => map.sample(within).grad(spreadX, spreadY).toVar(),
    bump(texel) {
      const tilt = texel
        .mul(255 / 127)
        .sub(128 / 127)
        .toVar();
      return right
        .mul(tilt.x)
        .add(up.mul(tilt.y))
        .div(tilt.z.max(float(0.2)));
    },
  };
}
