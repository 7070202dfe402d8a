import { chromium } from '@playwright/test';

import { COURSES } from '#content/courses.ts';
import { PLAYER_LOOKS } from '#golf/view/balls/looks.ts';
import { GolfView } from '#golf/view/golf-view.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { bundle } from '../e2e/bundle.ts';
import { launchOptions } from '../e2e/chromium.ts';
import { stopFilling } from '../e2e/game.ts';
import { costOf, headlessServices } from '../golf/view/stage.ts';
import { type Bench, DRAW_LIMITS } from './bench.ts';
import { tourOf } from './golf-view-tour.ts';

/** Tours every hole of a course without a browser, to find those with the most draw calls and the most triangles. */
async function heaviestHoles({ id, course: { holes, world = 'meadow' } }) {
  const services = headlessServices();
  const view = new GolfView(services);
  const costs = [];
  services.stage.camera.aspect = 16 / 9;
  view.setPlayers(PLAYER_LOOKS);
  for (const [index, source] of holes.entries()) {
    const hole = compileHole(source);
    await view.show(hole, world);
    for (const _ of tourOf(services, view, hole)) costs.push({ index, ...costOf(services.stage.scene) });
  }
  const most = (key) => costs.reduce((a, b) => (b[key] > a[key] ? b : a)).index;
  const indices = [...new Set([most('triangles'), most('calls')])];
  return indices.map((index) => ({ name: `${id} ${index + 1}`, source: holes[index], world }));
}

function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
}

export default async function golfPicture(bench: Bench) {
  const holes = [];
  // The courses that are places have a bench of their own.
  for (const course of COURSES.filter(({ id }) => !GOLF_WORLDS[id]?.place))
    holes.push(...(await heaviestHoles(course)));
  const content = await bundle(new URL('golf-view-page.ts', import.meta.url), 'golfView');
  const browser = await chromium.launch(launchOptions);
  const inPage = async (name, ...given) => {
    const page = await browser.newPage();
    await page.evaluate(stopFilling);
    await page.addScriptTag({ content });
    const result = await page.evaluate(([called, them]) => golfView[called](...them), [name, given]);
    await page.close();
    return result;
  };
  try {
    for (const [quality, { drawCalls, triangles }] of Object.entries(DRAW_LIMITS)) {
      for (const [index, seen] of (await inPage('measure', holes, quality)).entries()) {
        const name = `${holes[index].name}, ${quality}`;
        bench.report(`${name}: draw calls`, seen.drawCalls, '', { atMost: drawCalls });
        bench.report(`${name}: triangles`, seen.triangles, '', { atMost: triangles });
        bench.report(`${name}: shaders built in play`, seen.shaders, '', { atMost: 0 });
      }
    }
    const times = await inPage('changeHoles', holes);
    const [prepared, unprepared] = [quantile(times.prepared, 0.5), quantile(times.unprepared, 0.5)];
    const slice = quantile(times.playing, 0.95);
    bench.report('next hole: built on the spot', unprepared, 'ms');
    bench.report('next hole: built during play', prepared, 'ms');
    bench.report('next hole: the one against the other', prepared / unprepared, '×', { atMost: 0.2 });
    bench.report('next hole: a long slice of it against the whole', slice / unprepared, '×', { atMost: 0.1 });
  } finally {
    await browser.close();
  }
}
