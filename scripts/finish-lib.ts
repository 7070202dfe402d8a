// Makes what `tsc` wrote to lib/ runnable by Node.
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { build } from 'vite';

// `birdie export` runs the game's modelling code. One bundle of it spares users an install of three.js.
await build({
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'src/golf/export/glb.ts',
    outDir: 'lib/golf/export',
    rolldownOptions: { output: { codeSplitting: false, minify: true, comments: { legal: true } } },
  },
});

// The root manifest maps `#sim/x.ts` to the source. Node reads the nearest manifest, so this one wins in lib/.
const imports = Object.fromEntries(
  readdirSync('lib', { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => [`#${name}/*.ts`, `./${name}/*.js`]),
);
writeFileSync('lib/package.json', `${JSON.stringify({ type: 'module', imports }, null, 2)}\n`);
chmodSync('lib/cli/main.js', 0o755);
