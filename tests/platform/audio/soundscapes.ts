import { JOURNEY_WORLD_NAMES } from '#sim/flyer/world/worlds.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { journeyArt, loadJourneyWorld } from '#worlds/journey-worlds.ts';

/** Every world's soundscape, by the world's name. */
export async function loadSoundscapes() {
  const soundscapes = {};
  await Promise.all(JOURNEY_WORLD_NAMES.map(loadJourneyWorld));
  for (const name of JOURNEY_WORLD_NAMES) soundscapes[name] = journeyArt(name).look.soundscape;
  for (const [name, { load }] of Object.entries(GOLF_WORLDS)) soundscapes[name] = (await load()).soundscape;
  return soundscapes;
}
