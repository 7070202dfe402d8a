import { colourAid } from '#platform/render/colour-vision.ts';
import type { Services } from '#platform/screen.ts';
import { SETTINGS } from './slot.ts';

export const REDUCED_MOTION_QUERY = '(prefers-reduced-motion: reduce)';

/** The interface grows only while it still has the room that its layouts were made for. */
export function maxInterfaceScale(): number {
  const [width, height] = [innerWidth, innerHeight];
  return Math.max(
    1,
    width >= height ? Math.min(width / 940, height / 540) : Math.min(width / 390, height / 780),
  );
}

/** Applies the settings to the page and the services, now and whenever they change. */
export function applySettings({ saves, mixer, input, stage }: Services): void {
  const settings = saves.read(SETTINGS);
  const systemMotion = matchMedia(REDUCED_MOTION_QUERY);
  const apply = (): void => {
    const now = settings.peek();
    const { classList, style } = document.documentElement;
    mixer.setMuted(now.muted);
    mixer.setVolumes(now);
    input.sensitivity = now.sensitivity;
    input.rumbles = now.rumble;
    input.remaps.value = now.remaps;
    colourAid(stage.colourAid, now.colourVision);
    classList.toggle('reduced-motion', now.reducedMotion || systemMotion.matches);
    style.setProperty('--interface-scale', String(Math.min(now.interfaceScale, maxInterfaceScale())));
  };
  settings.subscribe(apply);
  systemMotion.addEventListener('change', apply);
  window.addEventListener('resize', apply);
}
