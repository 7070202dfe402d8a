import { loadAllArt } from '#golf/view/course/art.ts';
import { CourseCache } from '#golf/view/course/course-cache.ts';
import { groundMeshesOf } from '#golf/view/course/ground.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';
import { type Bench, cpuSeconds } from './bench.ts';

const LAND = { ground: -0.4, sea: -0.9, isLand: () => true };

/** A green 4 m wide, with a hill and four pieces for every 4 m of its length. */
function sculpted(length, { raised = 0, moved = 0 } = {}) {
  const rows = Array.from({ length: length / 4 }, (_, i) => -2 - 4 * i);
  const hills = rows.map((z, i) => ({ at: [0.4, z], radius: 1.5, height: 0.1 + (i === 0 ? raised : 0) }));
  const pieces = rows.flatMap((z, row) =>
    ['booster', 'bumper', 'magnet', 'castle'].map((tile, i) => ({
      tile,
      position: [i - 1.4, z + (i % 2) + (row + i === 0 ? moved : 0)],
      heading: 35,
    })),
  );
  const outline = [
    [-2, 0],
    [2, 0],
    [2, -length],
    [-2, -length],
  ];
  const hole = compileHole({ name: 'Sculpted', par: 3, tiles: [], greens: [{ outline, hills }], pieces });
  // The hole compiles its ground when that is first read, which is the simulation's cost.
  groundMeshesOf(hole);
  return hole;
}

/** The least of three tries, at modelling `hole` when `before` has been. */
function secondsToModel(hole, before) {
  const tries = [0, 1, 2].map(() => {
    const cache = new CourseCache();
    if (before) cache.modelsOf(before, MEADOW_WORLD.palette, LAND);
    return cpuSeconds(() => cache.modelsOf(hole, MEADOW_WORLD.palette, LAND));
  });
  return Math.min(...tries);
}

export default async function shapedHoles({ report }: Bench): Promise<void> {
  await loadAllArt();
  const [usual, long] = [sculpted(16), sculpted(160)];
  const [large, whole] = [secondsToModel(long), secondsToModel(usual)];
  report('a sculpted green of 64 m²: modelling', 1000 * whole, 'ms');
  report('ten times the green: modelling, against one', large / whole, '×', { atMost: 14 });
  const share = (edit): number => secondsToModel(sculpted(16, edit), usual) / whole;
  report('moving a piece, against the whole', share({ moved: 0.2 }), '×', { atMost: 0.3 });
  report('raising a hill, against the whole', share({ raised: 0.02 }), '×', { atMost: 0.7 });
}
