import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error('No Chromium is on the PATH. Install it, or set CHROMIUM to its file.');
  return found;
}

/** Without a graphics card these give WebGL2 on Mesa's llvmpipe, and WebGPU on SwiftShader. */
export const launchOptions = {
  executablePath: findChromium(),
  args: [
    '--enable-unsafe-webgpu',
    '--use-angle=gl-egl',
    '--ignore-gpu-blocklist',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
};
