// Creates the renderer, and reports what it runs on.
import { WebGPURenderer } from 'three/webgpu';
import { i18n } from '#i18n/i18n.ts';

export type Backend = 'webgpu' | 'webgl';

/** The browser offers neither WebGPU nor WebGL2. */
export class NoGraphicsError extends Error {
  override readonly name = 'NoGraphicsError';
}

/** The part of WebGPU's device that reports errors. */
interface ErrorReporter extends EventTarget {
  popErrorScope(): Promise<unknown>;
}

/** WebGPU where the browser has all of it, and otherwise WebGL2. Without an adapter three.js falls back by itself. */
export async function createRenderer(asked?: string | null): Promise<WebGPURenderer> {
  const renderer = new WebGPURenderer({
    alpha: false,
    // The scene is drawn into a target of its own, and only the finished picture reaches the canvas.
    depth: false,
    forceWebGL: asked === 'webgl',
    powerPreference: 'high-performance',
  });
  try {
    await renderer.init();
  } catch (cause) {
    throw new NoGraphicsError('Neither WebGPU nor WebGL2 could be started.', { cause });
  }
  // WebGPU's compatibility mode, as on many Android phones, forbids a multisampled half-float target.
  if ((renderer.backend as { compatibilityMode?: boolean }).compatibilityMode) {
    renderer.dispose();
    return createRenderer('webgl');
  }
  renderer.shadowMap.enabled = true;
  Object.assign(renderer.domElement, { role: 'img', ariaLabel: i18n._('The game') });
  return renderer;
}

export function backendOf(renderer: WebGPURenderer): Backend {
  return 'isWebGPUBackend' in renderer.backend ? 'webgpu' : 'webgl';
}

/** Calls back whenever WebGPU refuses something, after which it draws nothing in its place. */
export function watchWebGpuErrors(renderer: WebGPURenderer, failed: () => void): void {
  const { device } = renderer.backend as { device?: ErrorReporter };
  if (!device) return;
  device.addEventListener('uncapturederror', failed);
  // three.js catches a pipeline's errors in a scope of its own, and only logs them.
  const popErrorScope = device.popErrorScope.bind(device);
  device.popErrorScope = async () => {
    const error = await popErrorScope();
    if (error) failed();
    return error;
  };
}

/** The graphics card, as far as the browser will name it. */
export function adapterName(renderer: WebGPURenderer): string {
  const { gl, device } = renderer.backend as {
    gl?: WebGL2RenderingContext;
    device?: { adapterInfo?: { vendor: string; architecture: string } };
  };
  const names = gl?.getExtension('WEBGL_debug_renderer_info');
  if (names) return gl?.getParameter(names.UNMASKED_RENDERER_WEBGL) ?? '';
  return [device?.adapterInfo?.vendor, device?.adapterInfo?.architecture].join(' ').trim();
}

/** Whether the processor is standing in for a graphics card, where only low quality can be played. */
export function drawsInSoftware(renderer: WebGPURenderer): boolean {
  return /swiftshader|llvmpipe|basic render/i.test(adapterName(renderer));
}
