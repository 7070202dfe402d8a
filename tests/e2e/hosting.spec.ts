import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { LOADING_LOCK } from '#app/loading-lock.ts';
import { expect, frames, test, until } from './game.ts';

const inCheckout = (path) => new URL(`../../${path}`, import.meta.url);
const POLICY = /^default-src .*$/m.exec(readFileSync(inCheckout('docs/scripting/hosting.md'), 'utf8'))[0];
const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml' };
const OPTIONS = '?renderer=webgl&quality=low';

/** A games portal: it unpacks our zip into a sub-folder, sends the manual's policy, and frames it at `/`. */
async function startPortal() {
  const files = unzipSync(readFileSync(inCheckout('birdie-site.zip')));
  const server = createServer(({ url }, response) => {
    if (url === '/')
      return response
        .setHeader('Content-Type', TYPES.html)
        .end(
          `<link rel="icon" href="data:,"><iframe src="games/birdie/${OPTIONS}#/flyer" width="620" height="380"></iframe>`,
        );
    const name = /^\/games\/birdie\/([^?]*)/.exec(url)?.[1] || 'index.html';
    const headers = {
      'Content-Type': TYPES[name.split('.').at(-1)] ?? '',
      'Content-Security-Policy': POLICY,
      'Cache-Control': 'no-store',
    };
    response.writeHead(files[name] ? 200 : 404, headers).end(files[name]);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    files,
    stop: () => server.close().closeAllConnections(),
  };
}

test.use({ serviceWorkers: 'allow' });

test('the zip plays in a frame, from a sub-folder, under the policy, through an update, and then offline', async ({
  page,
  context,
}) => {
  const { origin, files, stop } = await startPortal();
  const strangers = [];
  context.on(
    'request',
    (request) =>
      request.url().startsWith('http') && !request.url().startsWith(origin) && strangers.push(request.url()),
  );
  try {
    await page.goto(origin);
    const frame = page.frames()[1];
    await until(frame, (now) => now.ready);
    await frame.getByRole('button', { name: /Take off/ }).click();
    await until(frame, (now) => now.distance > 5);
    await frame.evaluate(() => navigator.serviceWorker.ready.then(() => {}));

    const manifest = await frame.evaluate(() =>
      fetch(document.querySelector('link[rel=manifest]').href).then((file) => file.json()),
    );
    const sizeOf = (name) => PNG.sync.read(Buffer.from(files[name])).width;
    expect([manifest.display, manifest.start_url]).toEqual(['standalone', './']);
    expect(manifest.icons.map(({ src }) => sizeOf(src))).toEqual(expect.arrayContaining([192, 512]));

    files['news.txt'] = Buffer.from('A new version');
    files['sw.js'] = Buffer.from(files['sw.js'])
      .toString()
      .replace('[{"revision"', '[{"revision":"1","url":"news.txt"},{"revision"');
    await until(frame, () => navigator.serviceWorker.controller?.state === 'activated');
    // The new file waits while the page holds the lock that it takes to load a screen.
    const release = await frame.evaluateHandle(
      (name) =>
        new Promise((held) => navigator.locks.request(name, () => new Promise((done) => held({ done })))),
      LOADING_LOCK,
    );
    const registration = await frame.evaluateHandle(async () =>
      (await navigator.serviceWorker.ready).update(),
    );
    const stored = () => frame.evaluate(() => caches.match('news.txt', { ignoreSearch: true }).then(Boolean));
    await expect
      .poll(() => frame.evaluate(async () => (await navigator.locks.query()).pending.length))
      .toBe(1);
    expect(await stored()).toBe(false);
    await release.evaluate(({ done }) => done());
    await expect.poll(() => registration.evaluate(({ installing }) => installing === null)).toBe(true);
    await frames(frame);
    // A reload would have taken the handle with it.
    expect(await registration.evaluate(({ waiting }) => waiting?.state)).toBe('installed');
    expect(await stored()).toBe(true);
    // The offline copy must not hide a server that the host names later.
    files['config.json'] = Buffer.from(files['config.json']).toString().replace('null', '"../server/"');
    expect(await frame.evaluate(() => fetch('config.json').then((file) => file.json()))).toEqual({
      server: '../server/',
    });
  } finally {
    stop();
  }
  await page.goto(`${origin}/games/birdie/${OPTIONS}#/golf/meadow/1`);
  await until(page, (now) => now.ready);
  await page.keyboard.press('Backquote');
  await expect(page.getByText('Presets')).toBeVisible();
  await page.keyboard.press('Space');
  await until(page, (now) => now.phase === 'power');
  await page.keyboard.press('Space');
  await until(page, (now) => now.strokes === 1);
  expect(strangers).toEqual([]);
});
