// How the replay viewer and challenge links reach the flyer.
import { FLYER_MODES } from '#flyer/play/plan.ts';
import { FlyerScreen } from '#flyer/play/screen.tsx';
import { FlyerPresenter } from '#flyer/presenter.ts';
import { FIRST_OUTFIT } from '#flyer/view/plane/outfits.ts';
import type { ReplayHandler } from '#sharing/replay-handler.ts';
import { FLYER_GAMES } from '#sim/flyer/index.ts';
import type { Claim } from '#sim/replay/format.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { flightMoment } from './moment.ts';
import { flightReplayView, pathReplayView, playFlightCommands } from './replay-view.ts';
import { claimedSetup, summariseFlight } from './summary.ts';

function modeOf({ mode }: Claim): 'calm' | 'endless' {
  return mode === 'calm' ? 'calm' : 'endless';
}

export const FLYER_REPLAY_HANDLER: ReplayHandler = {
  games: Object.values(FLYER_GAMES),
  summarise: (claim) => summariseFlight(claim),
  async watch(services, rapier, claim) {
    const match = playFlightCommands(FLYER_MODES[modeOf(claim)].game, rapier, claim);
    if (!match) return pathReplayView(services, rapier, claim);
    const outfits = [FIRST_OUTFIT, { ...FIRST_OUTFIT, paint: 'sky' }] as const;
    return {
      ...flightReplayView(match, FlyerPresenter.create(services, match, outfits)),
      moment: (tick) => flightMoment(claim, outfits, tick),
    };
  },
  async play(services, rapier, { claim, verified, address }) {
    const mode = modeOf(claim);
    const challenge = verified
      ? { recorded: readRecordedMatch(FLYER_MODES[mode].game, claim), score: claim.result.score, address }
      : undefined;
    return new FlyerScreen(services, rapier, { mode, seed: claimedSetup(claim).seed }, challenge);
  },
};
