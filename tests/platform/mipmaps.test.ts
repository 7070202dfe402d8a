import { DataTexture } from 'three/webgpu';
import { expect, test } from 'vitest';
import { withMipmaps } from '#shaders/mipmaps.ts';

test('each mipmap has the means of the one before, down to one texel, whatever the shape', () => {
  const texels = Array.from({ length: 6 * 2 }, (_, texel) => [10 * texel, 255, 0, 200 * (texel % 2)]);
  const { mipmaps } = withMipmaps(new DataTexture(Uint8Array.from(texels.flat()), 6, 2));
  expect(mipmaps.slice(1).map(({ data, width, height }) => [width, height, ...data])).toEqual([
    [3, 1, 35, 255, 0, 100, 55, 255, 0, 100, 75, 255, 0, 100],
    [1, 1, 45, 255, 0, 100],
  ]);
});
