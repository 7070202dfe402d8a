// How the replay viewer and challenge links reach the flyer.

import { loadFlownCourse } from '#flyer/play/load-course.ts';
import { type FlightPlan, flightModeOf } from '#flyer/play/plan.ts';
import { FlyerScreen } from '#flyer/play/screen.tsx';
import { FlyerPresenter } from '#flyer/presenter.ts';
import { loadCourseView } from '#flyer/view/course-view.ts';
import { FIRST_OUTFIT, outfitFor } from '#flyer/view/plane/outfits.ts';
import type { ReplayHandler } from '#sharing/replay-handler.ts';
import { FLYER_GAMES } from '#sim/flyer/index.ts';
import type { Claim } from '#sim/replay/format.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { flightMoment } from './moment.ts';
import { flightReplayView, pathReplayView, playFlightCommands } from './replay-view.ts';
import { claimedSetup, summariseFlight } from './summary.ts';

function planOf(claim: Claim): FlightPlan {
  const { mode } = claim;
  return { mode: mode === 'calm' || mode === 'journey' ? mode : 'endless', seed: claimedSetup(claim).seed };
}

export const FLYER_REPLAY_HANDLER: ReplayHandler = {
  games: Object.values(FLYER_GAMES),
  summarise: (claim) => summariseFlight(claim),
  async watch(services, rapier, claim) {
    const match = playFlightCommands(FLYER_GAMES[flightModeOf(planOf(claim))], rapier, claim);
    if (!match) return pathReplayView(services, rapier, claim);
    await loadCourseView(match.sim.course);
    const outfits = (['coral', 'sky'] as const).map((paint) =>
      outfitFor(match.sim, { ...FIRST_OUTFIT, paint }),
    );
    return {
      ...flightReplayView(match, FlyerPresenter.create(services, match, outfits)),
      moment: (tick) => flightMoment(claim, outfits, tick),
    };
  },
  async play(services, rapier, { claim, verified, address }) {
    const plan = planOf(claim);
    const challenge = verified
      ? {
          recorded: readRecordedMatch(FLYER_GAMES[flightModeOf(plan)], claim),
          score: claim.result.score,
          address,
        }
      : undefined;
    await loadFlownCourse(flightModeOf(plan), plan.seed);
    return new FlyerScreen(services, rapier, plan, challenge);
  },
};
