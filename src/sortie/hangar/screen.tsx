import { chosenOutfits } from '#flyer/career/unlocks.ts';
import { FLYER_SOUNDSCAPES } from '#flyer/sound/worlds.ts';
import { type OpenScreen, RouteError } from '#platform/screen.ts';
import { describeSetAside } from '#sim/sortie/hangar/restore.ts';
import { fittedItems } from '#sim/sortie/loadout.ts';
import { Showroom } from './scene/showroom.ts';
import { HangarMenu } from './ui/menu.tsx';
import { Workshop } from './workshop.ts';

export const openHangar: OpenScreen = async (services, { parts, query }) => {
  if (parts.length > 0) throw new RouteError('There is only one hangar, at #/hangar.');
  const { saves, mixer } = services;
  const workshop = new Workshop(saves, (kind) => mixer.click(kind));
  const showroom = new Showroom(services, chosenOutfits(saves, 1)[0]!);
  const stopMusic = mixer.playBackdrop(FLYER_SOUNDSCAPES.city.backdrop);
  let worn = workshop.hangar.peek().loadout;
  showroom.wear(worn);
  return {
    name: 'hangar',
    pausable: false,
    dialSets: showroom.dialSets,
    frame(seconds) {
      const { loadout } = workshop.hangar.peek();
      // Each write reads the save afresh, so a new object need not be a new loadout.
      if (loadout !== worn && JSON.stringify(loadout) !== JSON.stringify(worn)) {
        showroom.wear(loadout);
        if (fittedItems(loadout).some((id) => !fittedItems(worn).includes(id))) showroom.celebrate();
      }
      worn = loadout;
      showroom.frame(seconds);
    },
    overlay: () => (
      <HangarMenu
        services={services}
        workshop={workshop}
        showroom={showroom}
        seed={query.get('seed') ?? ''}
      />
    ),
    status() {
      const { hold, loadout, setAside } = workshop.hangar.peek();
      return { hold, loadout, setAside: setAside.map(describeSetAside) };
    },
    dispose() {
      stopMusic();
      showroom.dispose();
    },
  };
};
