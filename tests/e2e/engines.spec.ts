import { readdirSync, readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import puppeteer from 'puppeteer-core';
import { startFlight } from '#sim/index.ts';
import { shapedRounds } from '../sim/golf/shaped-rounds.ts';
import { bundle } from './bundle.ts';
import { findProgram } from './chromium.ts';
import { countColours, expect, test, until } from './game.ts';

/** Each holds the hash that Node gave, so an engine verifies it only by giving the same. */
const replays = [];
let script = '';

test.beforeAll(async () => {
  const proofs = new URL('../../src/content/proofs/', import.meta.url);
  const files = readdirSync(proofs, { recursive: true }).filter((name) => name.endsWith('.json'));
  replays.push(
    ...files
      .map((name) => readFileSync(new URL(name, proofs), 'utf8'))
      .filter((text) => text.includes('birdie-replay')),
  );
  for (const [seed, mode] of Object.entries({
    one: 'classic',
    two: 'classic',
    three: 'classic',
    four: 'journey',
  })) {
    const flight = await startFlight(seed, {}, { mode });
    for (let now = flight.step(); now.outcome === 'flying'; ) {
      const goal = now.distance < 3000 ? flight.lineAt(now.distance + 10) : { offset: 12, height: 1 };
      now = flight.step({ x: (goal.offset - now.offset) / 5, y: (goal.height - now.height) / 3.5 });
    }
    replays.push(flight.replay());
  }
  replays.push(...shapedRounds());
  script = await bundle(new URL('../../src/sim/index.ts', import.meta.url), 'sim');
});

async function expectAllVerified(page) {
  await page.addScriptTag({ content: script });
  const verdicts = await page.evaluate(`Promise.all(${JSON.stringify(replays)}.map(sim.verifyReplay))`);
  expect(replays.length).toBeGreaterThan(3);
  expect(verdicts).toEqual(replays.map((text) => ({ ok: true, score: JSON.parse(text).result.score })));
}

test('every proof, rounds on shapes and four flights give the same hashes in Chromium as in Node', async ({
  page,
}) => {
  await expectAllVerified(page);
});

test('and in Firefox, which also plays', async ({ baseURL }) => {
  // Headless, Firefox has no WebGL: without a display, run the tests under xvfb-run.
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX', ['firefox-esr', 'firefox']),
    headless: false,
    defaultViewport: { width: 500, height: 320 },
  });
  try {
    const page = await browser.newPage();
    await expectAllVerified(page);
    await page.goto(`${baseURL}?quality=low#/golf/meadow/1`);
    await until(page, (now) => now.ready);
    await page.keyboard.press(' ');
    await until(page, (now) => now.phase === 'power');
    await page.keyboard.press(' ');
    await until(page, (now) => now.strokes === 1);
    await page.evaluate(() => location.assign('#/flyer'));
    await until(page, (now) => now.ready && now.screen === 'flyer');
    await page.keyboard.press(' ');
    await until(page, (now) => now.score >= 200);
    expect(countColours(PNG.sync.read(Buffer.from(await page.screenshot())))).toBeGreaterThan(300);
  } finally {
    await browser.close();
  }
});
