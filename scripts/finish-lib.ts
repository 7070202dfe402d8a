// Makes what `tsc` wrote to lib/ runnable by Node.
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';

// The root manifest maps `#sim/x.ts` to the source. Node reads the nearest manifest, so this one wins in lib/.
const imports = Object.fromEntries(
  readdirSync('lib', { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => [`#${name}/*.ts`, `./${name}/*.js`]),
);
writeFileSync('lib/package.json', `${JSON.stringify({ type: 'module', imports }, null, 2)}\n`);
chmodSync('lib/cli/main.js', 0o755);
