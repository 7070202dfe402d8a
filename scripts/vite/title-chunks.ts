import { resolve } from 'node:path';
import { normalizePath, type Plugin, type Rolldown } from 'vite';

/** Those that `worker-chunk.ts` builds from the site's own chunks. */
const SHARING_WORKERS = ['editor/prove.worker.ts', 'golf/lab/trials.worker.ts', 'golf/play/hint.worker.ts'];

/** These modules of `src`, and all that they import statically. */
function importsOf(files: string[], context: Rolldown.ChunkingContext): Set<string> {
  const found = new Set(files.map((file) => normalizePath(resolve('src', file))));
  for (const id of found) {
    const module = context.getModuleInfo(id);
    if (!module) throw new Error(`${id} is not part of the site.`);
    for (const next of module.importedIds) found.add(next);
  }
  return found;
}

function chunkNamer(context: Rolldown.ChunkingContext): (id: string) => string | undefined {
  const workers = importsOf(SHARING_WORKERS, context);
  const app = importsOf(['app/boot.tsx'], context);
  const backdrop = importsOf(['golf/view/backdrop.ts'], context);
  const flyer = importsOf(['flyer/view/flyer-view.ts'], context);
  return (id) => {
    // A worker has no document, so it must share no file with the page's own code.
    const headless = workers.has(id) || id.includes('/src/sim/');
    if (app.has(id)) return headless ? 'basics' : 'app';
    if (!backdrop.has(id)) return undefined;
    if (flyer.has(id)) return headless ? 'basics' : 'scene';
    return headless ? 'holes' : 'golf-scene';
  };
}

/** So many screens share parts of the title that it would be cut into dozens of small files, which compress badly. */
export function titleChunks(): Plugin {
  let namer: ReturnType<typeof chunkNamer> | undefined;
  const name = (id: string, context: Rolldown.ChunkingContext): string | undefined => {
    namer ??= chunkNamer(context);
    return namer(id);
  };
  const codeSplitting = { includeDependenciesRecursively: false, groups: [{ name, debugName: 'title' }] };
  return {
    name: 'birdie:title-chunks',
    config: () => ({ build: { rolldownOptions: { output: { codeSplitting } } } }),
  };
}
