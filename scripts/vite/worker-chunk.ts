import { relative } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '?worker-chunk';

/**
 * `import address from './x.worker.ts?worker-chunk'` gives a module worker's address. Vite's own workers are
 * bundled apart, which would ship Rapier twice; this one shares the site's chunks. Its `api` holds the workers' files, once all are loaded.
 */
export function workerChunk(): Plugin<ReadonlySet<string>> {
  const files = new Set<string>();
  return {
    name: 'birdie:worker-chunk',
    enforce: 'pre',
    api: files,
    load(id: string): string | undefined {
      if (!id.endsWith(SUFFIX)) return undefined;
      const file = id.slice(0, -SUFFIX.length);
      files.add(file);
      const { command, root } = this.environment.config;
      if (command === 'serve') return `export default ${JSON.stringify(`/${relative(root, file)}`)};`;
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'chunk', id: file })};`;
    },
  };
}
