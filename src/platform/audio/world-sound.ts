import type { Mixer } from './mixer.ts';
import { pitchFor } from './music/phrase.ts';
import type { Key } from './music/scale.ts';
import { LEAD_SECONDS, type Patch, type Playing } from './patch.ts';
import type { Soundscape } from './soundscape.ts';
import type { Place } from './space.ts';

/** A slow frame brings many ticks' events at once. Repeats of a sound are spaced out, and a crowd is thinned. */
const REPEAT_GAP_SECONDS = 0.05;
const LONGEST_WAIT_SECONDS = 0.13;

/** Keeps one of a game's worlds playing, and plays effects over it. */
export class WorldSound {
  readonly #mixer: Mixer;
  readonly #worlds: ReadonlyMap<string, Soundscape>;
  readonly #firstWorld: Soundscape;
  readonly #freeAt = new WeakMap<Patch, number>();
  #world: Soundscape;
  #release: (() => void) | undefined;

  constructor(mixer: Mixer, worlds: Readonly<Record<string, Soundscape>>) {
    this.#mixer = mixer;
    this.#worlds = new Map(Object.entries(worlds));
    this.#firstWorld = Object.values(worlds)[0]!;
    this.#world = this.#firstWorld;
  }

  get key(): Key {
    return this.#world.piece.key;
  }

  /** An unknown world sounds like the first. */
  enter(id: string): void {
    const world = this.#worlds.get(id) ?? this.#firstWorld;
    if (world === this.#world && this.#release) return;
    this.leave();
    this.#world = world;
    this.#release = this.#mixer.playBackdrop(world.backdrop);
  }

  leave(): void {
    this.#release?.();
    this.#release = undefined;
  }

  effect(patch: Patch, place?: Readonly<Place>, playing: Playing = {}): void {
    const now = this.#mixer.stage?.context.currentTime;
    if (now === undefined) return;
    const at = Math.max(now + LEAD_SECONDS, this.#freeAt.get(patch) ?? 0);
    if (at - now > LONGEST_WAIT_SECONDS) return;
    this.#freeAt.set(patch, at + REPEAT_GAP_SECONDS);
    this.#mixer.play(patch, { ...playing, at }, place);
  }

  /** Plays a phrase in the key of the music. */
  jingle(patch: Patch, place?: Readonly<Place>): void {
    this.effect(patch, place, { pitch: pitchFor(this.key) });
  }

  /** A jingle for which the music gives way. */
  fanfare(patch: Patch): void {
    this.jingle(patch);
    this.#mixer.duck(Math.max(...patch.map(({ delay = 0, hold = 0 }) => delay + hold)) + 0.4);
  }
}
