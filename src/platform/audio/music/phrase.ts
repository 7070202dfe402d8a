import { type SynthPatch, transformPatch } from '#platform/audio/patch.ts';
import { readBars } from './notation.ts';
import type { Instrument } from './piece.ts';
import { hzOf, type MusicalKey, noteOf, relativeMajor } from './scale.ts';

export const MIDDLE_C_MAJOR: MusicalKey = { tonic: 60, mode: 'major' };

/** A jingle as one patch, written in C major. Play it at `pitchFor` a key to fit that key's music. */
export function phrase(
  instrument: Instrument,
  gain: number,
  stepSeconds: number,
  notation: string,
): SynthPatch {
  const [notes = []] = readBars(notation, notation.split(' ').length);
  return notes.flatMap(({ step, steps, degree }) =>
    transformPatch(instrument(hzOf(noteOf(MIDDLE_C_MAJOR, Number(degree))), steps * stepSeconds), {
      gain,
      delay: step * stepSeconds,
    }),
  );
}

export function pitchFor(key: MusicalKey): number {
  return hzOf(relativeMajor(key).tonic) / hzOf(MIDDLE_C_MAJOR.tonic);
}
