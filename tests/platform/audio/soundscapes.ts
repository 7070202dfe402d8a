import { flyerWorld, loadFlyerWorlds } from '#worlds/flyer-worlds.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';

/** Every world's soundscape, by the world's name. */
export async function loadSoundscapes() {
  const soundscapes = {};
  for (const name of await loadFlyerWorlds()) soundscapes[name] = flyerWorld(name).soundscape;
  for (const [name, { load }] of Object.entries(GOLF_WORLDS)) soundscapes[name] = (await load()).soundscape;
  return soundscapes;
}
