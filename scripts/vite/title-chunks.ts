import { dirname, resolve } from 'node:path';
import { normalizePath, type Plugin, type Rolldown } from 'vite';

/** Those that `worker-chunk.ts` builds from the site's own chunks. */
const SHARING_WORKERS = ['editor/prove.worker.ts', 'golf/lab/trials.worker.ts', 'golf/play/hint.worker.ts'];

const ICON_INDEX = /\/lucide-preact\.mjs$/;

/** The files of the icons that a module names. Their index imports them all, and the title needs few. */
function iconsIn(code: string, index: Rolldown.ModuleInfo): string[] {
  const names = /import \{([^}]*)\} from ["']lucide-preact["']/.exec(code)?.[1] ?? '';
  return (names.match(/(?<!as )\b[A-Z]\w*/g) ?? []).map((name) => {
    const file = new RegExp(`as ${name}\\b[^;]*from ["'](.+)["']`).exec(index.code ?? '')?.[1];
    if (!file) throw new Error(`lucide-preact has no file for ${name}.`);
    return normalizePath(resolve(dirname(index.id), file));
  });
}

/** These modules of `src`, and all that they import statically. */
function importsOf(files: string[], context: Rolldown.ChunkingContext): Set<string> {
  const found = new Set(files.map((file) => normalizePath(resolve('src', file))));
  for (const id of found) {
    const module = context.getModuleInfo(id);
    if (!module) throw new Error(`${id} is not part of the site.`);
    const imports = module.importedIds.flatMap((next) =>
      ICON_INDEX.test(next) ? iconsIn(module.code ?? '', context.getModuleInfo(next)!) : next,
    );
    for (const next of imports) found.add(next);
  }
  return found;
}

function chunkNamer(context: Rolldown.ChunkingContext): (id: string) => string | undefined {
  const workers = importsOf(SHARING_WORKERS, context);
  const app = importsOf(['app/boot.tsx'], context);
  const backdrop = importsOf(['golf/view/backdrop.ts'], context);
  const title = importsOf(['app/title/screen.tsx'], context);
  const flyer = importsOf(['flyer/view/flyer-view.ts'], context);
  return (id) => {
    // A worker has no document, so it must share no file with the page's own code.
    const headless = workers.has(id) || id.includes('/src/sim/');
    if (app.has(id)) return headless ? 'basics' : 'app';
    if (title.has(id) && flyer.has(id)) return headless ? 'basics' : 'scene';
    if (!backdrop.has(id)) return undefined;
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
