// The draw budgets at every tee of each place, and along every flight of the camera.
import { sum } from '#golf/play/scores.ts';
import { stopFilling } from '../e2e/game.ts';
import { type Bench, DRAW_LIMITS } from './bench.ts';
import { PLACES, withViewPages } from './places.ts';

const FLIGHT_FRAMES = 12;

async function drawBudgets(bench: Bench, newPage) {
  for (const { id, course } of PLACES) {
    const holes = course.holes.map((source) => ({ source, world: course.world }));
    for (const [quality, { drawCalls, triangles }] of Object.entries(DRAW_LIMITS)) {
      const page = await newPage(stopFilling);
      // It goes on to the second hole again, which must then take no more memory than it did.
      const given = [[...holes, ...holes.slice(0, 2)], quality, FLIGHT_FRAMES];
      const seen = await page.evaluate((them) => golfView.measure(...them), given);
      await page.close();
      const worst = (key, name, atMost) => {
        const most = Math.max(...seen.map((hole) => hole[key]));
        const hole = 1 + (seen.findIndex((each) => each[key] === most) % holes.length);
        bench.report(`${id}, ${quality}: ${name}, at hole ${hole}`, most, '', { atMost });
      };
      worst('drawCalls', 'most draw calls', drawCalls);
      worst('triangles', 'most triangles', triangles);
      bench.report(`${id}, ${quality}: shaders built in play`, sum(seen.map(({ shaders }) => shaders)), '', {
        atMost: 0,
      });
      const growth = seen.at(-1).gpuBytes / seen[1].gpuBytes;
      bench.report(`${id}, ${quality}: GPU memory on hole 2, a round later`, growth, '×', { atMost: 1.05 });
    }
  }
}

export default function placeBudgets(bench: Bench) {
  return withViewPages((newPage) => drawBudgets(bench, newPage));
}
