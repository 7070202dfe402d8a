import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import { trimWasm } from './trim-wasm.ts';

export const INLINE_WASM = /\w+\.toByteArray\("([A-Za-z0-9+/=]+)"\)\.buffer/;

/** Parts of Rapier that no game calls, and a sixth of its download. Take one off this list before you use it. */
const UNUSED_EXPORTS = [
  // Every world makes one of each of these two, so their constructors stay.
  /^raw(serializationpipeline|debugrenderpipeline)_(?!new$)/,
  /^raw(kinematiccharactercontroller|dynamicraycastvehiclecontroller|pidcontroller|softbodybuilder)_/,
  /^rawsoftbodyset_(insert|addCluster|cut|tear)$/,
  /^rawshape_(convexDecomposition|voxels)/,
];

export function trimRapier(wasm: Uint8Array<ArrayBuffer>): Uint8Array {
  return trimWasm(wasm, (name) => UNUSED_EXPORTS.some((unused) => unused.test(name)));
}

/**
 * Rapier's script carries its WebAssembly as base64, which compresses badly. The package also has the same bytes
 * as a file, so the site ships that, and the browser compiles it while it downloads.
 */
export function rapierWasm(): Plugin {
  return {
    name: 'birdie:rapier-wasm',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { id: /rapier3d-compat[\\/]dist[\\/]rapier\.mjs$/ },
      handler(code, id) {
        const source = readFileSync(join(dirname(id), 'rapier_wasm3d_bg.wasm'));
        const inline = INLINE_WASM.exec(code);
        if (!inline || !source.equals(Buffer.from(inline[1]!, 'base64')))
          this.error('Rapier’s script no longer carries the same WebAssembly as its .wasm file.');
        const file = this.emitFile({ type: 'asset', name: 'rapier.wasm', source: trimRapier(source) });
        return { code: code.replace(inline[0], `import.meta.ROLLUP_FILE_URL_${file}`), map: null };
      },
    },
  };
}
