import type { Patch } from '#platform/audio/patch.ts';
import type { Key } from './scale.ts';

/** The sound of one note. */
export type Instrument = (hz: number, seconds: number) => Patch;

interface Player {
  /** Take turns, a section each. */
  instruments: readonly Instrument[];
  gain: number;
  pan?: number;
}

/** Plays the tune, or a second voice under its longer notes. */
export interface TunePart extends Player {
  plays: 'melody' | 'harmony';
}

export interface BackingPart extends Player {
  /** Figures whose degrees count from each bar's chord. They take turns, a section each. */
  plays: readonly string[];
  /** The chord's root sounds in the octave that starts at this MIDI note; middle C unless given. */
  lowest?: number;
}

export type Part = TunePart | BackingPart;

export interface Section {
  /** The degree of each bar's chord, such as `1 6 4 5`. */
  chords: string;
  melody: string;
}

export interface Piece {
  key: Key;
  beatsPerMinute: number;
  beatsInBar: number;
  stepsInBeat: number;
  /** The share of a step by which every second step is late. */
  swing?: number;
  parts: Readonly<Record<string, Part>>;
  sections: Readonly<Record<string, Section>>;
  /** The order of play, which repeats. Each entry is a section's name, then the parts that play in it. */
  form: readonly string[];
}
