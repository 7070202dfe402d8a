// Chooses the set piece for each section of a course, from the spawn table.
import { nextBetween, pick, pickWeighted, seededRandom } from '#sim/core/random.ts';
import { PIECES } from './pieces/index.ts';
import { RUNWAY } from './pieces/open-air.ts';
import { LEGS, type RingPosition, type SetPiece } from './pieces/piece.ts';
import { levelAt, stationDistance } from './progress.ts';
import { type FlightWorld, worldAt } from './worlds.ts';

/** What a section of four ring-to-ring legs will be, before anything is built. */
export interface SectionPlan {
  readonly piece: SetPiece;
  readonly world: FlightWorld;
  /** -1 mirrors the piece. */
  readonly side: number;
  /** Its three inner rings, already mirrored. */
  readonly rings: readonly RingPosition[];
}

/** Sections come in groups: an easy one, and then three hard ones that all differ. */
export const SECTIONS_PER_GROUP = 4;

function sectionStart(section: number): number {
  return stationDistance(section * LEGS);
}

/** The first group keeps its rings to one side of the starting line, so that an idle pilot runs dry. */
export function openingSide(seed: string): number {
  return pick(seededRandom(seed, 'side'), [-1, 1]);
}

export function planGroup(seed: string, group: number): SectionPlan[] {
  // The stream's name seeds it, so it cannot change.
  const random = seededRandom(seed, 'bar', group);
  const plans: SectionPlan[] = [];
  for (let place = 0; place < SECTIONS_PER_GROUP; place++) {
    const section = group * SECTIONS_PER_GROUP + place;
    const world = worldAt(sectionStart(section + 0.5));
    const level = levelAt(sectionStart(section));
    const weight = (piece: SetPiece): number => {
      const fits = (piece.mood === 'rest') === (place === 0) && level >= (piece.fromLevel ?? 0);
      const fresh = !plans.some((plan) => plan.piece === piece);
      return fits && fresh && (group > 0 || piece.opener) ? (piece.weights[world] ?? 0) : 0;
    };
    const piece = section === 0 ? RUNWAY : pickWeighted(random, PIECES, weight);
    const side = group === 0 ? openingSide(seed) : pick(random, [-1, 1]);
    const rings = piece
      .line((min, max) => nextBetween(random, min, max))
      .map(([offset, height]): RingPosition => [offset * side + 0, height]);
    plans.push({ piece, world, side, rings });
  }
  return plans;
}
