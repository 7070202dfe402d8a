import type { Soundscape } from '#platform/audio/soundscape.ts';
import { CANYON } from '#worlds/canyon/music.ts';
import { CITY } from '#worlds/city/music.ts';
import { COAST } from '#worlds/coast/music.ts';

export const FLYER_SOUNDSCAPES = { city: CITY, canyon: CANYON, coast: COAST } satisfies Record<
  string,
  Soundscape
>;
