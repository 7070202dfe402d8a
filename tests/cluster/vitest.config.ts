import { defineConfig } from 'vitest/config';

// These tests run the built command, and Debian's Redis, PostgreSQL and nginx, each on a free loopback port.
export default defineConfig({
  test: {
    include: ['tests/cluster/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 1,
    isolate: false,
  },
});
