// The shape and colour of a journey's land, by distance and by how far it lies beyond the valley floor.

import { ImprovedNoise } from 'three/addons/math/ImprovedNoise.js';
import { Color, MathUtils } from 'three/webgpu';
import { clamp, lerp } from '#sim/core/scalar.ts';
import type { JourneyLook } from './journey-look.ts';

const perlin = new ImprovedNoise();
const next = new Color();
const { smoothstep } = MathUtils;

/** Hills reach their full height this many metres beyond their foot. */
const RISE = 150;
const TERRACES = 3;

/** Smooth noise from 0 to 1, whose features are about `size` metres apart. Each `layer` is another noise. */
export function landNoise(along: number, across: number, size: number, layer: number): number {
  return clamp(0.5 + 0.85 * perlin.noise(along / size, across / size, layer + 0.37), 0, 1);
}

/** A colour from a list, at a share of the way through it. */
export function rampColour(out: Color, colours: readonly number[], share: number): Color {
  const at = clamp(share, 0, 1) * (colours.length - 1);
  const first = Math.floor(at);
  const blend = smoothstep(at - first, 0.25, 0.75);
  return out.setHex(colours[first]!).lerp(next.setHex(colours[first + 1] ?? colours[first]!), blend);
}

/** From 0 to 1: the share of its world's greatest height that a hill has. `across` is signed, and 0 at the foot. */
export function hillShare(
  { land, isSea }: JourneyLook,
  along: number,
  across: number,
  layer: number,
): number {
  const out = Math.abs(across);
  const rise = smoothstep(out, 0, RISE);
  const broad = landNoise(along, across, 170, layer);
  const fine = landNoise(along, across, 55, layer + 1);
  if (isSea) return smoothstep(out, 0, 50) * smoothstep(0.8 * broad + 0.2 * fine, 0.5, 0.9);
  switch (land.hills.shape) {
    case 'rolling':
      return rise * (0.15 + 0.7 * broad + 0.15 * fine);
    case 'jagged':
      return Math.min(1, out / RISE) * (0.15 + 0.62 * (1 - Math.abs(2 * broad - 1)) ** 2 + 0.23 * fine);
    case 'terraced': {
      const level = TERRACES * rise * lerp(0.1, 1, smoothstep(0.75 * broad + 0.25 * fine, 0.2, 0.75));
      return (Math.floor(level) + smoothstep(level % 1, 0.55, 0.9)) / TERRACES;
    }
    case 'billowing':
      return smoothstep(out, 0, RISE / 2) * (0.6 * broad * broad + 0.4 * Math.abs(2 * fine - 1) ** 0.7);
  }
}
