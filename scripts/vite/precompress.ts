import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

/** `birdie serve` compresses nothing itself: it sends the `.gz` that lies beside a file. */
export function precompress(): Plugin {
  return {
    name: 'birdie:precompress',
    writeBundle({ dir = '' }, bundle): void {
      for (const name of Object.keys(bundle).filter((name) => /\.(js|css|html)$/.test(name))) {
        const path = join(dir, name);
        writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
      }
    },
  };
}
