import type { Patch } from '#platform/audio/patch.ts';
import { readBars } from './notation.ts';
import type { Instrument } from './piece.ts';
import { hzOf, type Key, noteOf, relativeMajor } from './scale.ts';

const MIDDLE_C_MAJOR: Key = { tonic: 60, mode: 'major' };

/** A jingle as one patch, written in C major. Play it at `pitchFor` a key to fit that key's music. */
export function phrase(instrument: Instrument, gain: number, stepSeconds: number, notation: string): Patch {
  const [notes = []] = readBars(notation, notation.split(' ').length);
  return notes.flatMap(({ step, steps, degree }) =>
    instrument(hzOf(noteOf(MIDDLE_C_MAJOR, Number(degree))), steps * stepSeconds).map((layer) => ({
      ...layer,
      gain: layer.gain * gain,
      delay: (layer.delay ?? 0) + step * stepSeconds,
    })),
  );
}

export function pitchFor(key: Key): number {
  return hzOf(relativeMajor(key).tonic) / hzOf(MIDDLE_C_MAJOR.tonic);
}
