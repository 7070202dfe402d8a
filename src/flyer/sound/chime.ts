import { bell } from '#platform/audio/music/instruments.ts';
import { hzOf, type Key, noteOf, relativeMajor } from '#platform/audio/music/scale.ts';
import type { Patch } from '#platform/audio/patch.ts';

/** These five degrees sit well over every chord of the key. */
const PENTATONIC = [0, 1, 2, 4, 5];
const LOWEST_RUNG = 5;
/** Higher would be shrill, so a longer streak goes round the top notes. */
const CLIMB = 10;
const TOP_ROUND = 4;

/** The MIDI note of the `streak`th ring in a row, or of a note `above` it on the scale. */
export function chimeNote(key: Key, streak: number, above = 0): number {
  const climbed = Math.max(0, streak - 1);
  const rung =
    LOWEST_RUNG + above + (climbed < CLIMB ? climbed : CLIMB - TOP_ROUND + ((climbed - CLIMB) % TOP_ROUND));
  return noteOf(relativeMajor(key), 7 * Math.floor(rung / 5) + PENTATONIC[rung % 5]!);
}

/** A better pass rings more notes: one for the rim, up to three for a bullseye. */
export function chime(key: Key, streak: number, notes: number): Patch {
  return [0, 2, 3].slice(0, notes).flatMap((above, order) =>
    bell(hzOf(chimeNote(key, streak, above)), 0).map((layer) => ({
      ...layer,
      gain: layer.gain * (order === 0 ? 0.22 : 0.11),
      delay: order * 0.06,
    })),
  );
}
