// What a mover covers when it stands at any angle, and so fills no cells.
import { addScaled, dot, normalize, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { HoleMover } from '#sim/golf/course/compiled.ts';
import { linspace } from '#sim/golf/course/geometry/floors.ts';
import { posedCorners } from '#sim/golf/course/geometry/solids.ts';
import { createPose, poseAt } from '#sim/golf/course/pose.ts';

const DECK_PHASES = 32;
/** A deck whose top leans more than this from end to end, in metres, is no place to stop. */
const MAX_DECK_LEAN = 0.03;

/** A rectangle seen from above, square to the way that its mover faces. */
export interface Footprint {
  /** At the height of its top. */
  readonly centre: Vec3;
  readonly ahead: Vec3;
  readonly halfLength: number;
  readonly halfWidth: number;
}

function footprintOf({ direction }: HoleMover, corners: readonly Vec3[]): Footprint {
  const ahead = normalize(vec3(), vec3(direction.x, 0, direction.z));
  const right = vec3(-ahead.z, 0, ahead.x);
  const centre = vec3(0, Math.max(...corners.map(({ y }) => y)), 0);
  const [halfLength, halfWidth] = [ahead, right].map((axis) => {
    const along = corners.map((corner) => dot(corner, axis));
    const [min, max] = [Math.min(...along), Math.max(...along)];
    addScaled(centre, centre, axis, (min + max) / 2);
    return (max - min) / 2;
  });
  return { centre, ahead, halfLength: halfLength!, halfWidth: halfWidth! };
}

/** All of a mover before it has travelled: a door as it is shut. */
export function restingFootprint(mover: HoleMover): Footprint {
  const pose = poseAt(createPose(), mover, 0);
  return footprintOf(
    mover,
    mover.solids.flatMap((solid) => posedCorners(solid, pose)),
  );
}

/** A mover's decks, wherever in its cycle they are level. */
export function deckFootprints(mover: HoleMover): Footprint[] {
  const decks = mover.solids.filter(({ surface }) => surface);
  return linspace(0, mover.ticks, DECK_PHASES).flatMap((phase) => {
    const pose = poseAt(createPose(), mover, phase);
    return decks.flatMap((deck) => {
      const corners = posedCorners(deck, pose);
      const top = corners.slice(corners.length / 2);
      const footprint = footprintOf(mover, top);
      return top.every(({ y }) => footprint.centre.y - y < MAX_DECK_LEAN) ? footprint : [];
    });
  });
}

/** How far a point is ahead of the middle. */
export function aheadOf({ centre, ahead }: Footprint, { x, z }: Readonly<Vec3>): number {
  return (x - centre.x) * ahead.x + (z - centre.z) * ahead.z;
}

export function isOnFootprint(footprint: Footprint, point: Readonly<Vec3>, margin = 0): boolean {
  const { centre, ahead, halfLength, halfWidth } = footprint;
  const aside = (point.z - centre.z) * ahead.x - (point.x - centre.x) * ahead.z;
  return Math.abs(aheadOf(footprint, point)) <= halfLength + margin && Math.abs(aside) <= halfWidth + margin;
}
