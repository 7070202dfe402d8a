// All that is unlit and seen through: the marks and trails about a plane, the halos of lamps, sprites and ghosts.
// Each is a colour from its vertices times a shape on its UVs. They share one shader, as each is short and a shader
// costs time to load.
import {
  attribute,
  cameraFar,
  cameraProjectionMatrix,
  Fn,
  float,
  If,
  luminance,
  mix,
  modelViewMatrix,
  normalGeometry,
  positionGeometry,
  smoothstep,
  step,
  uv,
  vec2,
  vec3,
  vec4,
} from 'three/tsl';
import { spriteCentre, spriteCorner, spriteCover, spritePaint } from '#shaders/particle.ts';
import { RIBBON_CORE, ribbonEdge } from '#shaders/ribbon.ts';
import type { FloatNode, Vec2Node, Vec3Node, Vec4Node } from '#shaders/types.ts';

export const MARK_NAMES = [
  'planeShadow',
  'aimingMark',
  'corona',
  'propellerBlur',
  'halo',
  'ribbon',
  'sprite',
  'bubble',
  'ghost',
] as const;
export type MarkName = (typeof MARK_NAMES)[number];

/** Metres from the camera at which a ghost has faded away. */
export const GHOST_SEEN_TO = 260;

export interface MarkNodes {
  /** A place in `MARK_NAMES`. */
  readonly kind: FloatNode;
  readonly strength: FloatNode;
  /** At 1, the mark is drawn at a depth just beyond the camera's near plane. */
  readonly inFront: FloatNode;
  /** Metres that a vertex is spread on the screen, along its UV. With 0 it stays as it was laid. */
  readonly spread: FloatNode;
  /** A ribbon narrows by this share, the vertex's own part of `strength`. */
  readonly fade: FloatNode;
  /** A ghost's or a ribbon's colour, and from 0 to 1 how solid a ghost is. */
  readonly tint: Vec3Node;
  readonly body: FloatNode;
}

function oval(at: Vec2Node, z: number, across: number, along: number): FloatNode {
  return smoothstep(0.8, 1.1, at.sub(vec2(0, z)).div(vec2(across, along)).length()).oneMinus();
}

/** A plane's shadow, on a quad measured in the plane's metres. */
function planeShadow(at: Vec2Node): Vec4Node {
  const cover = oval(at, -0.2, 2.05, 0.65)
    .max(oval(at, 0, 0.62, 1.8))
    .max(oval(at, 1.5, 1, 0.36));
  return vec4(0.01, 0.015, 0.05, cover);
}

/** A dot within a broken circle, on a quad from -1 to 1. A dark edge keeps it clear against any sky. */
function aimingMark(at: Vec2Node, reach: FloatNode): Vec4Node {
  const gaps = at.x.abs().min(at.y.abs()).negate().add(0.26);
  const outside = reach.sub(0.72).abs().sub(0.07).max(gaps).min(reach.sub(0.13)).toVar();
  const white = smoothstep(-0.03, 0.04, outside).oneMinus();
  return vec4(vec3(white.mul(1.1)), smoothstep(0.04, 0.16, outside).oneMinus());
}

/** The glow round the ring to fly through next, on a quad measured in the ring's radii. */
function corona(_: Vec2Node, reach: FloatNode): Vec4Node {
  const outer = smoothstep(1.15, 1.7, reach).oneMinus().pow2().mul(step(1.1, reach));
  const film = reach.pow4().mul(0.3).mul(step(reach, 1.1));
  return vec4(1.5, 1.05, 0.12, outer.add(film));
}

/** The blur of a propeller, on a disc of radius 1. */
function propellerBlur(_: Vec2Node, reach: FloatNode): Vec4Node {
  const tips = smoothstep(0.78, 0.84, reach).mul(0.2).add(0.12);
  return vec4(1, 0.96, 0.86, tips.mul(smoothstep(0.93, 1, reach).oneMinus()));
}

/** The glow round a lamp, which needs no bloom, on a quad from -1 to 1. */
function halo(_: Vec2Node, reach: FloatNode): Vec4Node {
  const core = reach.oneMinus().saturate().toVar();
  return vec4(1, 1, 1, core.pow2().mul(core.pow4().mul(2).add(0.6)));
}

/** An unbroken ribbon, whose sides are at -1 and 1. */
function ribbon(at: Vec2Node): Vec4Node {
  return vec4(1, 1, 1, smoothstep(RIBBON_CORE.unbroken, 1, at.x.pow2()).oneMinus());
}

function sprite(): Vec4Node {
  return vec4(1, 1, 1, spriteCover);
}

const SHAPES = { planeShadow, aimingMark, corona, propellerBlur, halo, ribbon, sprite };

function when(kind: FloatNode, name: string, then: () => void): void {
  If(kind.equal(MARK_NAMES.indexOf(name as MarkName)), then);
}

/** Whatever is not a sprite is a single copy, at the origin. */
const centre = modelViewMatrix.mul(vec4(positionGeometry.add(spriteCentre), 1)).xyz.toVar();

/** What is spread is drawn a little nearer too, so that a lamp's halo clears its wall. */
export function markVertex({ kind, spread, fade, inFront }: MarkNodes): Vec4Node {
  const nearer = centre.sub(centre.normalize().mul(spread.mul(0.6)));
  const edge = ribbonEdge({ along: normalGeometry, side: uv().x, strength: fade, width: spread }, centre);
  const place = Fn(() => {
    const chosen = nearer
      .add(vec3(uv().mul(spread), 0))
      .add(spriteCorner)
      .toVar();
    when(kind, 'ribbon', () => {
      chosen.assign(edge);
    });
    return chosen;
  })();
  const clip = cameraProjectionMatrix.mul(vec4(place, 1)).toVar();
  return vec4(clip.xy, clip.z.mul(inFront.oneMinus()), clip.w);
}

function vertexColour({ kind, strength, tint, body }: MarkNodes): Vec4Node {
  return Fn(() => {
    const colour = vec4(attribute<'vec3'>('color'), 1).toVar();
    const depth = centre.length().toVar();
    const normal = modelViewMatrix.mul(vec4(normalGeometry, 0)).xyz.normalize().toVar();
    const rim = normal.z.abs().oneMinus().toVar();
    when(kind, 'halo', () => {
      const near = smoothstep(0.45, 0.95, depth.div(cameraFar)).oneMinus();
      colour.a.assign(near.mul(smoothstep(3, 14, depth)));
    });
    when(kind, 'ribbon', () => {
      colour.rgb.assign(tint);
    });
    when(kind, 'sprite', () => {
      colour.assign(spritePaint);
    });
    // A soap bubble is clear in the middle, and bright at the rim.
    when(kind, 'bubble', () => {
      colour.assign(mix(vec4(0.1, 0.8, 1.5, 0.02), vec4(1, 1.4, 1.5, 0.92), rim.pow3()));
    });
    when(kind, 'ghost', () => {
      const tone = luminance(colour.rgb).mul(0.5).add(rim.mul(0.6));
      const shade = mix(1, normal.y.mul(0.3).add(0.65), body);
      const clear = smoothstep(6, 13, depth).mul(smoothstep(150, GHOST_SEEN_TO, depth).oneMinus());
      const opacity = mix(rim.mul(0.4).add(0.35), 0.85, body).mul(clear);
      colour.assign(vec4(mix(tint, vec3(1), tone.mul(mix(1, 0.3, body))).mul(shade), opacity));
    });
    return vec4(colour.rgb, colour.a.mul(strength));
  })().toVarying();
}

/** Its alpha is premultiplied, so that a halo can add its light with the same blending. */
export function markColour(nodes: MarkNodes): Vec4Node {
  return Fn(() => {
    const colour = vertexColour(nodes).toVar();
    const at = uv().toVar();
    const reach = at.length().toVar();
    for (const [name, shape] of Object.entries(SHAPES))
      when(nodes.kind, name, () => {
        colour.mulAssign(shape(at, reach));
      });
    const covers = float(nodes.kind.notEqual(MARK_NAMES.indexOf('halo')));
    return vec4(colour.rgb.mul(colour.a), colour.a.mul(covers));
  })();
}
