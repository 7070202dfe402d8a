import { chromium } from '@playwright/test';
import { bundle } from '../e2e/bundle.ts';
import { launchOptions } from '../e2e/chromium.ts';
import { skipPixels } from '../e2e/game.ts';
import { type Bench, DRAW_LIMITS } from './bench.ts';

export default async function sortieView(bench: Bench) {
  const code = await bundle(new URL('sortie-view-page.ts', import.meta.url), 'sortieView');
  const browser = await chromium.launch(launchOptions);
  try {
    for (const [quality, budget] of Object.entries(DRAW_LIMITS)) {
      const page = await browser.newPage();
      await skipPixels(page);
      await page.goto('about:blank');
      await page.addScriptTag({ content: code });
      const most = await page.evaluate(`sortieView.budgets('${quality}', ${bench.full ? 12 : 3})`);
      const label = `500 shots and 50 enemies, ${quality}`;
      bench.report(`${label}: most draw calls`, most.drawCalls, '', { atMost: budget.drawCalls });
      bench.report(`${label}: most triangles`, most.triangles, '', { atMost: budget.triangles });
      bench.report(`${label}: shaders built in flight`, most.shaders, '', { atMost: 0 });
      await page.close();
    }
  } finally {
    await browser.close();
  }
}
