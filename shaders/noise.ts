// Tiling noise, baked once into a texture, since a fetch is far cheaper than computing it for each pixel.
import {
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  LinearMipmapNearestFilter,
  type MinificationTextureFilter,
  RepeatWrapping,
} from 'three/webgpu';
import { byDetail } from './detail.ts';
import { withMipmaps } from './mipmaps.ts';
import { rawTexture } from './raw-texture.ts';
import type { Vec2Node, Vec4Node } from './types.ts';

export const NOISE_SIZE = 256;

/** From 0 to 1, and unrelated from one whole `x` or `y` to the next. */
export function scramble(x: number, y: number, salt: number): number {
  let word = Math.imul(x + 1, 0x2c1b3c6d) ^ Math.imul(y + 1, 0x297a2d39) ^ Math.imul(salt + 1, 0x5851f42d);
  word = Math.imul(word ^ (word >>> 15), 0x2c1b3c6d);
  word = Math.imul(word ^ (word >>> 12), 0x297a2d39);
  return ((word ^ (word >>> 15)) >>> 0) / 2 ** 32;
}

function ease(share: number): number {
  return share * share * share * (share * (share * 6 - 15) + 10);
}

/** Gradient noise from about -1 to 1 that repeats after `cells` cells, which span `NOISE_SIZE` texels. */
export function octave(cells: number, salt: number): (x: number, y: number) => number {
  const angles = Array.from(
    { length: cells * cells },
    (_, cell) => scramble(cell, cells, salt) * 2 * Math.PI,
  );
  const [east, north] = [Float64Array.from(angles, Math.cos), Float64Array.from(angles, Math.sin)];
  // It runs a third of a million times while a game loads, so it makes no calls that it can do without.
  return (texelX, texelY) => {
    const column = Math.floor((texelX * cells) / NOISE_SIZE);
    const row = Math.floor((texelY * cells) / NOISE_SIZE);
    const x = (texelX * cells) / NOISE_SIZE - column;
    const y = (texelY * cells) / NOISE_SIZE - row;
    const left = column % cells;
    const right = (column + 1) % cells;
    const low = (row % cells) * cells;
    const high = ((row + 1) % cells) * cells;
    const across = ease(x);
    const near =
      (east[low + left]! * x + north[low + left]! * y) * (1 - across) +
      (east[low + right]! * (x - 1) + north[low + right]! * y) * across;
    const far =
      (east[high + left]! * x + north[high + left]! * (y - 1)) * (1 - across) +
      (east[high + right]! * (x - 1) + north[high + right]! * (y - 1)) * across;
    return 1.5 * (near + (far - near) * ease(y));
  };
}

function bake(): Uint8Array {
  const [broad, middling, fine, finest] = [octave(4, 0), octave(8, 1), octave(16, 2), octave(32, 3)];
  const other = octave(8, 4);
  const texels = new Uint8ClampedArray(NOISE_SIZE * NOISE_SIZE * 4);
  for (let y = 0, at = 0; y < NOISE_SIZE; y++) {
    for (let x = 0; x < NOISE_SIZE; x++) {
      const detail = finest(x, y);
      const billows = 0.62 * broad(x, y) + 0.33 * middling(x, y) + 0.17 * fine(x, y) + 0.08 * detail;
      texels[at++] = 128 + 127 * billows;
      texels[at++] = 128 + 127 * other(x, y);
      texels[at++] = 128 + 127 * detail;
      texels[at++] = 255 * scramble(x, y, 5);
    }
  }
  return new Uint8Array(texels.buffer);
}

let baked: Uint8Array | undefined;
const textures = new Map<MinificationTextureFilter, DataTexture>();

function read(minFilter: MinificationTextureFilter, at: Vec2Node): Vec4Node {
  baked ??= bake();
  if (!textures.has(minFilter)) {
    const map = new DataTexture(baked, NOISE_SIZE, NOISE_SIZE);
    map.wrapS = map.wrapT = RepeatWrapping;
    map.magFilter = LinearFilter;
    map.minFilter = minFilter;
    if (minFilter !== LinearFilter) withMipmaps(map);
    map.needsUpdate = true;
    textures.set(minFilter, map);
  }
  return rawTexture(textures.get(minFilter)!).sample(at);
}

/**
 * Four noises from 0 to 1 for one texture fetch, repeating every unit of `at`: x billows like cloud, y is smooth
 * with 8 cells, z is smooth with 32, and w is grain. Its mipmaps fade detail to 0.5 in the distance, where
 * computed noise would shimmer. Low quality reads one mipmap, not two.
 */
export function noise(at: Vec2Node): Vec4Node {
  return byDetail(
    () => read(LinearMipmapLinearFilter, at),
    () => read(LinearMipmapNearestFilter, at),
  );
}

/** The same noise for less, where a texel is never smaller than a pixel: it has no mipmaps. */
export function broadNoise(at: Vec2Node): Vec4Node {
  return read(LinearFilter, at);
}
