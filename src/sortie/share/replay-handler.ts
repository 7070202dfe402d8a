// How the replay viewer and challenge links reach Sortie.
import { randomSeed } from '#flyer/play/plan.ts';
import { flightReplayView, pathReplayView, playFlightCommands } from '#flyer/share/replay-view.ts';
import { claimedSetup, summariseFlight } from '#flyer/share/summary.ts';
import { FIRST_OUTFIT } from '#flyer/view/plane/outfits.ts';
import type { ReplayHandler } from '#sharing/replay-handler.ts';
import { SORTIE } from '#sim/sortie/game.ts';
import { SortieScreen } from '#sortie/play/screen.tsx';
import { SortiePresenter } from '#sortie/presenter.ts';
import { sortieMoment } from './moment.ts';

/** The playback speed while the player chose from a chest. */
const CHEST_SPEED = 8;

export const SORTIE_REPLAY_HANDLER: ReplayHandler = {
  games: [SORTIE],
  summarise: (claim) => summariseFlight(claim),
  async watch(services, rapier, claim) {
    const match = playFlightCommands(SORTIE, rapier, claim);
    if (!match) return pathReplayView(services, rapier, claim);
    return {
      ...flightReplayView(match, new SortiePresenter(services, match, FIRST_OUTFIT)),
      leastSpeed: () => (match.sim.held ? CHEST_SPEED : 1),
      moment: (tick) => sortieMoment(claim, FIRST_OUTFIT, tick),
    };
  },
  // Each pilot brings their own gear and meets their own enemies, so a challenge has no ghost.
  play: async (services, rapier, { claim, verified }) =>
    new SortieScreen(services, rapier, {
      seed: claimedSetup(claim).seed || randomSeed(),
      rules: verified ? claim.rules : undefined,
    }),
};
