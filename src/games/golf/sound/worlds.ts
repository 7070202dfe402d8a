import type { Soundscape } from '../../../platform/audio/soundscape.ts';
import { AURORA } from './worlds/aurora.ts';
import { HARBOUR } from './worlds/harbour.ts';
import { MEADOW } from './worlds/meadow.ts';

export const GOLF_SOUNDSCAPES = { meadow: MEADOW, harbour: HARBOUR, aurora: AURORA } satisfies Record<
  string,
  Soundscape
>;
