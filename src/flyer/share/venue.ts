import { MODES } from '#flyer/play/plan.ts';
import { FlyerScreen } from '#flyer/play/screen.tsx';
import { showFlight } from '#flyer/replay/flight.ts';
import type { Screen, Services } from '#platform/screen.ts';
import type { Challenge, Venue } from '#sharing/showing.ts';
import { FLYER_GAMES } from '#sim/flyer/index.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { flightIn, summariseFlight } from './summary.ts';

async function flyAgainst(
  services: Services,
  rapier: Rapier,
  { claim, verified, address }: Challenge,
): Promise<Screen> {
  const plan = { mode: claim.mode === 'calm' ? 'calm' : 'endless', seed: flightIn(claim).seed } as const;
  const play = verified ? readRecordedMatch(MODES[plan.mode].game, claim) : undefined;
  return new FlyerScreen(
    services,
    rapier,
    plan,
    play && { ...play, challenge: { score: claim.result.score, address } },
  );
}

export const FLYER_VENUE: Venue = {
  games: Object.values(FLYER_GAMES),
  summarise: (claim) => summariseFlight(claim),
  show: async (services, rapier, claim) => showFlight(services, rapier, claim),
  play: flyAgainst,
};
