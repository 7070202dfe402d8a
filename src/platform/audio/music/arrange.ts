import { nextBetween, nextUnit, type Random, seededRandom } from '#sim/core/random.ts';
import { wrap } from '#sim/core/scalar.ts';
import { readBars, type WrittenNote } from './notation.ts';
import type { BackingPart, Instrument, MusicPart, MusicPiece } from './piece.ts';
import { foldAbove, type MusicalKey, noteOf } from './scale.ts';

export interface Note {
  /** Seconds from the start of the section. */
  at: number;
  seconds: number;
  /** A MIDI note number. */
  pitch: number;
  gain: number;
  part: MusicPart;
  instrument: Instrument;
}

export interface ArrangedSection {
  seconds: number;
  /** In order of time. */
  notes: Note[];
}

interface PitchedNote {
  step: number;
  steps: number;
  pitch: number;
}

const TRIAD = [0, 2, 4];
const PASSING_NOTE_CHANCE = 0.5;
const STRUM_SECONDS = 0.011;

/**
 * The notes of the piece's `index`th section, counted on through its repeats. Each time round the form,
 * the instruments and patterns rotate and the tune gets new passing notes.
 */
export function arrange(piece: MusicPiece, index: number): ArrangedSection {
  const round = Math.floor(index / piece.form.length);
  const entry = index % piece.form.length;
  const [sectionName = '', ...partNames] = piece.form[entry]!.split(' ');
  const section = named(piece.sections, sectionName);
  const stepsInBar = piece.beatsInBar * piece.stepsInBeat;
  const stepSeconds = 60 / piece.beatsPerMinute / piece.stepsInBeat;
  const timeOf = (step: number): number => (step + (step % 2) * (piece.swing ?? 0)) * stepSeconds;
  const random = seededRandom('arrangement', index);
  const roots = section.chords.split(' ').map((chord) => Number(chord) - 1);
  const written = readBars(section.melody, stepsInBar);
  const tune = round === 0 ? written : written.map((bar) => withPassingNotes(bar, random));
  const turn = entry + round;

  const notes = partNames.flatMap((name) => {
    const part = named(piece.parts, name);
    const instrument = part.instruments[turn % part.instruments.length]!;
    const figure =
      typeof part.plays === 'string' ? [] : readBars(part.plays[turn % part.plays.length]!, stepsInBar);
    const playBar = (root: number, bar: number): PitchedNote[] => {
      if (part.plays === 'melody') return melody(piece.key, tune[bar]!);
      if (part.plays === 'harmony') return melody(piece.key, harmony(tune[bar]!, root));
      return backing(piece.key, figure[bar % figure.length]!, root, part as BackingPart);
    };
    return roots.flatMap((root, bar) =>
      playBar(root, bar).map(({ step, steps, pitch }, order, all): Note => {
        const strum = (order - all.findIndex((other) => other.step === step)) * STRUM_SECONDS;
        const accent = step % piece.stepsInBeat === 0 ? 1 : 0.8;
        return {
          at: bar * stepsInBar * stepSeconds + timeOf(step) + strum,
          seconds: timeOf(step + steps) - timeOf(step),
          pitch,
          gain: part.gain * accent * nextBetween(random, 0.85, 1),
          part,
          instrument,
        };
      }),
    );
  });
  return { seconds: roots.length * stepsInBar * stepSeconds, notes: notes.sort((a, b) => a.at - b.at) };
}

function named<Item>(items: Readonly<Record<string, Item>>, name: string): Item {
  const item = items[name];
  if (!item) throw new Error(`The form names "${name}", which is none of: ${Object.keys(items).join(', ')}.`);
  return item;
}

function melody(key: MusicalKey, bar: WrittenNote[]): PitchedNote[] {
  return bar.map((note) => ({ ...note, pitch: noteOf(key, Number(note.degree)) }));
}

/** Fills some leaps of a third with the note between. */
function withPassingNotes(bar: WrittenNote[], random: Random): WrittenNote[] {
  return bar.flatMap((note, order) => {
    const next = bar[order + 1];
    const leap = next?.step === note.step + note.steps ? Number(next.degree) - Number(note.degree) : 0;
    if (note.steps < 2 || Math.abs(leap) !== 2 || nextUnit(random) > PASSING_NOTE_CHANCE) return [note];
    const steps = note.steps - 1;
    return [
      { ...note, steps },
      { step: note.step + steps, steps: 1, degree: Number(note.degree) + leap / 2 },
    ];
  });
}

/** Under each long note, the nearest note of the chord that is at least a third below. */
function harmony(bar: WrittenNote[], root: number): WrittenNote[] {
  return bar
    .filter((note) => note.steps > 1)
    .map((note) => {
      let degree = Number(note.degree) - 2;
      while (!TRIAD.includes(wrap(degree - root, 7))) degree--;
      return { ...note, degree };
    });
}

function backing(
  key: MusicalKey,
  bar: WrittenNote[],
  root: number,
  { lowest = 60 }: BackingPart,
): PitchedNote[] {
  const shift = foldAbove(noteOf(key, root), lowest) - noteOf(key, root);
  return bar.flatMap((note) => {
    if (note.degree !== 'chord') return [{ ...note, pitch: noteOf(key, root + note.degree) + shift }];
    // Keeping every chord inside one octave makes its notes move by small steps.
    const pitches = TRIAD.map((degree) => foldAbove(noteOf(key, root + degree), lowest));
    return pitches.sort((a, b) => a - b).map((pitch) => ({ ...note, pitch }));
  });
}
