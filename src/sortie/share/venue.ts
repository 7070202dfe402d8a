import { showFlight } from '#flyer/replay/flight.ts';
import { simulatedReel } from '#flyer/replay/reels.ts';
import { FlightShowing } from '#flyer/replay/showing.ts';
import { flightIn, summariseFlight } from '#flyer/share/summary.ts';
import { FIRST_OUTFIT } from '#flyer/view/plane/outfits.ts';
import type { Services } from '#platform/screen.ts';
import type { Showing, Venue } from '#sharing/showing.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { SORTIE } from '#sim/sortie/game.ts';
import type { Sortie } from '#sim/sortie/sortie.ts';
import { openSortie } from '#sortie/index.ts';
import { SortieSound } from '#sortie/sound/sortie-sound.ts';
import { SortieView } from '#sortie/view/sortie-view.ts';

function showSortie(services: Services, rapier: Rapier, claim: Claim): Showing {
  const reel = simulatedReel(SORTIE, rapier, claim);
  if (!reel) return showFlight(services, rapier, claim);
  const view = new SortieView(services, reel.sim, FIRST_OUTFIT);
  const sound = new SortieSound(services.mixer);
  return new FlightShowing<Sortie>(reel, {
    view: view.flyer,
    sound: sound.flyer,
    planes: ({ flight }) => flight.planes,
    reset: (sortie) => view.reset(sortie),
    ticked(sortie) {
      view.ticked();
      sound.hear(sortie);
    },
    frame: (seconds, alpha) => view.frame(seconds, alpha),
    dispose() {
      view.dispose();
      sound.dispose();
    },
  });
}

/** Each pilot brings their own gear and meets their own enemies, so a sortie is flown again without a ghost. */
export const SORTIE_VENUE: Venue = {
  games: [SORTIE],
  summarise: (claim) => summariseFlight(claim),
  show: async (services, rapier, claim) => showSortie(services, rapier, claim),
  play: (services, _, { claim }) =>
    openSortie(services, { parts: [flightIn(claim).seed], query: new URLSearchParams() }),
};
