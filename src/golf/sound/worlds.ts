import type { Soundscape } from '#platform/audio/soundscape.ts';
import { AURORA_SOUNDSCAPE } from '#worlds/aurora/music.ts';
import { HARBOUR_SOUNDSCAPE } from '#worlds/harbour/music.ts';
import { MEADOW_SOUNDSCAPE } from '#worlds/meadow/music.ts';

/** @deprecated Use `GolfSound.setWorld`. */
export const GOLF_SOUNDSCAPES = {
  meadow: MEADOW_SOUNDSCAPE,
  harbour: HARBOUR_SOUNDSCAPE,
  aurora: AURORA_SOUNDSCAPE,
} satisfies Record<string, Soundscape>;
