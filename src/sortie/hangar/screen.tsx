import { chosenOutfits } from '#flyer/career/unlocks.ts';
import { AIRFIELD_SOUNDSCAPE } from '#flyer/sound/airfield.ts';
import { i18n } from '#i18n/i18n.ts';
import { type OpenScreen, RouteError } from '#platform/screen.ts';
import { fittedItems, sameLoadout } from '#sim/sortie/loadout.ts';
import { describeSetAside } from '#sortie/text/hangar.ts';
import { Inventory } from './inventory.ts';
import { HangarScene } from './scene/hangar-scene.ts';
import { HangarMenu } from './ui/menu.tsx';

export const openHangar: OpenScreen = async (services, { parts, query }) => {
  if (parts.length > 0) throw new RouteError(() => i18n._('There is only one hangar, at #/hangar.'));
  const { saves, mixer } = services;
  const inventory = new Inventory(saves, (kind) => mixer.click(kind));
  const scene = new HangarScene(services, chosenOutfits(saves, 1)[0]!);
  const stopMusic = mixer.playSoundscape(AIRFIELD_SOUNDSCAPE);
  let worn = inventory.hangar.peek().loadout;
  scene.wear(worn);
  return {
    name: 'hangar',
    pausable: false,
    tunableSets: scene.tunableSets,
    frame(seconds) {
      const { loadout, garden } = inventory.hangar.peek();
      // Each write reads the save afresh, so a new object need not be a new loadout.
      if (!sameLoadout(loadout, worn)) {
        scene.wear(loadout);
        if (fittedItems(loadout).some((id) => !fittedItems(worn).includes(id))) scene.celebrate();
      }
      worn = loadout;
      scene.tend(garden);
      scene.outlook = inventory.tab.peek() === 'garden' ? 'garden' : 'plane';
      scene.frame(seconds);
      inventory.banners.advance(seconds);
    },
    overlay: () => (
      <HangarMenu services={services} inventory={inventory} scene={scene} seed={query.get('seed') ?? ''} />
    ),
    status() {
      const { hold, loadout, garden, setAside } = inventory.hangar.peek();
      return { hold, loadout, garden, setAside: setAside.map(describeSetAside) };
    },
    dispose() {
      stopMusic();
      scene.dispose();
    },
  };
};
