// A surprise is a change of physics that lasts one hole. It is written into the hole, so a replay holds it too.
import { seededRandom, shuffled } from '#sim/core/random.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import type { Hole } from './course/course.ts';

/** A saved round keeps only its seed, so a change to this table discards the rounds in progress that use it. */
export const SURPRISES = {
  moon: { gravity: 3.5, floorBounce: 0.45 },
  ice: { greenSpeed: 2.5, friction: 0.1, bounce: 0.85 },
  pinball: { bounce: 1, greenSpeed: 1.5, kickStrength: 2.2, fieldStrength: 1.3 },
  shag: { greenSpeed: 0.55 },
  rubber: { bounce: 0.95, floorBounce: 0.7, ballBounce: 1 },
  beanbag: { bounce: 0.3, ballBounce: 0.2 },
} as const satisfies Record<string, TuningChanges>;

export type Surprise = keyof typeof SURPRISES;

const NAMES = Object.keys(SURPRISES) as Surprise[];

/** Every surprise comes up once before any comes again, and none comes twice running. */
function surpriseAt(seed: number, hole: number): Surprise {
  const drawn: Surprise[] = [];
  for (let deal = 0; drawn.length <= hole; deal++) {
    const names = shuffled(seededRandom(seed, 'surprise', deal), NAMES);
    drawn.push(...(names[0] === drawn.at(-1) ? names.toReversed() : names));
  }
  return drawn[hole]!;
}

/** The holes of a round, each with its surprise laid over any tuning of its own. */
export function withSurprises(holes: readonly Hole[], seed: number): Hole[] {
  return holes.map((hole, at) => ({
    ...hole,
    tuning: { ...hole.tuning, ...SURPRISES[surpriseAt(seed, at)] },
  }));
}

/** The surprise that a hole is played with, if any. */
export function surpriseOn({ tuning = {} }: Hole): Surprise | undefined {
  return NAMES.find((name) => Object.entries(SURPRISES[name]).every(([key, value]) => tuning[key] === value));
}
