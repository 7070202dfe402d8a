// What a frame of each place costs a software renderer, as a ratio to one of Meadow.
import { sum } from '#golf/play/scores.ts';
import { type Bench, drawingSeconds } from './bench.ts';
import { PLACES, withViewPages } from './places.ts';

/** Unless the run is full, it takes only one tee in so many. */
const STRIDES = { low: 3, medium: 6, high: 6 };
const FRAMES = { settling: 2, timed: 4 };

async function frameCosts(bench: Bench, newPage, system) {
  for (const [quality, stride] of Object.entries(STRIDES)) {
    const page = await newPage();
    const tees = await page.evaluateHandle((level) => golfView.openTees(level), quality);
    const draw = (frames) => tees.evaluate((own, count) => own.draw(count), frames);
    const costsOf = async (id) => {
      const costs = [];
      for (let hole = 1; hole <= 18; hole += bench.full ? 1 : stride) {
        await tees.evaluate((own, wanted) => own.show(...wanted), [id, hole]);
        await draw(FRAMES.settling * (hole === 1 ? 4 : 1));
        const before = await drawingSeconds(system);
        await draw(FRAMES.timed);
        costs.push((await drawingSeconds(system)) - before);
      }
      return costs;
    };
    // The machine's speed drifts, so Meadow is measured before and after each.
    let before = await costsOf('meadow');
    for (const { id } of PLACES) {
      const [costs, after] = [await costsOf(id), await costsOf('meadow')];
      const meadow = after.map((cost, tee) => (cost + before[tee]) / 2);
      const [mean, dearest] = [sum(costs) / sum(meadow), Math.max(...costs) / Math.max(...meadow)];
      bench.report(`${id}, ${quality}: a frame, over Meadow's, as a mean of tees`, mean, '×', {
        atMost: 1.25,
      });
      bench.report(`${id}, ${quality}: the dearest tee, over Meadow's dearest`, dearest, '×', {
        atMost: 1.25,
      });
      before = after;
    }
    await page.close();
  }
}

export default function placeFrames(bench: Bench) {
  return withViewPages(async (newPage, browser) =>
    frameCosts(bench, newPage, await browser.newBrowserCDPSession()),
  );
}
