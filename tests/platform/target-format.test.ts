import { HalfFloatType, UnsignedByteType } from 'three/webgpu';
import { expect, test } from 'vitest';
import { targetFormat } from '#platform/render/target-format.ts';

const NAMES = ['R11F_G11F_B10F', 'RGBA16F', 'RGBA8', 'DEPTH_COMPONENT24'];

/** A device with those extensions, and with 8, 4 and 2 samples for every format but those in `counts`. */
function webgl(extensions, counts = {}) {
  const gl = {
    ...Object.fromEntries(NAMES.map((name) => [name, name])),
    getExtension: (name) => (extensions.includes(name) ? {} : null),
    getInternalformatParameter: (_target, format) => Int32Array.from(counts[format] ?? [8, 4, 2]),
  };
  return { backend: { gl } };
}

const FLOATS = ['EXT_color_buffer_float'];

test.each([
  [{}, 4],
  [{ RGBA16F: [2] }, 2],
  [{ RGBA16F: [8] }, 0],
  [{ RGBA16F: [] }, 0],
  [{ DEPTH_COMPONENT24: [2] }, 2],
])('WebGL2 with the sample counts %j is asked for %i', (counts, samples) => {
  expect(targetFormat(webgl(FLOATS, counts), 4, false)).toEqual({ type: HalfFloatType, samples });
});

test('WebGL2 is asked only for a format that it can draw to', () => {
  expect(targetFormat(webgl(FLOATS), 0, true).internalFormat).toBe('R11F_G11F_B10F');
  expect(targetFormat(webgl(['EXT_color_buffer_half_float']), 0, true)).toEqual({
    type: HalfFloatType,
    samples: 0,
  });
  expect(targetFormat(webgl([]), 4, false)).toEqual({ type: UnsignedByteType, samples: 4 });
});

test('WebGPU is asked for packed floats only if it can draw to them', () => {
  const formatWith = (has) => targetFormat({ backend: {}, hasFeature: () => has }, 0, true).internalFormat;
  expect([formatWith(true), formatWith(false)]).toEqual(['rg11b10ufloat', undefined]);
});
