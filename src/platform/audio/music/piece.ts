// The format that each world's music is written in.
import type { SynthPatch } from '#platform/audio/patch.ts';
import type { MusicalKey } from './scale.ts';

/** The sound of one note. */
export type Instrument = (hz: number, seconds: number) => SynthPatch;

interface PartSettings {
  /** The instruments take turns, one section each. */
  instruments: readonly Instrument[];
  gain: number;
  pan?: number;
}

/** Plays the tune, or a second voice under its longer notes. */
export interface TunePart extends PartSettings {
  plays: 'melody' | 'harmony';
}

export interface BackingPart extends PartSettings {
  /** Patterns whose degrees count from each bar's chord. They take turns, one section each. */
  plays: readonly string[];
  /** The chord's root sounds in the octave that starts at this MIDI note; middle C unless given. */
  lowest?: number;
}

export type MusicPart = TunePart | BackingPart;

export interface MusicSection {
  /** The degree of each bar's chord, such as `1 6 4 5`. */
  chords: string;
  melody: string;
}

export interface MusicPiece {
  key: MusicalKey;
  beatsPerMinute: number;
  beatsInBar: number;
  stepsInBeat: number;
  /** The share of a step by which every second step is late. */
  swing?: number;
  parts: Readonly<Record<string, MusicPart>>;
  sections: Readonly<Record<string, MusicSection>>;
  /** The order of play, which repeats. Each entry is a section's name, then the parts that play in it. */
  form: readonly string[];
}
