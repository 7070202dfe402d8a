import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program that an environment variable names, or else the first of these on the PATH. */
export function findProgram(variable: string, names: string[]) {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env[variable] ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error(`No ${names[0]} is on the PATH. Install it, or set ${variable} to its file.`);
  return found;
}

/** Without a graphics card these give WebGL2 on Mesa's llvmpipe, and WebGPU on SwiftShader. */
export const launchOptions = {
  executablePath: findProgram('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
  args: [
    '--enable-unsafe-webgpu',
    '--use-angle=gl-egl',
    '--ignore-gpu-blocklist',
    // A software GPU would compile a shader for each kind of shape on the page.
    '--disable-gpu-rasterization',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
};
