import { chromium } from '@playwright/test';

import { COURSES } from '#content/courses.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { bundle } from '../e2e/bundle.ts';
import { launchOptions } from '../e2e/chromium.ts';
import { stopFilling } from '../e2e/game.ts';
import { costOf, headlessServices } from '../golf/view/stage.ts';
import type { Bench } from './bench.ts';

const BUDGETS = { low: [60, 150_000], high: [150, 600_000] };

/** By triangles, counted without a browser. */
async function heaviestHole({ holes, world = 'meadow' }) {
  const services = headlessServices();
  const view = new GolfView(services);
  const costs = [];
  for (const hole of holes) {
    await view.show(compileHole(hole), world);
    costs.push(costOf(services.stage.scene).triangles);
  }
  return costs.indexOf(Math.max(...costs));
}

export default async function golfPicture(bench: Bench) {
  const content = await bundle(new URL('golf-view-page.ts', import.meta.url), 'golfView');
  const browser = await chromium.launch(launchOptions);
  try {
    for (const { id, course } of COURSES) {
      const index = await heaviestHole(course);
      for (const [quality, [calls, triangles]] of Object.entries(BUDGETS)) {
        const page = await browser.newPage();
        await page.evaluate(stopFilling);
        await page.addScriptTag({ content });
        const given = [course.holes[index], course.world ?? 'meadow', quality];
        const seen = await page.evaluate((them) => golfView.measure(...them), given);
        const name = `${id} ${index + 1}, ${quality}`;
        bench.report(`${name}: draw calls`, seen.drawCalls, '', { atMost: calls });
        bench.report(`${name}: triangles`, seen.triangles, '', { atMost: triangles });
        bench.report(`${name}: shaders built in play`, seen.shaders, '', { atMost: 0 });
        await page.close();
      }
    }
  } finally {
    await browser.close();
  }
}
