// Mends a hole whose ball would roll off the tee.
import { vec3 } from '#sim/core/vec3.ts';
import type { Hole, PlanPoint } from '#sim/golf/course/course.ts';
import { planDistance } from '#sim/golf/course/shapes/curve.ts';
import { teeFault } from '#sim/golf/course/shapes/faults.ts';
import { circleAround } from '#sim/golf/course/shapes/pieces.ts';
import { planOf } from '#sim/golf/course/shapes/plan.ts';
import { compiledDraft } from '#sim/golf/edit/load.ts';
import { type EditRefusal, type HoleEdit, placeablesOf } from '#sim/golf/edit/tiles.ts';
import { checkedEdit } from './check.ts';
import type { FloorSpot } from './floors.ts';
import { floorChoice, positionOf } from './pieces.ts';
import { snapPoint } from './plan.ts';
import { listedShapes, reshaped, withShapes } from './refs.ts';

/** The search goes out from the tee in rings this far apart, in metres. */
const RING_STEP = 0.05;
const RINGS = 60;
/** The ball must rest this far all round a spot too, which keeps it off a hill's very top and clear of rails. */
const ROOM = 0.15;
/** From any other piece. */
const CLEARANCE = 0.4;

/** Moves a tee that is a piece to the nearest spot where the ball rests. */
export function moveTeeToLevel(hole: Hole): HoleEdit | EditRefusal {
  const tee = listedShapes(hole, 'pieces').find(({ value }) => value.tile === 'tee');
  if (!tee) return { hole, made: [] };
  const plan = planOf(compiledDraft(hole));
  const start = plan.tiles[hole.tiles.length + tee.index]!.position.y;
  const others = placeablesOf(hole).filter((item) => item !== tee.value && item.tile !== 'floor');
  const holds = ([x, z]: PlanPoint, y: number): boolean => !teeFault(plan, hole, { position: vec3(x, y, z) });
  const restingSpot = (at: PlanPoint): FloorSpot | undefined => {
    const floor = plan.floorNear(at, start, Infinity);
    if (!floor || floor.surface === 'water') return undefined;
    const isGood =
      [at, ...circleAround(at, ROOM, 8)].every((point) => holds(point, floor.y)) &&
      others.every((item) => planDistance(positionOf(item), at) > CLEARANCE);
    return isGood ? { at, y: floor.y } : undefined;
  };
  for (let ring = 1; ring <= RINGS; ring++) {
    for (const point of circleAround(tee.value.position, ring * RING_STEP, 32)) {
      const spot = restingSpot(snapPoint(point));
      if (!spot) continue;
      const moved = reshaped(tee, { position: spot.at, y: floorChoice(hole, spot) });
      // It is not selected, since on a phone its panel would cover the brush's.
      return checkedEdit(hole, { hole: withShapes(hole, [moved]), made: [] });
    }
  }
  return { refused: { code: 'nowhere-level' } };
}
