import { groundMeshesOf } from '#golf/view/course/ground.ts';
import { HoleScene } from '#golf/view/hole-scene.ts';
import { GolfResources } from '#golf/view/model/resources.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';
import { headlessServices, holeOf } from '../golf/view/stage.ts';
import { type Bench, cpuSeconds, liveHeap } from './bench.ts';

function liveBytes(): number {
  return liveHeap() + process.memoryUsage().arrayBuffers;
}

/** What it costs to model so many tiles of a kind in rows of twenty, with their scenery. */
function costOfShowing(resources, tile, count) {
  const hole = holeOf(
    ...Array.from({ length: count }, (_, i) => ({ at: [3 * (i % 20), 0, -3 * Math.floor(i / 20)], tile })),
  );
  // The hole compiles its ground when that is first read, which is the simulation's cost.
  groundMeshesOf(hole);
  const before = liveBytes();
  const scene = new HoleScene(resources, hole, MEADOW_WORLD);
  const seconds = cpuSeconds(() => scene.advance());
  const megabytes = (liveBytes() - before) / 1e6;
  scene.dispose();
  return { seconds, megabytes };
}

export default function heavyHoles({ report }: Bench): void {
  const resources = new GolfResources(headlessServices());
  costOfShowing(resources, 'spiral', 10);
  for (const tile of ['spiral', 'windmill']) {
    const [few, many] = [10, 200].map((count) => costOfShowing(resources, tile, count));
    report(`200 ${tile}s: modelling`, many.seconds, 's');
    report(`200 ${tile}s: modelling, against 10`, many.seconds / few.seconds, '×', { atMost: 6 });
    report(`200 ${tile}s: memory`, many.megabytes, 'MB');
    report(`200 ${tile}s: memory, against 10`, many.megabytes / few.megabytes, '×', { atMost: 4 });
  }
}
