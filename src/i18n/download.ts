// Downloads languages, and keeps those that were chosen for offline play. The service worker stores none of them.
import type { LanguagePack, PackedFont } from './pack.ts';

const CACHE = 'birdie-languages';
/** How long the network may take, with a stored copy to fall back on and without. */
const PATIENCE_MILLISECONDS = { stored: 3000, none: 30_000 };

async function openCache(): Promise<Cache | undefined> {
  try {
    return await caches.open(CACHE);
  } catch {
    // Plain HTTP and some frames have no cache storage.
    return undefined;
  }
}

/** The file's name has no hash, and its keys suit any version of the game, so a stored copy outlasts an update. */
async function fetchPack(name: string): Promise<LanguagePack> {
  const url = `languages/${name}.json`;
  const cache = await openCache();
  const stored = await cache?.match(url, { ignoreVary: true }).catch(() => undefined);
  try {
    const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS[stored ? 'stored' : 'none']);
    const text = await (await fetch(url, { signal, cache: 'no-cache' })).text();
    const pack: LanguagePack = JSON.parse(text);
    if (!Array.isArray(pack.fonts)) throw new Error(`${url} is not a language.`);
    await cache?.put(url, new Response(text)).catch(() => {});
    return pack;
  } catch (error) {
    if (!stored) throw error;
    return stored.json();
  }
}

async function addFont(family: string, { data, ...descriptors }: PackedFont): Promise<void> {
  const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
  document.fonts.add(await new FontFace(family, bytes, descriptors).load());
}

const downloads = new Map<string, Promise<LanguagePack>>();

/** Its fonts are ready too when this resolves, as the family `birdie-NAME`. A failure can be tried again. */
export function downloadPack(name: string): Promise<LanguagePack> {
  const download =
    downloads.get(name) ??
    fetchPack(name).then(async (pack) => {
      // A browser that refuses web fonts still has its own.
      await Promise.allSettled(pack.fonts.map((font) => addFont(`birdie-${name}`, font)));
      return pack;
    });
  downloads.set(name, download);
  download.catch(() => downloads.delete(name));
  return download;
}
