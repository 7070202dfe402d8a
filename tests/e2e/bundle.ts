import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { catalogues } from '../../scripts/vite/catalogues.ts';

/** A module of the checkout as one script, which leaves its exports in a global of that name. */
export async function bundle(entry: URL, name: string) {
  const lib = { entry: fileURLToPath(entry), name, formats: ['iife'] };
  const [result] = await build({
    configFile: false,
    plugins: [catalogues()],
    // A library build leaves this to its users, and Lingui reads it.
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
    build: { write: false, minify: false, lib },
  });
  return result.output[0].code;
}
