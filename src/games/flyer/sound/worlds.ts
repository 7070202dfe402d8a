import type { Soundscape } from '../../../platform/audio/soundscape.ts';
import { CANYON } from './worlds/canyon.ts';
import { CITY } from './worlds/city.ts';
import { COAST } from './worlds/coast.ts';

export const FLYER_SOUNDSCAPES = { city: CITY, canyon: CANYON, coast: COAST } satisfies Record<
  string,
  Soundscape
>;
