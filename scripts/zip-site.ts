// Packs dist/ as game portals want it: one zip, with index.html at its root.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';

const names = readdirSync('dist', { recursive: true, encoding: 'utf8' })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => !/\.(gz|br)$/.test(name) && statSync(`dist/${name}`).isFile());
writeFileSync(
  'birdie-site.zip',
  zipSync(Object.fromEntries(names.map((name) => [name, readFileSync(`dist/${name}`)]))),
);
