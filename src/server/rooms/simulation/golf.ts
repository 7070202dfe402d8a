// Plays a stretch of a round from its last state of rest, and on past the player's own tick to the stroke's end.
import { roundTo } from '#sim/core/scalar.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { RecentCache } from '#sim/golf/recent.ts';
import type { GolfCommand } from '#sim/golf/rules/commands.ts';
import { endsTurn, type GolfEvent } from '#sim/golf/rules/events.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import { type Ball, copyState, type RoundState } from '#sim/golf/rules/state.ts';
import { isUnderWay } from '#sim/golf/rules/stroke.ts';
import { isDone } from '#sim/golf/rules/turns.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { GolfJob, GolfMoment, GolfReport, Outcome } from './jobs.ts';
import { PathTracer } from './path-tracer.ts';
import { SharedHoleRound } from './shared-holes.ts';
import { JobStepper, resultOf } from './stepper.ts';

/** A new stroke is played this far and relayed at once, so that a long one is relayed as soon as a short one. */
const PREVIEW_TICKS = TICKS_PER_SECOND / 2;

const setups = new RecentCache<string, GolfSetup>(64);

function lieOf({ strokes, position: { x, y, z } }: Ball): [number, number, number] | null {
  return strokes > 0 ? [roundTo(x, 1000), roundTo(y, 1000), roundTo(z, 1000)] : null;
}

function momentOf({ tick, holeIndex, phase, player, hole }: RoundState): GolfMoment {
  const balls = hole.balls.map((ball) => ({
    strokes: ball.strokes,
    done: isDone(ball),
    holed: ball.status === 'holed',
    lie: lieOf(ball),
  }));
  return { tick, holeIndex, phase, player, balls };
}

function isMoment(event: GolfEvent): boolean {
  return endsTurn(event) || event.type === 'strike' || event.type === 'finished';
}

export async function playGolf(job: GolfJob): Promise<Outcome<GolfReport>> {
  const rapier = await loadRapier();
  const stepper = new JobStepper<GolfCommand>(job);
  const { from, through, sender } = job;
  let { checkpoint } = job;
  const setup = setups.get(job.setup, () => JSON.parse(job.setup));
  const round = new SharedHoleRound(rapier, setup, job.rules, checkpoint ?? undefined);
  const { state } = round;
  const shared = state.order.length > 1;
  const tracer = new PathTracer();
  const moments: GolfMoment[] = [];
  let atRest = true;

  const goesOn = (): boolean => {
    if (state.tick < from) return true;
    if (state.holeIndex > job.lastHole) return false;
    if (state.phase === 'rolling') return sender === undefined || state.tick < through + PREVIEW_TICKS;
    // The ticks after a player's turn are the next player's to spend.
    const outOfTurn = shared && sender !== undefined && (state.player !== sender || state.phase === 'holed');
    return state.tick < through && !outOfTurn;
  };
  const ticked = (): void => {
    const wasAtRest = atRest;
    atRest = !state.hole.balls.some(isUnderWay);
    if (atRest && !wasAtRest) checkpoint = copyState(state);
    if (!shared) tracer.follow(round, state.tick > from);
    if (state.tick > from && round.events.some(isMoment)) moments.push(momentOf(state));
  };

  try {
    const obeyed = await stepper.run(round, goesOn, ticked);
    if (!obeyed || state.holeIndex > job.lastHole) return { seconds: stepper.seconds };
    if (atRest) checkpoint = state;
    round.warmUp();
    const unsettled = state.phase === 'rolling';
    const report = { checkpoint, result: resultOf(round), unsettled, moments, paths: tracer.finish(round) };
    return { report, seconds: stepper.seconds };
  } finally {
    round.dispose();
  }
}
