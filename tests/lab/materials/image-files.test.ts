import { DataUtils } from 'three/webgpu';
import { describe, expect, test } from 'vitest';
import { readMapFile, readSkyFile, slotForName } from '#lab/materials/image-file.ts';
import { declaredSize } from '#lab/materials/image-header.ts';
import { decodeSky } from '#lab/materials/sky-decoder.ts';
import { exrFile, hdrFile, violetSky } from './skies.ts';

const SKIES = {
  HDR: hdrFile(128, 64, violetSky),
  'flat HDR': hdrFile(128, 64, violetSky, { compressed: false }),
  EXR: await exrFile(128, 64, violetSky),
};

function pngHeader(width, height) {
  const header = Buffer.alloc(33);
  header.write('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1');
  header.writeUInt32BE(width, 16);
  header.writeUInt32BE(height, 20);
  return header;
}

describe.each(Object.entries(SKIES))('a sky in %s', (_, bytes) => {
  test('declares its size', () => {
    expect(declaredSize(bytes)).toEqual({ width: 128, height: 64 });
  });

  test('is the right way up, and lights the scene from its sun', () => {
    const { texels, light } = decodeSky(bytes);
    const blueAt = (row) => DataUtils.fromHalfFloat(texels[4 * 128 * row + 2]);
    expect(blueAt(0) / blueAt(63)).toBeCloseTo(50, -1);
    const [east, up, south] = light.sunDirection;
    expect(Math.hypot(east, up - Math.SQRT1_2, south - Math.SQRT1_2)).toBeLessThan(0.06);
    expect(light.sun[0]).toBeGreaterThan(2 * light.sun[2]);
    expect(light.fill[2]).toBeGreaterThan(3 * light.fill[1]);
  });

  test.each([0.005, 0.3, 0.9])('is refused when cut to %f of its length', (share) => {
    expect(() => decodeSky(bytes.subarray(0, Math.floor(bytes.length * share)))).toThrow();
  });
});

test('a sky is as bright however it was exposed', () => {
  const dim = decodeSky(hdrFile(128, 64, (u, v) => violetSky(u, v).map((value) => value / 64)));
  expect(dim.light.fill[2]).toBeCloseTo(decodeSky(SKIES.HDR).light.fill[2], 2);
});

test.each([
  ['black', () => [0, 0, 0]],
  ['overcast', () => [1, 1, 1]],
  ['black but for a lamp', (u, v) => (violetSky(u, v)[0] > 1 ? [900, 900, 900] : [0, 0, 0])],
])('a sky that is %s gives light that is finite and not blinding', (_, colourAt) => {
  const { light, texels } = decodeSky(hdrFile(128, 64, colourAt));
  for (const value of Object.values(light).flat()) expect(Math.abs(value)).toBeLessThan(5);
  expect(texels.every((half) => DataUtils.fromHalfFloat(half) <= 12)).toBe(true);
});

test.each([
  ['huge.png', pngHeader(30_000, 20_000), '30000 × 20000 pixels, and the limit is 8192'],
  ['huge.jpg', Buffer.from('ffd8ffe000040000ffc000110823282ee003', 'hex'), '12000 × 9000 pixels'],
  ['heavy.png', Buffer.alloc(33 << 20), 'MB, and the limit is 32 MB'],
  ['sky.png', SKIES.HDR, 'HDR and EXR are for the sky'],
])('%s is refused as a map before it is decoded', async (name, bytes, cause) => {
  await expect(readMapFile(new File([bytes], name), 'colour')).rejects.toThrow(cause);
});

test.each([
  ['photo.png', pngHeader(200, 100), 'must be an HDR or EXR'],
  ['empty.hdr', Buffer.alloc(0), 'damaged or incomplete'],
  ['square.hdr', hdrFile(16, 16, violetSky), 'twice as wide'],
  ['huge.hdr', Buffer.from('#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 8192 +X 16384\n'), 'the limit is 8192'],
])('%s is refused as a sky before it is decoded', async (name, bytes, cause) => {
  await expect(readSkyFile(new File([bytes], name))).rejects.toThrow(cause);
});

test.each([
  ['IMG_2041.JPG', 'colour'],
  ['rough_plaster_diff_1k.jpg', 'colour'],
  ['rough sea.png', 'colour'],
  ['north.png', 'colour'],
  ['oak_nor_gl_2k.png', 'normal'],
  ['Tiles074_1K-JPG_NormalGL.jpg', 'normal'],
  ['oak_rough_2k.jpg', 'roughness'],
  ['TilesRoughness.png', 'roughness'],
])('%s is a %s map', (name, slot) => {
  expect(slotForName(name)).toBe(slot);
});

test.each([
  ['Windows line ends', (head) => head.replaceAll('\n', '\r\n')],
  ['another signature', (head) => head.replace('RADIANCE', 'RGBE')],
  ['comments and an exposure', (head) => head.replace('FORMAT', '# Made in Zürich\nEXPOSURE=1.0\nFORMAT')],
])('an HDR header with %s gives the same sky', (_, change) => {
  const end = SKIES.HDR.indexOf('+X 128\n') + 7;
  const bytes = Buffer.concat([
    Buffer.from(change(SKIES.HDR.toString('latin1', 0, end))),
    SKIES.HDR.subarray(end),
  ]);
  expect(declaredSize(bytes)).toEqual({ width: 128, height: 64 });
  expect(decodeSky(bytes).light).toEqual(decodeSky(SKIES.HDR).light);
});
