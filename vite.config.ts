import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let the site run from any folder of any static host.
  base: './',
  build: {
    target: 'es2022',
    // Rapier carries its WebAssembly inline, and is loaded after the title is up.
    chunkSizeWarningLimit: 5000,
  },
  test: {
    include: ['tests/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
    // Nothing under test keeps global state, so files can share one start-up of Rapier.
    isolate: false,
  },
});
