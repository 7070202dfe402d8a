// What a round of each place downloads, and whether its heap grows.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { sum } from '#golf/play/scores.ts';
import { open, skipScene, until } from '../e2e/game.ts';
import { withSite } from '../e2e/site.ts';
import type { Bench } from './bench.ts';
import { PLACES } from './places.ts';

async function heapOf(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
  await devtools.detach();
  return usedSize + backingStorageSize;
}

/** Plays the built game from the first tee to the last, picking up on each hole. */
async function playThrough(bench: Bench, newPage, id, holes) {
  const page = await newPage({ viewport: { width: 640, height: 400 }, reducedMotion: 'reduce' });
  const [files, heaps] = [new Set(), []];
  page.on('request', (request) => files.add(/assets\/.*/.exec(request.url())?.[0]));
  await skipScene(page);
  await open(page, `#/golf/${id}/1`);
  for (let hole = 1; hole <= holes; hole++) {
    const settled = (now, [number, last]) => now.hole === number && now.ready && (last || now.nextHoleReady);
    await until(page, settled, [hole, hole === holes && holes > 1]);
    heaps.push(await heapOf(page));
    if (hole === holes) break;
    await page.keyboard.press('KeyP');
    await page.getByRole('dialog').getByRole('button', { name: 'Pick up' }).click();
    // A slow frame can let the cheer pass unseen.
    const { scene } = await until(page, (now, left) => now.scene === 'cheer' || now.hole > left, hole);
    if (scene === 'cheer') await page.keyboard.press('Space');
  }
  await page.close();
  files.delete(undefined);
  if (holes > 1) {
    const [early, late] = [heaps.slice(1, 5), heaps.slice(-5, -1)].map(sum);
    bench.report(`${id}: heap on the last tee`, heaps.at(-1) / 1e6, 'MB');
    bench.report(`${id}: heap on holes 14 to 17, over 2 to 5`, late / early, '×', { atMost: 1.1 });
  }
  return files;
}

async function downloadsAndHeap(bench: Bench, newPage) {
  const meadow = await playThrough(bench, newPage, 'meadow', 1);
  const early = [...meadow].filter(
    (file) => /castle|temple|classic|place/.test(file) && !file.endsWith('.webp'),
  );
  bench.report('files of places that Meadow downloads', early.length, '', { atMost: 0 });
  for (const { id, course } of PLACES) {
    const own = [...(await playThrough(bench, newPage, id, course.holes.length))].filter(
      (file) => !meadow.has(file),
    );
    const bytes = sum(own.map((file) => gzipSync(readFileSync(`dist/${file}`)).length));
    bench.report(`${id}: gzipped download beyond Meadow's`, bytes / 1000, 'kB', { atMost: 150 });
  }
}

export default function placeRounds(bench: Bench) {
  return withSite((newPage) => downloadsAndHeap(bench, newPage));
}
