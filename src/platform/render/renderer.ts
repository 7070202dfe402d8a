// Creates the renderer, and reports what it runs on.
import { NeutralToneMapping, WebGPURenderer } from 'three/webgpu';
import { i18n } from '#i18n/i18n.ts';

type Backend = 'webgpu' | 'webgl';

/** The browser offers neither WebGPU nor WebGL2. */
export class NoGraphicsError extends Error {
  override readonly name = 'NoGraphicsError';
}

/** WebGPU where the browser gives an adapter, and otherwise WebGL2: three.js falls back by itself. */
export async function createRenderer(asked?: string | null): Promise<WebGPURenderer> {
  const renderer = new WebGPURenderer({
    alpha: false,
    forceWebGL: asked === 'webgl',
    powerPreference: 'high-performance',
  });
  try {
    await renderer.init();
  } catch (cause) {
    throw new NoGraphicsError('Neither WebGPU nor WebGL2 could be started.', { cause });
  }
  renderer.toneMapping = NeutralToneMapping;
  renderer.shadowMap.enabled = true;
  Object.assign(renderer.domElement, { role: 'img', ariaLabel: i18n._('The game') });
  return renderer;
}

export function backendOf(renderer: WebGPURenderer): Backend {
  return 'isWebGPUBackend' in renderer.backend ? 'webgpu' : 'webgl';
}

/** Whether the processor is standing in for a graphics card, where only low quality can be played. */
export function drawsInSoftware(renderer: WebGPURenderer): boolean {
  const { gl, device } = renderer.backend as {
    gl?: WebGL2RenderingContext;
    device?: { adapterInfo?: { architecture: string } };
  };
  const names = gl?.getExtension('WEBGL_debug_renderer_info');
  const name = names ? gl?.getParameter(names.UNMASKED_RENDERER_WEBGL) : device?.adapterInfo?.architecture;
  return /swiftshader|llvmpipe|basic render/i.test(name ?? '');
}
