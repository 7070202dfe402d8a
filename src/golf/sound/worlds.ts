import type { Soundscape } from '#platform/audio/soundscape.ts';
import { AURORA } from '#worlds/aurora/music.ts';
import { HARBOUR } from '#worlds/harbour/music.ts';
import { MEADOW } from '#worlds/meadow/music.ts';

export const GOLF_SOUNDSCAPES = { meadow: MEADOW, harbour: HARBOUR, aurora: AURORA } satisfies Record<
  string,
  Soundscape
>;
