// The last seconds of a recorded flight, as footage for a clip.

import { FlyerPresenter } from '#flyer/presenter.ts';
import { loadCourseView } from '#flyer/view/course-view.ts';
import { type Outfit, outfitFor } from '#flyer/view/plane/outfits.ts';
import type { Footage, Services } from '#platform/screen.ts';
import { footageOf, type TickSpan } from '#sharing/footage.ts';
import { FLIGHT_TICKS_PER_SECOND, FLYER_GAMES } from '#sim/flyer/index.ts';
import { Match } from '#sim/match/match.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { claimedSetup } from './summary.ts';

const LEAD_UP_TICKS = 6 * FLIGHT_TICKS_PER_SECOND;
export const AFTERMATH_TICKS = 2 * FLIGHT_TICKS_PER_SECOND;

/** What leads up to a tick, and its aftermath if the flight ended there. */
export function leadUpTo({ result }: Claim, tick: number): TickSpan {
  const ended = result.finished && tick >= result.ticks;
  return { from: Math.max(0, tick - LEAD_UP_TICKS), to: ended ? tick + AFTERMATH_TICKS : tick };
}

export function flightClipName(claim: Claim): string {
  return `birdie-${claim.mode}-${claimedSetup(claim).seed.slice(0, 40)}`;
}

/** Throws a FileError. */
export async function filmFlight(
  services: Services,
  claim: Claim,
  tick: number,
  outfits: readonly Outfit[],
): Promise<Footage> {
  const game = Object.values(FLYER_GAMES).find(({ mode }) => mode === claim.mode)!;
  const match = Match.playback(game, await loadRapier(), readRecordedMatch(game, claim));
  await loadCourseView(match.sim.course);
  const flown = outfits.map((outfit) => outfitFor(match.sim, outfit));
  return footageOf(flightClipName(claim), match, leadUpTo(claim, tick), () =>
    FlyerPresenter.create(services, match, flown),
  );
}
