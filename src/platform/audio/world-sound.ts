import type { Mixer } from './mixer.ts';
import { MIDDLE_C_MAJOR, pitchFor } from './music/phrase.ts';
import type { MusicalKey } from './music/scale.ts';
import { type PlayOptions, SCHEDULE_AHEAD_SECONDS, type SynthPatch } from './patch.ts';
import type { Soundscape } from './soundscape.ts';
import type { Panning } from './spatial.ts';

/** A slow frame brings many ticks' events at once. Repeats of a sound are spaced out, and the excess is dropped. */
const REPEAT_GAP_SECONDS = 0.05;
const MAX_DELAY_SECONDS = 0.13;

/** What the three games' sound has in common: one world's soundscape, with effects and jingles over it. */
export class WorldSound {
  readonly #mixer: Mixer;
  readonly #freeAt = new WeakMap<SynthPatch, number>();
  #soundscape: Soundscape | undefined;
  #release: (() => void) | undefined;

  constructor(mixer: Mixer) {
    this.#mixer = mixer;
  }

  get key(): MusicalKey {
    return this.#soundscape?.piece.key ?? MIDDLE_C_MAJOR;
  }

  /** Does nothing if this soundscape is already playing. */
  enter(soundscape: Soundscape): void {
    if (soundscape === this.#soundscape && this.#release) return;
    this.leave();
    this.#soundscape = soundscape;
    this.#release = this.#mixer.playSoundscape(soundscape);
  }

  leave(): void {
    this.#release?.();
    this.#release = undefined;
  }

  effect(patch: SynthPatch, panning?: Readonly<Panning>, options: PlayOptions = {}): void {
    const now = this.#mixer.graph?.context.currentTime;
    if (now === undefined) return;
    const at = Math.max(now + SCHEDULE_AHEAD_SECONDS, this.#freeAt.get(patch) ?? 0);
    if (at - now > MAX_DELAY_SECONDS) return;
    this.#freeAt.set(patch, at + REPEAT_GAP_SECONDS);
    this.#mixer.play(patch, { ...options, at }, panning);
  }

  /** Plays a phrase in the key of the music. */
  jingle(patch: SynthPatch, panning?: Readonly<Panning>): void {
    this.effect(patch, panning, { pitch: pitchFor(this.key) });
  }

  /** Plays a jingle, and ducks the music under it. */
  fanfare(patch: SynthPatch): void {
    this.jingle(patch);
    this.#mixer.duck(Math.max(...patch.map(({ delay = 0, hold = 0 }) => delay + hold)) + 0.4);
  }
}
