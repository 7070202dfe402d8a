// Tiling noise, baked once into a texture, since a fetch is far cheaper than computing it for each pixel.
import {
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  LinearMipmapNearestFilter,
  MathUtils,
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

/** Gradient noise from about -1 to 1 that repeats after `cells` cells, which span `NOISE_SIZE` texels. */
export function octave(cells: number, salt: number): (x: number, y: number) => number {
  const angles = Array.from(
    { length: cells * cells },
    (_, cell) => scramble(cell, cells, salt) * 2 * Math.PI,
  );
  const [east, north] = [angles.map(Math.cos), angles.map(Math.sin)];
  const slope = (column: number, row: number, x: number, y: number): number => {
    const cell = (row % cells) * cells + (column % cells);
    return east[cell]! * (x - column) + north[cell]! * (y - row);
  };
  return (texelX, texelY) => {
    const [x, y] = [(texelX * cells) / NOISE_SIZE, (texelY * cells) / NOISE_SIZE];
    const [column, row] = [Math.floor(x), Math.floor(y)];
    const across = MathUtils.smootherstep(x - column, 0, 1);
    const near = MathUtils.lerp(slope(column, row, x, y), slope(column + 1, row, x, y), across);
    const far = MathUtils.lerp(slope(column, row + 1, x, y), slope(column + 1, row + 1, x, y), across);
    return 1.5 * MathUtils.lerp(near, far, MathUtils.smootherstep(y - row, 0, 1));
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
