// Measures the flyer's view of any course against its budgets.
import { chromium } from '@playwright/test';
import { bundle } from '../e2e/bundle.ts';
import { launchOptions } from '../e2e/chromium.ts';
import { skipPixels } from '../e2e/game.ts';
import { median, seeds } from '../sim/flyer/sweep.ts';
import { type Bench, DRAW_LIMITS } from './bench.ts';

/** A frame's time is the least of this many flights, which leaves out what else the machine was doing. */
const REPEATS = 9;

async function open(browser, code, mode, quality, players = 1) {
  const page = await browser.newPage();
  // An isolated page has a clock fine enough to time one frame. The request never leaves the browser.
  const headers = {
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  await page.route('**', (route) => route.fulfill({ headers, contentType: 'text/html', body: '<body>' }));
  await skipPixels(page);
  await page.goto('http://localhost/');
  await page.addScriptTag({ content: code });
  await page.evaluate(
    `flyerView.open('${quality}', ${players}, '${mode}').then((opened) => { window.rig = opened; })`,
  );
  return page;
}

async function budgets(bench: Bench, page, visits, quality, label = quality) {
  const { worlds, shaders } = await page.evaluate((them) => rig.budgets(them), visits);
  for (const [world, { drawCalls, triangles, place }] of Object.entries(worlds)) {
    bench.report(`${world}, ${label}: most draw calls`, drawCalls, '', {
      atMost: DRAW_LIMITS[quality].drawCalls,
    });
    bench.report(`${world}, ${label}: most triangles`, triangles, `at ${place}`, {
      atMost: DRAW_LIMITS[quality].triangles,
    });
  }
  bench.report(`shaders built in flight, ${label}`, shaders, '', { atMost: 0 });
}

async function streaming(bench: Bench, page, stretches) {
  for (const [world, stretch] of Object.entries(stretches)) {
    const flights = [];
    for (let repeat = 0; repeat < REPEATS; repeat++)
      flights.push(await page.evaluate((span) => rig.frameTimes(...span), stretch));
    const times = flights[0].map((_, frame) => Math.min(...flights.map((flight) => flight[frame])));
    bench.report(`${world}: median script time a frame`, median(times), 'ms');
    bench.report(`${world}: worst frame over the median`, Math.max(...times) / median(times), '×', {
      atMost: 2,
    });
  }
  const restarts = await page.evaluate((names) => names.map(rig.restart), seeds(5));
  bench.report('from a new seed to its first frame', median(restarts), 'ms');
}

async function memory(bench: Bench, page, chunks) {
  const devtools = await page.context().newCDPSession(page);
  const after = async (last) => {
    const gpu = await page.evaluate((chunk) => flyTo(chunk), last);
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
    return { gpu, heap: usedSize + backingStorageSize };
  };
  await page.evaluate("window.flyTo = rig.journey('birdie'); 0");
  const [early, late] = [await after(50), await after(chunks)];
  bench.report('GPU memory at 50 chunks', early.gpu / 1e6, 'MB');
  bench.report(`GPU memory at ${chunks} chunks over that at 50`, late.gpu / early.gpu, '×', { atMost: 1.05 });
  bench.report(`heap at ${chunks} chunks over that at 50`, late.heap / early.heap, '×', { atMost: 1.05 });
}

/**
 * `visits` are skimmed for the draw budgets. `stretches` has a seed and a chunk of flight for each world, from before
 * the chunk's border, during which the chunk being built is of that world. Memory is followed for so many `chunks`.
 */
export async function measureView(bench: Bench, mode, { visits, stretches, chunks }) {
  const code = await bundle(new URL('flyer-view-page.ts', import.meta.url), 'flyerView');
  const browser = await chromium.launch(launchOptions);
  try {
    const low = await open(browser, code, mode, 'low');
    await budgets(bench, low, visits, 'low');
    await streaming(bench, low, stretches);
    await memory(bench, low, chunks);
    await low.close();
    await budgets(bench, await open(browser, code, mode, 'high'), visits, 'high');
    for (const quality of Object.keys(DRAW_LIMITS))
      await budgets(
        bench,
        await open(browser, code, mode, quality, 2),
        visits,
        quality,
        `${quality}, split screen`,
      );
  } finally {
    await browser.close();
  }
}
