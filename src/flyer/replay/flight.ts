import { FlyerSound } from '#flyer/sound/flyer-sound.ts';
import { FlyerView } from '#flyer/view/flyer-view.ts';
import { FIRST_OUTFIT } from '#flyer/view/plane/outfits.ts';
import type { Watched } from '#flyer/view/watched.ts';
import type { Services } from '#platform/screen.ts';
import type { Showing } from '#sharing/showing.ts';
import { FLYER_GAMES, type FlightEvent } from '#sim/flyer/index.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { type FlightReel, simulatedReel, TracedFlight } from './reels.ts';
import { FlightShowing } from './showing.ts';

type Shown = Watched & { readonly events?: readonly FlightEvent[] };

/** By its commands where they can be simulated, and otherwise by its path, over open sea. */
export function showFlight(services: Services, rapier: Rapier, claim: Claim): Showing {
  const simulated = simulatedReel(FLYER_GAMES[claim.mode === 'calm' ? 'calm' : 'classic'], rapier, claim);
  const reel: FlightReel<Shown> = simulated ?? new TracedFlight(claim);
  const view = new FlyerView(services, reel.sim, [FIRST_OUTFIT, { ...FIRST_OUTFIT, paint: 'sky' }]);
  const sound = new FlyerSound(services.mixer);
  view.showScenery(simulated !== undefined);
  return new FlightShowing(reel, {
    view,
    sound,
    planes: ({ planes }) => planes,
    reset: (flight) => view.reset(flight),
    ticked({ events = [] }) {
      view.show(events);
      sound.hear(events);
    },
    frame: (seconds, alpha) => view.frame(seconds, alpha),
    dispose() {
      view.dispose();
      sound.dispose();
    },
  });
}
