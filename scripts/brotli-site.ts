// Puts a Brotli copy beside each file of dist/ that has a gzipped one. The best setting is slow, so
// `vite build` alone leaves this out, and each result is kept for the next build.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { brotliCompress, brotliDecompressSync } from 'node:zlib';

const CACHE = 'node_modules/.cache/birdie-brotli';

/** A copy that an interrupted build left half written is not used. */
function readCached(key: string, bytes: Buffer): Buffer | undefined {
  try {
    const copy = readFileSync(`${CACHE}/${key}`);
    return brotliDecompressSync(copy).equals(bytes) ? copy : undefined;
  } catch {
    return undefined;
  }
}

/** Returns the copy's key in the cache. */
async function compress(path: string): Promise<string> {
  const bytes = readFileSync(path);
  const key = createHash('sha256').update(bytes).digest('hex');
  const copy = readCached(key, bytes) ?? (await promisify(brotliCompress)(bytes));
  for (const target of [`${CACHE}/${key}`, `${path}.br`]) writeFileSync(target, copy);
  return key;
}

mkdirSync(CACHE, { recursive: true });
const used = await Promise.all(
  readdirSync('dist', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.gz'))
    .map((name) => compress(`dist/${name.slice(0, -'.gz'.length)}`)),
);
for (const key of readdirSync(CACHE)) if (!used.includes(key)) rmSync(`${CACHE}/${key}`);
