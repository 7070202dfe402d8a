import { TitleBackdrop } from '#golf/view/backdrop.ts';
import type { Screen, Services } from '#platform/screen.ts';
import { MEADOW_SOUNDSCAPE } from '#worlds/meadow/music.ts';
import { FlyPast } from './fly-past.ts';
import { TitleMenu } from './menu.tsx';

/** The title's scene and music, behind any menu. */
export async function openTitleScene(
  services: Services,
  name: string,
  overlay: Screen['overlay'],
): Promise<Screen> {
  const backdrop = await TitleBackdrop.open(services);
  const flyPast = new FlyPast(services);
  const stopMusic = services.mixer.playSoundscape(MEADOW_SOUNDSCAPE);
  return {
    name,
    pausable: false,
    tunableSets: backdrop.tunableSets,
    frame(seconds) {
      backdrop.frame(seconds);
      flyPast.frame(seconds);
    },
    overlay,
    status: () => ({}),
    qualityChanged: () => backdrop.qualityChanged(),
    dispose() {
      stopMusic();
      flyPast.dispose();
      backdrop.dispose();
    },
  };
}

export function openTitle(services: Services): Promise<Screen> {
  return openTitleScene(services, 'title', () => <TitleMenu services={services} />);
}

export async function openTitleAtToday(services: Services): Promise<Screen> {
  // The download comes first, so that no scene is left on the stage if it fails.
  const { showToday } = await import('#today/dialog.tsx');
  const title = await openTitle(services);
  services.showAddress('#/');
  showToday(services);
  return title;
}
