import { CITY_SOUNDSCAPE } from '#worlds/city/music.ts';

/** The music on the ground. It is the first world's, so it carries on through take-off. */
export const AIRFIELD_SOUNDSCAPE = CITY_SOUNDSCAPE;
