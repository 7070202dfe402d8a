// Each instrument turns a note's pitch and length into a synth patch.
import type { Instrument } from './piece.ts';

const FLUTE_WAVE = [1, 0.22, 0.09, 0.03];
const REED_WAVE = [1, 0.45, 0.55, 0.2, 0.25, 0.08, 0.09, 0.03];
const STRING_WAVE = [1, 0.6, 0.35, 0.22, 0.06, 0.1, 0.06, 0.04];
const HOLLOW_WAVE = [1, 0, 0.3, 0, 0.14, 0, 0.06];
/** Small speakers cannot play a bass note itself, but the ear finds it from these overtones. */
const BASS_WAVE = [1, 0.55, 0.25, 0.12, 0.05];

export const flute: Instrument = (hz, seconds) => [
  {
    wave: FLUTE_WAVE,
    hz,
    gain: 0.62,
    attack: 0.045,
    hold: seconds * 0.75,
    decay: 0.35,
    vibrato: { hz: 5, cents: 9 },
  },
  { wave: 'noise', hz: hz * 2, q: 5, gain: 0.5, attack: 0.02, decay: 0.25 },
];

export const whistle: Instrument = (hz, seconds) => [
  {
    hz: hz * 1.92,
    toHz: hz * 2,
    slide: 0.06,
    gain: 0.45,
    attack: 0.05,
    hold: seconds * 0.75,
    decay: 0.4,
    vibrato: { hz: 5.6, cents: 16 },
  },
];

/** Two reeds a little apart beat against each other. */
export const accordion: Instrument = (hz, seconds) =>
  [0.998, 1.003].map((detune, reed) => ({
    wave: REED_WAVE,
    hz: hz * detune,
    gain: reed ? 0.3 : 0.7,
    attack: 0.04,
    hold: seconds * 0.78,
    decay: 0.22,
  }));

export const horn: Instrument = (hz, seconds) => [
  {
    wave: 'sawtooth',
    hz,
    cutoff: [hz * 4, hz * 1.6],
    gain: 0.85,
    attack: 0.03,
    hold: seconds * 0.75,
    decay: 0.4,
  },
];

export const chip: Instrument = (hz, seconds) => [
  {
    wave: HOLLOW_WAVE,
    hz,
    gain: 0.55,
    attack: 0.008,
    hold: seconds * 0.6,
    decay: 0.3,
    vibrato: { hz: 6, cents: 6 },
  },
];

export const marimba: Instrument = (hz, seconds) => [
  { hz, gain: 1.3, attack: 0.003, decay: 1.1 + seconds },
  { hz: hz * 4, gain: 0.3, decay: 0.16 },
];

export const bell: Instrument = (hz, seconds) => [
  { hz, gain: 1.05, attack: 0.003, decay: 1.6 + seconds * 3 },
  { hz: hz * 2, gain: 0.3, decay: 0.8 + seconds },
  { hz: hz * 5.04, gain: 0.08, decay: 0.3 },
];

export const electricPiano: Instrument = (hz, seconds) => [
  { wave: FLUTE_WAVE, hz, gain: 1.15, attack: 0.004, decay: 0.6 + seconds * 3.5 },
  { hz: hz * 7, gain: 0.06, decay: 0.14 },
];

export const guitar: Instrument = (hz, seconds) => [
  { wave: STRING_WAVE, hz, cutoff: [hz * 7, hz], gain: 1.4, attack: 0.003, decay: 0.8 + seconds * 2.5 },
];

export const pluck: Instrument = (hz) => [
  { wave: 'sawtooth', hz, cutoff: [hz * 6, hz * 0.7], gain: 1.8, attack: 0.004, decay: 0.8 },
];

export const pad: Instrument = (hz, seconds) =>
  [0.997, 1.003].map((detune) => ({
    wave: STRING_WAVE,
    hz: hz * detune,
    gain: 0.5,
    attack: seconds * 0.3,
    hold: seconds * 0.6,
    decay: 1.4,
  }));

export const bass: Instrument = (hz, seconds) => [
  { wave: BASS_WAVE, hz, gain: 1, attack: 0.008, hold: seconds * 0.55, decay: 0.25 + seconds * 0.6 },
];

export const kick: Instrument = () => [
  { hz: 140, toHz: 48, slide: 0.09, gain: 1, attack: 0.003, decay: 0.3 },
];

export const snare: Instrument = () => [
  { wave: 'noise', hz: 2200, q: 0.8, gain: 1.6, decay: 0.2 },
  { hz: 210, toHz: 160, gain: 0.5, decay: 0.11 },
];

export const shaker: Instrument = () => [
  { wave: 'noise', hz: 6500, q: 1.5, gain: 1, attack: 0.012, decay: 0.1 },
];

export const woodblock: Instrument = (hz) => [
  { hz, gain: 1, decay: 0.08 },
  { hz: hz * 2.6, gain: 0.3, decay: 0.035 },
];
