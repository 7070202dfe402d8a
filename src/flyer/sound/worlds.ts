import type { Soundscape } from '#platform/audio/soundscape.ts';
import { CANYON_SOUNDSCAPE } from '#worlds/canyon/music.ts';
import { CITY_SOUNDSCAPE } from '#worlds/city/music.ts';
import { COAST_SOUNDSCAPE } from '#worlds/coast/music.ts';

export const FLYER_SOUNDSCAPES = {
  city: CITY_SOUNDSCAPE,
  canyon: CANYON_SOUNDSCAPE,
  coast: COAST_SOUNDSCAPE,
} satisfies Record<string, Soundscape>;
