import { defineConfig } from 'vitest/config';
import { breakpoints } from './scripts/vite/breakpoints.ts';
import { catalogues } from './scripts/vite/catalogues.ts';
import { lateShapes } from './scripts/vite/late-shapes.ts';
import { linkPreview } from './scripts/vite/link-preview.ts';
import { precompress } from './scripts/vite/precompress.ts';
import { rapierWasm } from './scripts/vite/rapier-wasm.ts';
import { titleChunks } from './scripts/vite/title-chunks.ts';
import { webApp } from './scripts/vite/web-app.ts';
import { workerChunk } from './scripts/vite/worker-chunk.ts';

const workers = workerChunk();

export default defineConfig({
  // Relative addresses let the site run from any folder of any static host.
  base: './',
  plugins: [
    catalogues(),
    rapierWasm(),
    lateShapes(),
    titleChunks(workers.api!),
    workers,
    linkPreview(),
    precompress(),
    webApp(),
  ],
  css: { postcss: { plugins: [breakpoints] } },
  build: {
    target: 'es2022',
    // three.js alone is close to a megabyte before compression.
    chunkSizeWarningLimit: 1200,
    reportCompressedSize: false,
    rolldownOptions: {
      // Cutting the fonts down takes seconds, which on a slow machine would be warned of.
      checks: { bundlerTimings: false },
      // The glTF library's file reader imports Node's modules. It is dropped as unused, but would still be warned of.
      external: (id, importer) => id.startsWith('node:') && importer?.includes('@gltf-transform'),
    },
  },
  test: {
    include: ['tests/**/*.test.{ts,tsx}'],
    // These need a build, Redis, PostgreSQL and nginx: see `npm run test:cluster`.
    exclude: ['tests/cluster'],
    globalSetup: 'tests/cli/build.ts',
    setupFiles: 'tests/settle-imports.ts',
    testTimeout: 60_000,
    // Nothing under test keeps global state, so files can share one start-up of Rapier.
    isolate: false,
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: '100%',
  },
});
