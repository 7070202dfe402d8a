import { bass, bell, flute, horn, marimba } from '#platform/audio/music/instruments.ts';
import { phrase } from '#platform/audio/music/phrase.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';

/** Party poppers, and a swell like far-off applause. */
const CHEER: SynthPatch = [
  { wave: 'noise', hz: 1500, q: 0.7, gain: 0.13, delay: 0.6, attack: 0.4, hold: 0.9, decay: 2 },
  ...[0.77, 1.02, 1.2, 1.55].flatMap(
    (delay): SynthPatch => [
      { wave: 'noise', hz: 1800, gain: 0.5, delay, decay: 0.09 },
      { hz: 300, toHz: 110, gain: 0.14, delay, decay: 0.1 },
    ],
  ),
];

/** Each opens with rests, which leave room for the rattle of the cup. */
export const GOLF_JINGLES = {
  ace: [
    ...phrase(horn, 0.15, 0.11, ". . . . 5 5 5 1' - - 5 1' 3' - - 2' 3' 5' - - - - - - -"),
    ...phrase(horn, 0.1, 0.11, ". . . . 3 3 3 5 - - 3 5 1' - - 7 1' 3' - - - - - - -"),
    ...phrase(bass, 0.15, 0.11, '. . . . . . . 1, - - - - 1, - - 5,, - 1, - - - - - - -'),
    ...phrase(bell, 0.08, 0.11, ". . . . . . . . . . . . . . . . . 1' 3' 5' 1'' 3'' 5'' 1'''"),
    ...CHEER,
  ],
  underPar: [
    ...phrase(marimba, 0.15, 0.1, ". . . . 5 1' 3' 5' . 3' 5'"),
    ...phrase(flute, 0.12, 0.1, ". . . . . . . 3' - 5' 1'' - - -"),
    ...phrase(bell, 0.08, 0.1, ". . . . . . . . . . 1' 3'' 5''"),
  ],
  par: [...phrase(marimba, 0.16, 0.11, ". . . . 5 1' 3'"), ...phrase(bell, 0.1, 0.11, ". . . . . . . 5'")],
  overPar: phrase(marimba, 0.16, 0.14, ". . . 5 1'"),
  penalty: phrase(marimba, 0.13, 0.16, '. . 3 2 6,'),
  strokeLimit: phrase(flute, 0.17, 0.2, '5 3 2 1 - -'),
  coin: phrase(bell, 0.12, 0.06, "5' 1''"),
  key: phrase(bell, 0.11, 0.07, "1' 3' 5' 2'' 3''"),
  roundOver: [
    ...phrase(flute, 0.19, 0.15, "1' - 5 6 1' - 2' - 3' - 2' - 1' - - -"),
    ...phrase(marimba, 0.12, 0.15, "3 5 1 3 4 6 1' 6 5 1' 5 7 3 5 1' 1''"),
    ...phrase(bass, 0.12, 0.15, '1, - - - 4,, - - - 5,, - - - 1, - - -'),
  ],
} satisfies Record<string, SynthPatch>;

export function holedJingle(strokes: number, par: number): SynthPatch {
  if (strokes === 1) return GOLF_JINGLES.ace;
  if (strokes < par) return GOLF_JINGLES.underPar;
  return strokes === par ? GOLF_JINGLES.par : GOLF_JINGLES.overPar;
}
