import { nextBetween, pick, seededRandom } from '#sim/core/random.ts';
import { pickWeighted } from '#sim/core/weighted.ts';
import { PIECES } from './pieces/index.ts';
import { RUNWAY } from './pieces/open-air.ts';
import { LEGS, type Piece, type Spot } from './pieces/piece.ts';
import { levelAt, stationDistance } from './progress.ts';
import { type World, worldAt } from './worlds.ts';

/** What a section of four ring-to-ring legs will be, before anything is built. */
export interface Plan {
  readonly piece: Piece;
  readonly world: World;
  /** -1 mirrors the piece. */
  readonly side: number;
  /** Its three inner rings, already mirrored. */
  readonly spots: readonly Spot[];
}

/** Sections come in bars: one of rest, then three of tension, no two of them alike. */
export const BAR = 4;

export function sectionStart(section: number): number {
  return stationDistance(section * LEGS);
}

/** The first bar keeps its rings to one side of the starting line, so that an idle pilot runs dry. */
export function openingSide(seed: string): number {
  return pick(seededRandom(seed, 'side'), [-1, 1]);
}

export function planBar(seed: string, bar: number): Plan[] {
  const random = seededRandom(seed, 'bar', bar);
  const plans: Plan[] = [];
  for (let beat = 0; beat < BAR; beat++) {
    const section = bar * BAR + beat;
    const world = worldAt(sectionStart(section + 0.5));
    const level = levelAt(sectionStart(section));
    const weight = (piece: Piece): number => {
      const fits = (piece.mood === 'rest') === (beat === 0) && level >= (piece.fromLevel ?? 0);
      const fresh = !plans.some((plan) => plan.piece === piece);
      return fits && fresh && (bar > 0 || piece.opener) ? (piece.weights[world] ?? 0) : 0;
    };
    const piece = section === 0 ? RUNWAY : pickWeighted(random, PIECES, weight);
    const side = bar === 0 ? openingSide(seed) : pick(random, [-1, 1]);
    const spots = piece
      .line((min, max) => nextBetween(random, min, max))
      .map(([offset, height]): Spot => [offset * side + 0, height]);
    plans.push({ piece, world, side, spots });
  }
  return plans;
}
