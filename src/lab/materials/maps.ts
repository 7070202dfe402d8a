// A finish's three textures, baked from its pattern or made from the player's images.
import {
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  NoColorSpace,
  RepeatWrapping,
  SRGBColorSpace,
} from 'three/webgpu';
import type { LibraryFinish } from './library.ts';

/** The alpha of a normal map is where the clearcoat lies level, and that of a roughness map is the clearcoat's share. */
export const MAP_SLOTS = ['colour', 'normal', 'roughness'] as const;
export type MapSlot = (typeof MAP_SLOTS)[number];

/** Red, green, blue and alpha, from the top row down. */
export interface Raster<Texels = Uint8Array> {
  readonly width: number;
  readonly height: number;
  readonly texels: Texels;
}

const USUAL_TEXELS = 512;
const ANISOTROPIC_SAMPLES = 8;

export function mapTexture(slot: MapSlot, { texels, width, height }: Raster): DataTexture {
  return Object.assign(new DataTexture(texels, width, height), {
    colorSpace: slot === 'colour' ? SRGBColorSpace : NoColorSpace,
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    magFilter: LinearFilter,
    minFilter: LinearMipmapLinearFilter,
    anisotropy: ANISOTROPIC_SAMPLES,
    generateMipmaps: true,
    needsUpdate: true,
  });
}

/** Writes the normals as OpenGL has them, with green toward the top of the image. */
function writeNormals(heights: Float32Array, size: number, normals: Uint8ClampedArray): void {
  const at = (x: number, y: number): number => heights[((y + size) % size) * size + ((x + size) % size)]!;
  for (let y = 0, to = 0; y < size; y++) {
    for (let x = 0; x < size; x++, to += 4) {
      const right = (size / 2) * (at(x - 1, y) - at(x + 1, y));
      const up = (size / 2) * (at(x, y + 1) - at(x, y - 1));
      const scale = 127 / Math.sqrt(right * right + up * up + 1);
      normals[to] = 128 + scale * right;
      normals[to + 1] = 128 + scale * up;
      normals[to + 2] = 128 + scale;
    }
  }
}

export function bakeMaps({ pattern, texels: size = USUAL_TEXELS }: LibraryFinish): Record<MapSlot, Raster> {
  const texelAt = pattern();
  const blank = (): Uint8ClampedArray => new Uint8ClampedArray(4 * size * size).fill(255);
  const [colours, normals, roughnesses] = [blank(), blank(), blank()];
  const heights = new Float32Array(size * size);
  for (let index = 0; index < size * size; index++) {
    const texel = texelAt(((index % size) + 0.5) / size, (Math.floor(index / size) + 0.5) / size);
    const { colour = 1, height = 0, roughness = 1, clearcoat = 1, level = 1 } = texel;
    for (let channel = 0; channel < 3; channel++) {
      colours[4 * index + channel] = 255 * (typeof colour === 'number' ? colour : colour[channel]!);
      roughnesses[4 * index + channel] = 255 * roughness;
    }
    heights[index] = height;
    normals[4 * index + 3] = 255 * level;
    roughnesses[4 * index + 3] = 255 * clearcoat;
  }
  writeNormals(heights, size, normals);
  const raster = ({ buffer }: Uint8ClampedArray): Raster => ({
    width: size,
    height: size,
    texels: new Uint8Array(buffer),
  });
  return { colour: raster(colours), normal: raster(normals), roughness: raster(roughnesses) };
}
