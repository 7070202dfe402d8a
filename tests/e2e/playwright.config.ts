import { defineConfig } from '@playwright/test';
import { launchOptions } from './chromium.ts';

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
    launchOptions,
    serviceWorkers: 'block',
    actionTimeout: 60_000,
  },
  webServer: { command: `node --import tsx src/cli/main.ts serve --port ${port}`, cwd: '../..', port },
});
