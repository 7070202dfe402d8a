// What a frame and a load cost, in the processor time of a software renderer, as ratios to a reference scene.
import { bundle } from '../e2e/bundle.ts';
import { until } from '../e2e/game.ts';
import { withSite } from '../e2e/site.ts';
import { type Bench, drawingSeconds } from './bench.ts';

const VIEWPORT = { width: 960, height: 540 };
const FRAMES = 24;

/** Each limit is about a quarter above its measured ratio, to allow for a shared machine's noise. */
const SCENES = [
  { quality: 'low', route: 'golf/meadow/6', frame: 0.78, load: 2.15 },
  { quality: 'low', route: 'flyer/heron', frame: 0.7, load: 0.83 },
  { quality: 'high', route: 'golf/meadow/6', frame: 2.65, load: 2.8 },
  { quality: 'high', route: 'flyer/heron', frame: 2.8, load: 1.05 },
];

/** Each gets a new browser, so that no shader is cached. */
async function measure(start) {
  const cost = { load: 0, frame: 0 };
  await withSite(async (newPage) => {
    const page = await newPage({ viewport: VIEWPORT });
    const system = await page.context().browser().newBrowserCDPSession();
    const after = async (count) => {
      const { frames } = await until(page, (now) => now.ready);
      const now = await until(page, (status, goal) => status.frames >= goal, frames + count);
      return { frames: now.frames, seconds: await drawingSeconds(system) };
    };
    const before = await drawingSeconds(system);
    await start(page);
    cost.load = (await after(1)).seconds - before;
    const [first, last] = [await after(4), await after(FRAMES)];
    cost.frame = (last.seconds - first.seconds) / (last.frames - first.frames);
  });
  return cost;
}

export default async function frameCost(bench: Bench) {
  process.env.MESA_SHADER_CACHE_DISABLE = 'true';
  try {
    const content = await bundle(new URL('reference-page.ts', import.meta.url), 'reference');
    const measureReference = () =>
      measure(async (page) => {
        await page.addScriptTag({ content });
        await page.evaluate('reference.start()');
      });
    // The machine's speed drifts, so the reference is measured before and after.
    const before = await measureReference();
    const costs = [];
    for (const { quality, route } of SCENES)
      costs.push(
        await measure((page) => page.goto(`?renderer=webgl&quality=${quality}#/${route}`, { timeout: 0 })),
      );
    const after = await measureReference();
    const [frame, load] = [(before.frame + after.frame) / 2, (before.load + after.load) / 2];
    bench.report('reference: a frame', frame * 1000, 'ms');
    bench.report('reference: loading', load, 's');
    for (const [index, scene] of SCENES.entries()) {
      const name = `${scene.route}, ${scene.quality}`;
      bench.report(`${name}: a frame`, costs[index].frame / frame, '× reference', { atMost: scene.frame });
      bench.report(`${name}: loading`, costs[index].load / load, '× reference', { atMost: scene.load });
    }
  } finally {
    delete process.env.MESA_SHADER_CACHE_DISABLE;
  }
}
