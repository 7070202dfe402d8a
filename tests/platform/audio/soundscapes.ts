import { FLYER_SOUNDSCAPES } from '#flyer/sound/worlds.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';

/** Every world's soundscape, by the world's name. */
export async function loadSoundscapes() {
  const soundscapes = { ...FLYER_SOUNDSCAPES };
  for (const [name, { load }] of Object.entries(GOLF_WORLDS)) soundscapes[name] = (await load()).soundscape;
  return soundscapes;
}
