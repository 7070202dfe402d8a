import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { launchOptions } from './chromium.ts';
import { keepClicksSingle } from './single-clicks.ts';

/** Only an isolated page has a clock fine enough to time one frame. */
const ISOLATION = new Map([
  ['Cross-Origin-Opener-Policy', 'same-origin'],
  ['Cross-Origin-Embedder-Policy', 'require-corp'],
]);

/** Serves dist/ to a Chromium of its own, for scripts and benches. `work` gets a function that opens a page. */
export async function withSite(work) {
  const server = createServer(sirv('dist', { setHeaders: (response) => response.setHeaders(ISOLATION) }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const baseURL = `http://127.0.0.1:${server.address().port}/`;
  const browser = await chromium.launch(launchOptions);
  try {
    await work(async (options) => {
      const page = await browser.newPage({ baseURL, serviceWorkers: 'block', ...options });
      keepClicksSingle(page);
      return page;
    });
  } finally {
    await browser.close();
    server.close();
  }
}
