import { Volume2, VolumeX } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { Screen, Services } from '#platform/screen.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { IconButton } from '#ui/button.tsx';
import { isRemapped } from './remapped.ts';
import { changeSettings, SETTINGS } from './slot.ts';

export function MuteButton({ saves }: { readonly saves: Saves }): VNode {
  const { muted } = saves.read(SETTINGS).value;
  return (
    <IconButton
      class="mute-button"
      label={i18n._({ id: 'Mute', comment: 'A verb.' })}
      pressed={muted}
      onClick={() => changeSettings(saves, { muted: !muted })}
    >
      {muted ? <VolumeX size={22} /> : <Volume2 size={22} />}
    </IconButton>
  );
}

/** The key in the place of M mirrors in the editor, and shows the modes after a flight. A player may bind it too. */
function hasOtherJob(code: string, services: Services, screen: Screen | undefined): boolean {
  if (!screen) return false;
  if (isRemapped(code, services, screen)) return true;
  const { phase, trial } = screen.status();
  if (screen.name === 'editor') return !trial;
  return screen.name === 'flyer' && code === 'KeyM' && phase === 'over';
}

/** M mutes wherever it has no other job, and Ctrl+M everywhere. */
export function listenForMuteKey(services: Services, topScreen: () => Screen | undefined): void {
  const { saves, input, notify } = services;
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, code, ctrlKey, target } = event;
    // It goes by the printed letter, or by the key's place on a keyboard with no Latin letters.
    const isM = /^[ -~]$/.test(key) ? key.toLowerCase() === 'm' : code === 'KeyM';
    if (!isM || event.repeat || event.metaKey || event.altKey || input.intercepting) return;
    const typing = target instanceof Element && target.closest(':read-write, select, .keyboard');
    if (!ctrlKey && (typing || hasOtherJob(code, services, topScreen()))) return;
    event.preventDefault();
    const muted = !saves.read(SETTINGS).peek().muted;
    changeSettings(saves, { muted });
    notify(() => (muted ? i18n._('Sound off') : i18n._('Sound on')));
  };
  window.addEventListener('keydown', onKeyDown, true);
}
