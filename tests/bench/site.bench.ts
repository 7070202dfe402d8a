import { readdirSync, readFileSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { open, skipPixels, status, until } from '../e2e/game.ts';
import { withSite } from '../e2e/site.ts';
import { median } from '../sim/flyer/sweep.ts';
import type { Bench } from './bench.ts';

const FRAMES = 240;

function gzippedKilobytes(names) {
  return names.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`)).length, 0) / 1000;
}

async function downloads(bench: Bench, page) {
  const fetched = new Set();
  page.on('request', (request) => fetched.add(new URL(request.url()).pathname.slice(1) || 'index.html'));
  await open(page, '#/');
  bench.report('gzipped download until the title takes input', gzippedKilobytes([...fetched]), 'kB', {
    atMost: 450,
  });
  const all = readdirSync('dist', { recursive: true }).filter(
    (name) => !name.endsWith('.gz') && statSync(`dist/${name}`).isFile(),
  );
  bench.report('gzipped download of the whole site', gzippedKilobytes(all), 'kB', { atMost: 2500 });
}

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

export default function site(bench: Bench) {
  return withSite(async (newPage) => {
    const inPage = async (work) => {
      const page = await newPage({ viewport: { width: 640, height: 480 } });
      await skipPixels(page);
      await work(page);
      await page.close();
    };
    await inPage((page) => downloads(bench, page));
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
