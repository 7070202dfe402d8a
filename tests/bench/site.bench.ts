import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { arrived, open, skipPixels, skipScene, status, until } from '../e2e/game.ts';
import { withSite } from '../e2e/site.ts';
import { median } from '../sim/flyer/sweep.ts';
import type { Bench } from './bench.ts';

const FRAMES = 240;
const DOWNLOADS = [
  ['gzip', 'gzipped', 1750],
  ['br', 'Brotli', 1400],
];

/** The median of `scriptMs` over frames in which the game is in that phase. */
async function scriptTime(page, phase) {
  const times = await page.evaluate(
    async ([count, wanted]) => {
      const seen = [];
      for (let now = birdie.status(); seen.length < count && now.phase === wanted; now = birdie.status()) {
        seen.push(now.scriptMs);
        await new Promise(requestAnimationFrame);
      }
      return seen;
    },
    [FRAMES, phase],
  );
  return median(times);
}

async function costOfPlay(bench: Bench, page, name, hash, phase, start) {
  const { shaders } = await open(page, hash);
  const times = [];
  for (let round = 0; round < 3; round++) {
    await start();
    await until(page, (now, wanted) => now.phase === wanted, phase);
    times.push(await scriptTime(page, phase));
  }
  bench.report(`${name}: script time a frame`, median(times), 'ms');
  bench.report(`${name}: shaders built in play`, (await status(page)).shaders - shaders, '', { atMost: 0 });
}

async function putt(page) {
  await until(page, (now) => now.ready && now.phase === 'aim' && now.scene === 'play');
  await page.keyboard.press('Space');
  await until(page, (now) => now.power > 0.6);
  await page.keyboard.press('Space');
}

/** Stands between the browser and `birdie serve`, accepts one encoding, and counts every byte sent, headers too. */
async function startMeter(upstream, encoding) {
  const sockets = [];
  const server = createServer(({ url, headers }, response) => {
    const options = { headers: { ...headers, 'accept-encoding': encoding } };
    request(new URL(url, upstream), options, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    ).end();
  }).on('connection', (socket) => sockets.push(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    baseURL: `http://127.0.0.1:${server.address().port}/`,
    kilobytes: () => sockets.reduce((sum, socket) => sum + socket.bytesWritten, 0) / 1000,
    stop: () => server.close().closeAllConnections(),
  };
}

/** From an empty cache, by way of the title and the picker. Whatever the offline copy fetches meanwhile counts. */
async function downloads(bench: Bench, newPage) {
  const serve = spawn(process.execPath, ['lib/cli/main.js', 'serve', '--port', '0', '--json', '--no-online']);
  try {
    const { url } = JSON.parse((await once(serve.stdout, 'data'))[0]);
    for (const [encoding, name, atMost] of DOWNLOADS) {
      const { baseURL, kilobytes, stop } = await startMeter(url, encoding);
      const page = await newPage({ baseURL, serviceWorkers: 'allow' });
      await skipScene(page);
      await open(page, '#/');
      bench.report(`${name} download until the title takes input`, kilobytes(), 'kB', { atMost: 450 });
      await page.getByRole('button', { name: /Minigolf/ }).click();
      await arrived(page, 'courses');
      await page.getByRole('button', { name: 'Play', exact: true }).click();
      await putt(page);
      await until(page, (now) => now.phase === 'rolling');
      bench.report(`${name} download until the first putt`, kilobytes(), 'kB', { atMost });
      await page.close();
      stop();
    }
  } finally {
    serve.kill();
  }
}

export default function site(bench: Bench) {
  return withSite(async (newPage) => {
    const inPage = async (work) => {
      const page = await newPage({ viewport: { width: 640, height: 480 } });
      await skipPixels(page);
      await work(page);
      await page.close();
    };
    await downloads(bench, newPage);
    await inPage((page) =>
      costOfPlay(bench, page, 'golf', '#/golf/meadow/18?mode=practice', 'rolling', () => putt(page)),
    );
    await inPage((page) =>
      costOfPlay(bench, page, 'flyer', '#/flyer/birdie?mode=calm', 'flying', () =>
        page.keyboard.press('Space'),
      ),
    );
  });
}
