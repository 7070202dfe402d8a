// Sprites: quads that face the camera. Each is a copy of one quad, whose corners lie at its centre and differ by UV.
import { attribute, mix, rotate, smoothstep, uv, vec2, vec3, vec4 } from 'three/tsl';
import type { FloatNode, Vec3Node, Vec4Node } from './types.ts';

/** x, y, z and width. */
const place = attribute<'vec4'>('copyPosition');
/** Turn, height over width, squareness and softness. */
const shape = attribute<'vec4'>('copyRotation');
/** Colour and opacity. */
const paint = attribute<'vec4'>('copyTint');

export const spriteCentre: Vec3Node = place.xyz;

/** From the centre to this corner, in the camera's axes. */
export const spriteCorner: Vec3Node = vec3(
  rotate(uv().mul(vec2(1, shape.y)), shape.x).mul(place.w.mul(0.5)),
  0,
);

/** A corner's colour and opacity. The top is a little lighter, so that a sprite reads as a solid. */
export const spritePaint: Vec4Node = vec4(paint.rgb.mul(uv().y.mul(0.14).add(0.95)), paint.a);

const outline = shape.zw.toVarying();

/** How much of a pixel is covered by a disc, a square or a soft puff. */
export const spriteCover: FloatNode = smoothstep(
  outline.y.oneMinus(),
  1,
  mix(uv().length(), uv().x.abs().max(uv().y.abs()), outline.x),
).oneMinus();
