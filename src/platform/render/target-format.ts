// Chooses the format of the scene's render target from those that the device says it can draw to.
import { HalfFloatType, type RenderTargetOptions, UnsignedByteType, type WebGPURenderer } from 'three/webgpu';

/**
 * By their WebGL names. The first packs three floats into 32 bits, which is half the memory traffic of the second.
 * Every device has the last, but it holds nothing brighter than white.
 */
type FormatName = 'R11F_G11F_B10F' | 'RGBA16F' | 'RGBA8';

export type TargetFormat = RenderTargetOptions & { readonly samples: number };

/** The sample counts that a format can be drawn with, where 0 is no multisampling. Empty if it cannot be drawn to. */
function sampleCounts(renderer: WebGPURenderer, name: FormatName): number[] {
  const { gl } = renderer.backend as { gl?: WebGL2RenderingContext };
  if (!gl) return name !== 'R11F_G11F_B10F' || renderer.hasFeature('rg11b10ufloat-renderable') ? [0, 4] : [];
  const drawable =
    name === 'RGBA8' ||
    gl.getExtension('EXT_color_buffer_float') ||
    (name === 'RGBA16F' && gl.getExtension('EXT_color_buffer_half_float'));
  if (!drawable) return [];
  const countsOf = (format: number): number[] => [
    ...(gl.getInternalformatParameter(gl.RENDERBUFFER, format, gl.SAMPLES) ?? []),
  ];
  const forDepth = countsOf(gl.DEPTH_COMPONENT24);
  return [0, ...countsOf(gl[name]).filter((count) => forDepth.includes(count))];
}

/** The best format that can be drawn to, with as many of the wanted samples as it has. `compact` prefers 32 bits a pixel. */
export function targetFormat(renderer: WebGPURenderer, samples: number, compact: boolean): TargetFormat {
  const floats: FormatName[] = compact ? ['R11F_G11F_B10F', 'RGBA16F'] : ['RGBA16F'];
  const name = floats.find((float) => sampleCounts(renderer, float).length > 0) ?? 'RGBA8';
  const counts = sampleCounts(renderer, name).filter((count) => count <= samples);
  const format = { type: name === 'RGBA8' ? UnsignedByteType : HalfFloatType, samples: Math.max(...counts) };
  if (name !== 'R11F_G11F_B10F') return format;
  // Asked for as RGBFormat, it would make three.js drop each shader's alpha, which blending needs.
  const internalFormat = 'gl' in renderer.backend ? name : ('rg11b10ufloat' as typeof name);
  return { ...format, internalFormat };
}
