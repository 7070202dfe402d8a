// The golf half of `birdie/sim`: single strokes on one hole. It keeps no score card, so it needs no `Match`.
import { createTuning } from '#sim/core/tuning.ts';
import { refuse } from '#sim/files/problems.ts';
import { numberIn, validate } from '#sim/files/schema.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Course, Hole } from '#sim/golf/course/course.ts';
import { checkCourse, readCourse } from '#sim/golf/course/read.ts';
import { TICKS_PER_SECOND, TOP_SPEED } from '#sim/golf/dimensions.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { GOLF_TUNING, type GolfTuning } from '#sim/golf/tuning.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { checkTuning } from './tuning.ts';

const MAX_WAIT_SECONDS = 3600;

export interface Putt {
  /** Metres per second, up to 15. */
  readonly speed: number;
  /** Degrees clockwise from north. */
  readonly heading: number;
  /** Seconds to let the movers run first. */
  readonly wait?: number;
}

export interface PuttResult {
  readonly outcome: 'rest' | 'holed' | 'out';
  readonly seconds: number;
  /** The ball's centre. After `out` it has been put back. */
  readonly position: [x: number, y: number, z: number];
  readonly peak: number;
  /** On this hole so far, with penalties. */
  readonly strokes: number;
}

export interface HolePlay {
  /** Plays a whole stroke from where the ball lies. */
  strike(putt: Putt): PuttResult;
  /** Back to the tee, with no strokes. */
  reset(): void;
  /** Frees Rapier's memory, which the garbage collector cannot see. */
  dispose(): void;
}

/** Takes a course file's text or bytes, or its parsed JSON. Throws a FileError that says where each fault is. */
export function loadCourse(source: string | Uint8Array | object): Course {
  if (typeof source === 'string' && /^[^{\n]{1,200}$/.test(source.trim()))
    refuse({ code: 'name-not-course', found: source });
  return typeof source === 'string' || source instanceof Uint8Array
    ? readCourse(source)
    : checkCourse(source);
}

/** A course that was made in code may be unfinished, so it is checked only to explain why it cannot be built. */
function compileOrExplain(course: Course, hole: Hole): CompiledHole {
  try {
    return compileHole(hole);
  } catch (error) {
    checkCourse(course);
    throw error;
  }
}

/** Holes count from 1. */
export async function startHole(
  course: Course,
  number = 1,
  tuning: Partial<GolfTuning> = {},
): Promise<HolePlay> {
  if (!Array.isArray(course?.holes)) refuse({ code: 'course-not-loaded', found: course });
  const hole = course.holes[number - 1];
  if (!hole) throw new RangeError(`There is no hole ${number}: the course has ${course.holes.length}.`);
  const changes = checkTuning(GOLF_TUNING, tuning);
  const sim = new HoleSim(await loadRapier(), compileOrExplain(course, hole), {
    tuning: createTuning(GOLF_TUNING, changes),
  });
  let state = startOfHole(sim.hole);
  let disposed = false;
  return {
    strike({ speed, heading, wait = 0 }) {
      if (disposed) throw new Error('This hole has been disposed: start it again with startHole.');
      const played = playStroke(sim, state, {
        speed: validate(numberIn(0, TOP_SPEED), speed, ['speed']),
        heading: validate(numberIn(-3600, 3600), heading, ['heading']),
        wait: Math.round(validate(numberIn(0, MAX_WAIT_SECONDS), wait, ['wait']) * TICKS_PER_SECOND),
      });
      state = played.state;
      const { position, strokes } = played.ball;
      return {
        outcome: played.outcome as PuttResult['outcome'],
        seconds: played.ticks / TICKS_PER_SECOND,
        position: [position.x, position.y, position.z],
        peak: played.peak,
        strokes,
      };
    },
    reset() {
      state = startOfHole(sim.hole);
    },
    dispose() {
      if (!disposed) sim.dispose();
      disposed = true;
    },
  };
}
