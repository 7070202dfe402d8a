import { dirname, resolve } from 'node:path';
import { normalizePath, type Plugin, type Rolldown } from 'vite';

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

/** A chunk holds what the same screens need. An import is needed by all who need its importer, so there is no cycle. */
function chunkNamer(
  workerFiles: string[],
  context: Rolldown.ChunkingContext,
): (id: string) => string | undefined {
  const app = importsOf(['app/boot.tsx'], context);
  const title = importsOf(['app/title/screen.tsx'], context);
  const golf = importsOf(['golf/index.ts'], context);
  const flyer = importsOf(['flyer/index.ts'], context);
  const simulation = [...app, ...title, ...golf, ...flyer].filter((id) => id.includes('/src/sim/'));
  // A worker has no document, so it must share no file with the page's own code.
  const headless = importsOf([...workerFiles, ...simulation], context);
  return (id) => {
    const name = (page: string, rules: string): string => (headless.has(id) ? rules : page);
    if (app.has(id)) return name('app', 'basics');
    if (title.has(id) && flyer.has(id)) return name('scene', 'basics');
    if (title.has(id)) return golf.has(id) ? name('golf-scene', 'holes') : undefined;
    if (golf.has(id)) return flyer.has(id) ? name('play', 'match') : name('golf-play', 'golf-rules');
    return flyer.has(id) ? name('flyer-play', 'flyer-rules') : undefined;
  };
}

/** Screens share so many parts that each would be cut into dozens of small files, which load slowly and compress badly. */
export function titleChunks(workerFiles: ReadonlySet<string>): Plugin {
  let namer: ReturnType<typeof chunkNamer> | undefined;
  const name = (id: string, context: Rolldown.ChunkingContext): string | undefined => {
    namer ??= chunkNamer([...workerFiles], context);
    return namer(id);
  };
  const codeSplitting = { includeDependenciesRecursively: false, groups: [{ name, debugName: 'title' }] };
  return {
    name: 'birdie:title-chunks',
    config: () => ({ build: { rolldownOptions: { output: { codeSplitting } } } }),
  };
}
