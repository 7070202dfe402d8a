// The sky's gradient, clouds, stars and aurora.
import {
  Fn,
  float,
  hash,
  If,
  interleavedGradientNoise,
  mix,
  screenCoordinate,
  smoothstep,
  vec2,
  vec3,
} from 'three/tsl';
import { byDetail } from './detail.ts';
import { broadNoise } from './noise.ts';
import type { FloatNode, Vec2Node, Vec3Node } from './types.ts';

export interface SkyNodes {
  readonly zenith: Vec3Node;
  readonly horizon: Vec3Node;
  /** The light that comes back from the land or sea. */
  readonly ground: Vec3Node;
  /** The sky's mean light, which fills the shadows. */
  readonly fill: Vec3Node;
  /** Toward the sun, or the moon by night. */
  readonly sunDirection: Vec3Node;
  /** The colour of its disc. */
  readonly sunColour: Vec3Node;
  /** The light that a white surface gives back when it faces the sun. */
  readonly sunlight: Vec3Node;
  /** The haze around the sun. */
  readonly glow: Vec3Node;
  readonly cloudLight: Vec3Node;
  readonly cloudShade: Vec3Node;
  readonly cloudCover: FloatNode;
  /** The cosine and the sine of the angle by which the clouds are turned, clockwise. */
  readonly cloudTurn: Vec2Node;
  readonly stars: FloatNode;
  readonly aurora: FloatNode;
  /** The metres at which fog begins, and at which it hides all. */
  readonly fogNear: FloatNode;
  readonly fogFar: FloatNode;
  readonly seconds: FloatNode;
}

/** The bare sky, and so the colour that distance fades into. Below the horizon it stays the horizon's. */
export function skyGradient(sky: SkyNodes, direction: Vec3Node): Vec3Node {
  const low = direction.y.saturate().oneMinus().toVar();
  const haze = low.pow4().mul(low.pow2()).mul(0.75).add(low.pow2().mul(0.25)).toVar();
  const sunward = direction.dot(sky.sunDirection).mul(0.5).add(0.5).pow4().pow2();
  return mix(sky.zenith, sky.horizon, haze).add(sky.glow.mul(sunward).mul(haze.mul(0.75).add(0.25)));
}

/** Paints drifting clouds over `behind`. A second look, toward the sun, tells their lit side from their shaded. */
function withClouds(sky: SkyNodes, direction: Vec3Node, behind: Vec3Node): Vec3Node {
  const height = direction.y.max(0).toVar();
  const turned = ({ x, z }: Vec3Node): Vec2Node =>
    vec2(x, z).mul(sky.cloudTurn.x).add(vec2(z, x.negate()).mul(sky.cloudTurn.y));
  const at = turned(direction)
    .div(height.add(0.22))
    .mul(0.2)
    .add(vec2(0.002, 0.0007).mul(sky.seconds))
    .toVar();
  const puffs = broadNoise(at.mul(2.7).sub(sky.seconds.mul(0.002)))
    .x.sub(0.5)
    .mul(0.3)
    .toVar();
  const density = broadNoise(at).x.add(puffs).toVar();
  const sunward = broadNoise(at.add(turned(sky.sunDirection).mul(0.018))).x.add(puffs.mul(0.5));
  const edge = float(0.76).sub(sky.cloudCover.mul(0.42)).toVar();
  const thickness = density.sub(edge).toVar();
  const light = density.sub(sunward).mul(4).add(0.9).sub(thickness.mul(2.4)).saturate();
  const cover = smoothstep(0, 0.075, thickness).mul(smoothstep(0.01, 0.09, height));
  return mix(behind, mix(sky.cloudShade, sky.cloudLight, light), cover.mul(0.95));
}

function stars(sky: SkyNodes, direction: Vec3Node): Vec3Node {
  const at = direction.mul(110).toVar();
  const luck = hash(
    at
      .floor()
      .add(128)
      .dot(vec3(1, 257, 66049)),
  ).toVar();
  const spot = smoothstep(0.05, 0.36, at.fract().sub(0.5).length()).oneMinus();
  const twinkle = luck.mul(900).add(sky.seconds.mul(1.7)).sin().mul(0.25).add(0.75);
  const size = smoothstep(0.972, 1, luck).pow2();
  return vec3(2.2, 2.4, 2.8).mul(
    spot
      .mul(size)
      .mul(twinkle)
      .mul(smoothstep(0.02, 0.25, direction.y)),
  );
}

/** Curtains: a hem that wanders around the compass, with rays that rise from it and fade. */
function aurora(sky: SkyNodes, direction: Vec3Node): Vec3Node {
  const compass = direction.xz.normalize().toVar();
  const curtain = (hem: number, shift: number): Vec3Node => {
    const drift = sky.seconds.mul(0.004).add(shift);
    const wander = broadNoise(compass.mul(0.13).add(drift)).toVar();
    const above = direction.y.sub(wander.y.mul(0.2).add(hem)).toVar();
    const rays = broadNoise(compass.mul(0.55).add(above.mul(0.03)).sub(drift.mul(1.5)))
      .z.mul(0.9)
      .add(0.3);
    const body = smoothstep(-0.02, 0.012, above).mul(above.max(0).div(rays).mul(-9).exp());
    const colour = mix(vec3(0.08, 1, 0.5), vec3(0.9, 0.12, 0.75), smoothstep(0.02, 0.22, above));
    return colour
      .mul(body)
      .mul(rays)
      .mul(smoothstep(0.3, 0.62, wander.x));
  };
  return curtain(-0.05, 0)
    .add(curtain(0.07, 0.37).mul(0.6))
    .mul(smoothstep(0, 0.035, direction.y));
}

/** Low quality's target keeps blue in steps of up to 3%, which would show as bands in a smooth sky. */
function dither(): FloatNode {
  return byDetail<FloatNode>(
    () => float(1),
    () => interleavedGradientNoise(screenCoordinate).mul(0.024).add(0.988),
  );
}

/** All that is seen overhead, in a direction of unit length. The aurora is half of the shader, so it is optional. */
export function skyColour(sky: SkyNodes, direction: Vec3Node, withAurora: boolean): Vec3Node {
  return Fn(() => {
    const ray = direction.toVar();
    const colour = skyGradient(sky, ray).toVar();
    If(sky.stars.greaterThan(0), () => {
      colour.addAssign(stars(sky, ray).mul(sky.stars));
    });
    if (withAurora) colour.addAssign(aurora(sky, ray).mul(sky.aurora));
    const fromSun = ray.distance(sky.sunDirection).toVar();
    const disc = smoothstep(0.026, 0.031, fromSun).oneMinus().mul(5).add(fromSun.mul(-16).exp().mul(0.7));
    colour.addAssign(sky.sunColour.mul(disc).mul(smoothstep(0, 0.03, ray.y)));
    return withClouds(sky, ray, colour).mul(dither());
  })();
}
