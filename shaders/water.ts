// Golf's lakes and pools, and the foam at their shores.
import { float, mix, smoothstep, vec2, vec3, vec4 } from 'three/tsl';
import type { TextureNode } from 'three/webgpu';
import { eyeRay } from './eye.ts';
import { LitMaterial } from './lit-material.ts';
import { noise } from './noise.ts';
import { type SkyNodes, skyGradient } from './sky.ts';
import type { FinishNodes, FloatNode, Vec2Node, Vec3Node, Vec4Node } from './types.ts';

interface WaterNodes {
  readonly sky: SkyNodes;
  readonly finish: FinishNodes;
  readonly colour: Vec3Node;
  /** A place on the surface, in units of about ten ripples. */
  readonly at: Vec2Node;
  /** From 0 to 1. */
  readonly reflections: FloatNode;
  /** A `reflector()` of the scene. Without one, the water mirrors only the sky. */
  readonly mirror?: TextureNode;
}

/** Streaks of the aurora's colours, for water that cannot afford to mirror the real one. */
function auroraSheen(sky: SkyNodes, ray: Vec3Node, ripple: FloatNode): Vec3Node {
  const along = ray.x.mul(7).add(ray.z.mul(4)).add(ripple.mul(1.5)).add(sky.seconds.mul(0.1)).toVar();
  const curtains = along.sin().add(along.mul(2.7).sin().mul(0.4)).mul(0.4).add(0.45).saturate();
  const down = ray.y.abs().add(ripple.mul(0.1)).toVar();
  const colour = mix(vec3(0.05, 1, 0.55), vec3(0.9, 0.2, 0.9), smoothstep(0.14, 0.34, down));
  return colour
    .mul(curtains)
    .mul(smoothstep(0.02, 0.14, down))
    .mul(sky.aurora);
}

/** Two sets of ripples that cross, bright where their crests meet. */
export function waterMaterial(nodes: WaterNodes): LitMaterial {
  const { sky, finish, at, mirror } = nodes;
  const one = noise(at.mul(0.5).add(sky.seconds.mul(vec2(0.012, 0.007))))
    .sub(0.5)
    .toVar();
  const other = noise(at.yx.mul(0.37).sub(sky.seconds.mul(vec2(0.011, 0.004))))
    .sub(0.5)
    .toVar();
  const slope = vec2(one.y.add(other.z.mul(0.6)), other.y.add(one.z.mul(0.6)))
    .mul(finish.normal)
    .toVar();
  const ray = eyeRay.normalize().toVar();
  const grazing = ray.y.abs().oneMinus().pow4().toVar();
  // Far water is calmed, or its ripples would read as blotches.
  const tilt = slope.mul(mix(0.22, 0.035, grazing.sqrt())).toVar();
  const normal = vec3(tilt.x, 1, tilt.y).normalize().toVar();
  const mirrored = grazing
    .mul(mirror ? 0.62 : 0.45)
    .add(mirror ? 0.14 : 0.04)
    .mul(nodes.reflections)
    .toVar();
  const seen = mirror
    ? mirror.sample((mirror.uvNode as Vec2Node).add(slope.mul(0.014))).rgb
    : skyGradient(sky, ray.reflect(normal).add(vec3(0, 0.2, 0))).add(auroraSheen(sky, ray, slope.x));
  const crest = smoothstep(0, 0.09, one.z.add(other.z).add(one.y.mul(0.5)).abs()).oneMinus();
  const lit = crest.mul(smoothstep(-0.05, 0.3, other.x.add(one.y))).mul(0.24);
  const depths = nodes.colour.mul(finish.colour).mul(one.x.add(other.x).mul(0.22).add(1));
  const colour = mix(depths, vec3(0.8, 0.95, 1), lit).toVar();
  // Its own reflection is mostly turned down, as it would pale the one worked out here.
  const material = new LitMaterial();
  material.specularNode = float(0.25);
  material.colorNode = colour.mul(mirrored.oneMinus());
  material.smoothNormalNode = vec3(0, 1, 0);
  material.bumpNode = vec3(tilt.x, 0, tilt.y);
  material.roughnessNode = finish.roughness;
  material.metalnessNode = finish.metalness;
  material.emissiveNode = seen.mul(mirrored).add(colour.mul(finish.emission));
  return material;
}

/** Unlit colour and opacity, to lay over water. `offshore` runs from 0 at the waterline to 1 where the shallows end. */
export function shoreFoam(shallows: Vec3Node, offshore: FloatNode, at: Vec2Node, sky: SkyNodes): Vec4Node {
  const wobble = noise(at.mul(0.22).add(sky.seconds.mul(0.008))).toVar();
  const out = offshore.add(wobble.y.sub(0.5).mul(0.16)).add(wobble.z.sub(0.5).mul(0.06)).toVar();
  const lap = sky.seconds.mul(1.1).add(wobble.x.mul(6)).sin().mul(0.03).add(0.15).toVar();
  const hem = smoothstep(lap, lap.add(0.025), out).oneMinus();
  const rings = out.mul(3.4).add(sky.seconds.mul(0.16)).fract().sub(0.5).abs();
  const lines = smoothstep(0.02, 0.07, rings)
    .oneMinus()
    .mul(smoothstep(0.3, 0.5, wobble.x.sub(out.mul(0.25))));
  const fade = offshore.oneMinus().toVar();
  const white = hem.max(lines.mul(fade)).toVar();
  const light = sky.cloudLight.mul(0.8).add(sky.sunColour.mul(0.15));
  return vec4(mix(shallows, vec3(1), white).mul(light), mix(fade.pow2().mul(0.75), 0.92, white));
}
