import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const INLINE_WASM = /\w+\.toByteArray\("([A-Za-z0-9+/=]+)"\)\.buffer/;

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
        const file = this.emitFile({ type: 'asset', name: 'rapier.wasm', source });
        return { code: code.replace(inline[0], `import.meta.ROLLUP_FILE_URL_${file}`), map: null };
      },
    },
  };
}
