import { fileURLToPath } from 'node:url';
import { defineConfig } from '@playwright/test';
import { launchOptions } from './chromium.ts';

// No server that a test starts may write to the user's own data folder. Playwright empties this one for each run.
process.env.BIRDIE_DATA = fileURLToPath(new URL('../../test-results/data', import.meta.url));

const port = Number(process.env.PORT ?? 4319);

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../../test-results',
  // A test that fills pixels takes every core, and most fill none.
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 640, height: 400 },
    // A page at a `.test` name is not a secure context, as one on a home network is not.
    launchOptions: {
      ...launchOptions,
      args: [...launchOptions.args, '--host-resolver-rules=MAP *.test 127.0.0.1'],
    },
    serviceWorkers: 'block',
    actionTimeout: 60_000,
  },
  webServer: {
    command: `node --import tsx src/cli/main.ts serve --port ${port} --log-level warn`,
    cwd: '../..',
    port,
  },
});
