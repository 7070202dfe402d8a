import { startBirdie, stopAll } from '../cluster/processes.ts';
import { open, skipPixels, status } from '../e2e/game.ts';
import { mockGamepad } from '../e2e/gamepad.ts';
import { DEEPER_STOPS, monkey, overrideSettings, SCREEN_STOPS, visit } from '../e2e/monkey.ts';
import { withSite } from '../e2e/site.ts';
import type { Bench } from './bench.ts';

const CHANGES = { what: 'changes of hole and game', warmUp: 50, total: 150 };
const ACTIONS = { what: 'random actions', warmUp: 2000, total: 10_000 };
const COURSES = ['meadow', 'harbour', 'aurora', 'castle', 'temple'];
const FLIGHTS = ['classic', 'journey', 'sortie'];
const SCREENS = 'title courses golf flyer hangar editor room replay photo clip benchmark'.split(' ');

/** Measured on the title, at the quality and in the language that the run began with: random input changes them. */
async function memoryOf(page) {
  await overrideSettings(page, { quality: 'low', language: '' });
  await visit(page, '#/golf/meadow/1');
  await visit(page, '#/');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('HeapProfiler.collectGarbage');
  // Unlike a collection, a snapshot also empties the engine's own caches, which may hold the last screen.
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
  await devtools.detach();
  return { heap: usedSize + backingStorageSize, gpu: (await status(page)).gpuBytes };
}

/** The warm-up loads and compiles every screen's code, and fills the caches. The rest must add next to nothing. */
async function soak(bench: Bench, page, { what, warmUp, total }, work) {
  const name = `${total.toLocaleString('en')} ${what}`;
  let errors = 0;
  page.on('pageerror', (error) => console.error(++errors, error.stack));
  page.on(
    'console',
    (message) =>
      message.type() === 'error' && console.error(++errors, message.text(), message.location().url),
  );
  await skipPixels(page);
  // No script can close the browser's menu over a text field, and one that is left open keeps its screen in memory.
  await page.addInitScript(() => addEventListener('contextmenu', (event) => event.preventDefault()));
  const pad = await mockGamepad(page);
  await open(page, '#/');
  await work(page, pad, 0, warmUp);
  const early = await memoryOf(page);
  await work(page, pad, warmUp, total);
  const late = await memoryOf(page);
  bench.report(`${name}: page errors`, errors, '', { atMost: 0 });
  bench.report(`${name}: heap at the end`, late.heap / 1e6, 'MB');
  bench.report(`${name}: over that after ${warmUp.toLocaleString('en')}`, late.heap / early.heap, '×', {
    atMost: 1.1,
  });
  bench.report(`${name}: GPU memory, likewise`, late.gpu / early.gpu, '×', { atMost: 1.05 });
  await page.close();
}

async function changeScenes(page, _pad, from, to) {
  for (let change = from; change < to; change++) {
    const hole = `#/golf/${COURSES[change % COURSES.length]}/${1 + ((change * 7) % 18)}`;
    const flight = `#/flyer/${change}?mode=${FLIGHTS[change % FLIGHTS.length]}`;
    await visit(page, change % 4 === 3 ? flight : hole);
  }
}

async function soakAtRandom(bench: Bench, page) {
  const stops = [...SCREEN_STOPS, ...DEEPER_STOPS];
  const missed = new Set(stops);
  const taken = [];
  await soak(bench, page, ACTIONS, async (page, pad, from, to) => {
    const { reached, screens } = await monkey(page, pad, from, to - from, stops);
    for (const stop of reached) missed.delete(stop);
    taken.push(...screens);
  });
  for (const stop of missed) console.error('Never reached:', stop);
  bench.report(`stops never reached, of ${stops.length}`, missed.size, '', { atMost: 0 });
  for (const screen of SCREENS)
    bench.report(`actions on the screen “${screen}”`, taken.filter((each) => each === screen).length, '', {
      atLeast: 1,
    });
}

export default async function soaks(bench: Bench) {
  // Rooms and leaderboards need the game's own server.
  const { url } = await startBirdie(['--port=0']);
  await withSite(async (newPage) => {
    const options = { baseURL: url, viewport: { width: 640, height: 480 } };
    await soak(bench, await newPage(options), CHANGES, changeScenes);
    if (bench.full) await soakAtRandom(bench, await newPage(options));
  }).finally(stopAll);
}
