// Every edit to shapes passes through here, so that none makes a bad field, a tangled outline or a hole past a limit.
import { roundTo } from '#sim/core/scalar.ts';
import { attempt } from '#sim/files/attempt.ts';
import { type Coin, type Hole, hasShapes, LIMITS } from '#sim/golf/course/course.ts';
import { readHoleFields } from '#sim/golf/course/read.ts';
import { shapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { holeLoad } from '#sim/golf/edit/load.ts';
import type { EditRefusal, EditRefusalReason, HoleEdit } from '#sim/golf/edit/tiles.ts';
import { floorInSight } from './floors.ts';
import { type EditedShape, HOLE_LISTS, withShapes } from './refs.ts';

/** A coin follows a floor that has moved by less than this. */
const COIN_HEIGHT = 0.3;
const LIST_LIMITS = {
  greens: LIMITS.shapes,
  lanes: LIMITS.shapes,
  patches: LIMITS.shapes,
  walls: LIMITS.shapes,
  pieces: LIMITS.pieces,
  scenery: LIMITS.scenery,
  coins: LIMITS.pickups,
} as const;

/** A hole of the shapes that one has and the other lacks. */
function onlyIn(hole: Hole, other: Hole): Hole {
  const lists = HOLE_LISTS.map((list) => {
    const known = new Set<unknown>(other[list]);
    return [list, hole[list]?.filter((value) => !known.has(value)) ?? []];
  });
  // The reader refuses an empty hole, so it has one tile.
  return { name: '', par: 1, tiles: [{ at: [0, 0, 0], tile: 'floor' }], ...Object.fromEntries(lists) };
}

function reasonAgainst(before: Hole, hole: Hole): EditRefusalReason | undefined {
  const full = HOLE_LISTS.find((list) => (hole[list]?.length ?? 0) > LIST_LIMITS[list]);
  if (full) return { code: 'too-many-shapes', limit: LIST_LIMITS[full] };
  const changed = onlyIn(hole, before);
  const { sizeOfShapes, drawingFaults } = shapeCompiler();
  // A draft that came with a fault can still be edited, or it could not be mended.
  const tooLarge = hasShapes(changed) && sizeOfShapes(hole).fault;
  if (tooLarge && !sizeOfShapes(before).fault) return { code: 'invalid', fault: tooLarge };
  const badField = attempt(() => readHoleFields(changed, [])).error?.faults[0]?.fault;
  if (badField?.code === 'number-out-of-range') return { code: 'invalid', fault: badField };
  if (badField) return { code: 'out-of-bounds' };
  if (tooLarge) return undefined;
  const [tangle] = drawingFaults(changed);
  if (tangle && drawingFaults(onlyIn(before, hole)).next().done)
    return { code: 'invalid', fault: tangle.fault };
  return holeLoad(hole) > Math.max(1, holeLoad(before)) ? { code: 'too-heavy' } : undefined;
}

function onItsFloor(hole: Hole, coin: Coin): Coin {
  const [x, level, z] = coin.at;
  const y = level * LEVEL_HEIGHT;
  const floor = floorInSight(hole, { at: [x, z], y, near: y });
  const settled = floor && Math.abs(floor.y - y) < COIN_HEIGHT ? roundTo(floor.y / LEVEL_HEIGHT, 100) : level;
  return settled === level ? coin : { ...coin, at: [x, settled, z] };
}

export function checkedEdit(before: Hole, edit: HoleEdit): HoleEdit | EditRefusal {
  const { hole } = edit;
  const refused = reasonAgainst(before, hole);
  if (refused) return { refused };
  if (!hole.coins || !hasShapes(hole)) return edit;
  const floorsStand = hole.greens === before.greens && hole.lanes === before.lanes;
  const coins = hole.coins.map((coin) =>
    floorsStand && before.coins?.includes(coin) ? coin : onItsFloor(hole, coin),
  );
  return coins.every((coin, index) => coin === hole.coins![index])
    ? edit
    : { ...edit, hole: { ...hole, coins } };
}

/** Adds or replaces shapes. */
export function editShapes(hole: Hole, shapes: readonly EditedShape[]): HoleEdit | EditRefusal {
  return checkedEdit(hole, { hole: withShapes(hole, shapes), made: [], shapes });
}
