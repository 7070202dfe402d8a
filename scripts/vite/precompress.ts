import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

/** `birdie serve` compresses nothing itself: it sends the copy that lies beside a file. See also scripts/brotli-site.ts. */
export function precompress(): Plugin {
  let folder = '';
  return {
    name: 'birdie:precompress',
    apply: 'build',
    writeBundle({ dir = '' }): void {
      folder = dir;
    },
    // Last of all, since the service worker is written as the bundle closes.
    closeBundle: {
      order: 'post',
      sequential: true,
      handler(): void {
        const names = folder ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
        for (const name of names.filter((name) => /\.(js|css|html|wasm)$|^languages.+\.json$/.test(name))) {
          const path = join(folder, name);
          writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
        }
      },
    },
  };
}
