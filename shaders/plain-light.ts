// Low quality's lighting for broad, matt surfaces. Their faces are flat, so light and fog that are worked out at the corners
// look almost the same as `LitMaterial`'s, and a pixel is left with its pattern and its shadow.
import { diffuseColor, Fn, float, mix, smoothstep, vec3, vec4 } from 'three/tsl';
import type { NodeBuilder } from 'three/webgpu';
import { byDetail } from './detail.ts';
import { eyeRay } from './eye.ts';
import { hazeAlong } from './haze.ts';
import { highlight, type LightContext, type LitMaterial, meshNormal, REFLECTANCE } from './lit-material.ts';
import { sunShare } from './shadow.ts';
import { ambientLight } from './sky-light.ts';
import { type FillLight, GLASS, type Surface } from './surface.ts';
import type { FinishNodes, FloatNode, Vec3Node, Vec4Node } from './types.ts';

export interface SceneryLight extends FillLight {
  /** How far the shadow map has given way to `guess`, an estimate of the sun's share. */
  readonly beyond: FloatNode;
  readonly guess: FloatNode;
}

/** What a rough surface mirrors of the sky, whatever its colour. */
const SHEEN = vec3(0.008, 0.011, 0.014);

/** A sharper highlight would fall between the corners of a broad face, or of a fine one. */
const MIN_ROUGHNESS = { broad: 0.4, fine: 0.25 };

/** `surface.bump.y` is the share by which the pattern's relief brightens the sunlight. */
export function plainLight(
  surface: Surface,
  finish: FinishNodes,
  light: SceneryLight,
  normal: Vec3Node = meshNormal,
): Vec4Node {
  return Fn((builder: NodeBuilder) => {
    const { sky, shadow } = builder.context as unknown as LightContext;
    const ray = eyeRay.normalize();
    const toSun = normal.dot(sky.sunDirection).max(0);
    const toEye = normal.dot(ray).negate().saturate();
    const toHalfway = normal.dot(sky.sunDirection.sub(ray).normalize()).saturate();
    const shine = highlight(finish.roughness.max(MIN_ROUGHNESS.broad), toHalfway, toSun, toEye);
    const facing = mix(shine.mul(2 * REFLECTANCE).add(1 - REFLECTANCE), shine, finish.metalness).mul(toSun);
    const ambient = ambientLight(sky, normal).mul(1 - REFLECTANCE);
    const shade = finish.colour.mul(ambient.add(light.bounce).add(finish.emission)).toVarying();
    const sun = finish.colour.mul(sky.sunlight).mul(facing).toVarying();
    const haze = hazeAlong(sky, eyeRay).toVarying();
    const rim = toEye.oneMinus().pow4().mul(0.6).add(0.025);
    const terms = vec4(light.beyond, finish.normal, rim, ray.y).toVarying();

    const reaching = mix(sunShare(shadow, normal, terms.x.lessThan(1), true), light.guess, terms.x);
    const relief = surface.bump.y.mul(terms.y).add(1);
    const colour = surface.colour.toVar();
    const lit = colour.mul(shade.add(sun.mul(reaching.mul(relief)))).toVar();
    if (surface.glint) lit.addAssign(sun.mul(reaching.mul(surface.glint)));
    if (surface.gloss) {
      // An upright pane mirrors the sky at the height at which it is seen, and the darker street below the horizon.
      const mirrored = mix(shade.mul(0.6), haze.rgb, smoothstep(-0.2, 0.15, terms.w));
      const glass = mix(mix(lit, colour.mul(mirrored), float(GLASS.metalness)), mirrored, terms.z);
      lit.assign(mix(lit, glass, surface.gloss));
    }
    const shown = lit
      .add(light.veil)
      .add(SHEEN.mul(shade.g.mul(2)))
      .add(surface.emissive ?? 0);
    return vec4(mix(shown, haze.rgb, haze.a), 1);
  })();
}

/** On low quality, moves all of a material's work to its vertices. It suits small, fine models that receive no shadow. */
export function lightByVertex(material: LitMaterial): void {
  const { roughnessNode } = material;
  material.roughnessNode = byDetail(
    () => roughnessNode,
    () => roughnessNode.max(MIN_ROUGHNESS.fine),
  );
  const shown = Fn((builder: NodeBuilder) => {
    const haze = hazeAlong((builder.context as unknown as LightContext).sky, eyeRay);
    diffuseColor.assign(vec4(material.colorNode as Vec3Node, 1));
    return mix(material.setupLighting(builder), haze.rgb, haze.a);
  })();
  material.plainNode = vec4(shown.toVarying(), 1);
}
