// The golf half of `birdie/sim`: single strokes on one hole, and the solver. It keeps no score card, so it needs
// no `Match`.
import { vec3 } from '#sim/core/vec3.ts';
import { quote } from '#sim/files/english.ts';
import { FileError, refuse } from '#sim/files/problems.ts';
import { numberIn, validate } from '#sim/files/schema.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { type Course, type Hole, LIMITS } from '#sim/golf/course/course.ts';
import { spreadTuning } from '#sim/golf/course/hole-tuning.ts';
import { checkCourse, readCourse } from '#sim/golf/course/read.ts';
import { MAX_LOFT, MAX_SPIN, TICKS_PER_SECOND, TOP_SPEED } from '#sim/golf/dimensions.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startFrom } from '#sim/golf/rules/set-down.ts';
import { type HoleState, startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { solveHole } from '#sim/golf/solver/solve.ts';
import { GOLF_TUNING, type GolfTuning, physicsOn } from '#sim/golf/tuning.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { HolePlay, HoleSolution, Putt, PuttResult } from './golf-types.ts';
import { warnOfUnknown } from './options.ts';
import { MAX_EFFORT, solutionData } from './solution.ts';
import { traceStroke } from './trace.ts';
import { checkTuning } from './tuning.ts';

const MAX_WAIT_SECONDS = 3600;
const PUTT_OPTIONS = ['speed', 'heading', 'loft', 'spin', 'wait', 'from', 'trace'];

/** Takes a course file's text or bytes, or its parsed JSON. Throws a FileError that says where each fault is. */
export function loadCourse(source: string | Uint8Array | object): Course {
  if (typeof source === 'string' && /^[^{\n]{1,200}$/.test(source.trim()))
    refuse({ code: 'name-not-course', found: source });
  return typeof source === 'string' || source instanceof Uint8Array
    ? readCourse(source)
    : checkCourse(source);
}

/** A course that was made in code may be unfinished, so it is checked only to explain why it cannot be built. */
function buildOrExplain<Result>(course: Course, build: () => Result): Result {
  try {
    return build();
  } catch (error) {
    checkCourse(course);
    throw error;
  }
}

function numberedHole(course: Course, number: number): Hole {
  if (!Array.isArray(course?.holes)) refuse({ code: 'course-not-loaded', found: course });
  const hole = spreadTuning(course).holes[number - 1];
  if (!hole) throw new RangeError(`There is no hole ${number}: the course has ${course.holes.length}.`);
  return hole;
}

function refuseFrom(message: string): never {
  throw new FileError([{ where: 'from', message }]);
}

/** A copy of `state`, with the ball set down at `from`. */
function placeBall(sim: HoleSim, state: HoleState, from: readonly number[]): HoleState {
  if (!Array.isArray(from) || from.length < 2 || from.length > 3 || ![...from].every(Number.isFinite))
    refuseFrom(`expected [x, z] or [x, y, z] in metres, found ${quote(from)}`);
  const spot = vec3(from[0], from.length === 3 ? from[1] : Infinity, from.at(-1));
  const inReach = Math.max(Math.abs(spot.x), Math.abs(spot.z)) <= 2 * LIMITS.reach;
  return (
    (inReach && startFrom(sim, spot, state)) ||
    refuseFrom(`the hole has no clear, dry floor at [${from.join(', ')}]`)
  );
}

/** Holes count from 1. `tuning` goes over any that the course or the hole has. */
export async function startHole(
  course: Course,
  number = 1,
  tuning: Partial<GolfTuning> = {},
): Promise<HolePlay> {
  const hole = numberedHole(course, number);
  const changes = checkTuning(GOLF_TUNING, tuning);
  const compiled = buildOrExplain(course, () => compileHole(hole));
  const sim = new HoleSim(await loadRapier(), compiled, { tuning: physicsOn(hole, changes) });
  let state = startOfHole(sim.hole);
  let disposed = false;
  function strike(putt: Putt): PuttResult {
    if (disposed) throw new Error('This hole has been disposed: start it again with startHole.');
    warnOfUnknown('strike', putt, PUTT_OPTIONS);
    const { speed, heading, loft, spin, wait = 0, from, trace } = putt;
    const stroke = {
      speed: validate(numberIn(0, TOP_SPEED), speed, ['speed']),
      heading: validate(numberIn(-3600, 3600), heading, ['heading']),
      loft: validate(numberIn(0, MAX_LOFT), loft ?? 0, ['loft']),
      spin: validate(numberIn(-MAX_SPIN, MAX_SPIN), spin ?? 1, ['spin']),
      wait: Math.round(validate(numberIn(0, MAX_WAIT_SECONDS), wait, ['wait']) * TICKS_PER_SECOND),
    };
    const start = from === undefined || from === null ? state : placeBall(sim, state, from);
    const [played, traced] = trace ? traceStroke(sim, start, stroke) : [playStroke(sim, start, stroke)];
    state = played.state;
    const { position, strokes } = played.ball;
    return {
      outcome: played.outcome as PuttResult['outcome'],
      seconds: played.ticks / TICKS_PER_SECOND,
      position: [position.x, position.y, position.z],
      peak: played.peak,
      strokes,
      ...traced,
    };
  }
  return {
    strike: strike as HolePlay['strike'],
    reset() {
      state = startOfHole(sim.hole);
    },
    dispose() {
      if (!disposed) sim.dispose();
      disposed = true;
    },
  };
}

/**
 * Finds a way into the cup and suggests a par, on the calling thread. `effort`, from 0 to 50, scales the search
 * for fewer strokes and a roomier ace.
 */
export async function solveNumberedHole(
  course: Course,
  number = 1,
  options: { readonly tuning?: Partial<GolfTuning>; readonly effort?: number } = {},
): Promise<HoleSolution> {
  const hole = numberedHole(course, number);
  warnOfUnknown('solveHole', options, ['tuning', 'effort']);
  const { tuning = {}, effort = 1 } = options ?? {};
  const checked = {
    tuning: checkTuning(GOLF_TUNING, tuning),
    effort: validate(numberIn(0, MAX_EFFORT), effort, ['effort']),
  };
  const rapier = await loadRapier();
  const solution = buildOrExplain(course, () => solveHole(rapier, hole, checked));
  return solutionData(Number(number), hole, solution);
}
