// The chime of a ring, which climbs a pentatonic scale as the streak grows.
import { bell } from '#platform/audio/music/instruments.ts';
import { hzOf, type MusicalKey, noteOf, relativeMajor } from '#platform/audio/music/scale.ts';
import { type SynthPatch, transformPatch } from '#platform/audio/patch.ts';

/** These five degrees sit well over every chord of the key. */
const PENTATONIC = [0, 1, 2, 4, 5];
const LOWEST_STEP = 5;
/** Higher would be shrill, so a longer streak cycles through the top notes. */
const RISING_STEPS = 10;
const TOP_CYCLE = 4;

/** The MIDI note of the `streak`th ring in a row, or of a note `above` it on the scale. */
export function chimeNote(key: MusicalKey, streak: number, above = 0): number {
  const climbed = Math.max(0, streak - 1);
  const step =
    LOWEST_STEP +
    above +
    (climbed < RISING_STEPS ? climbed : RISING_STEPS - TOP_CYCLE + ((climbed - RISING_STEPS) % TOP_CYCLE));
  return noteOf(relativeMajor(key), 7 * Math.floor(step / 5) + PENTATONIC[step % 5]!);
}

/** A better pass rings more notes: one for the rim, up to three for a bullseye. */
export function chime(key: MusicalKey, streak: number, notes: number): SynthPatch {
  return [0, 2, 3].slice(0, notes).flatMap((above, order) =>
    transformPatch(bell(hzOf(chimeNote(key, streak, above)), 0), {
      gain: order === 0 ? 0.22 : 0.11,
      delay: order * 0.06,
    }),
  );
}
