import { LEAD_SECONDS, playPatch } from '#platform/audio/patch.ts';
import { panInto, type Stage } from '#platform/audio/stage.ts';
import { arrange, type Passage } from './arrange.ts';
import type { Part, Piece } from './piece.ts';
import { hzOf } from './scale.ts';

const COUNT_IN_SECONDS = 0.2;

/** Plays a piece without end. */
export class Sequencer {
  readonly #stage: Stage;
  readonly #piece: Piece;
  readonly #outputs: Map<Part, AudioNode>;
  #index: number;
  #passage: Passage;
  #passageStart: number;
  #nextNote = 0;

  constructor(stage: Stage, output: AudioNode, piece: Piece, firstSection: number) {
    this.#stage = stage;
    this.#piece = piece;
    this.#outputs = new Map(Object.values(piece.parts).map((part) => [part, panInto(output, part.pan ?? 0)]));
    this.#index = firstSection;
    this.#passage = arrange(piece, firstSection);
    this.#passageStart = stage.context.currentTime + COUNT_IN_SECONDS;
  }

  /** The section now playing, counted on through the repeats. */
  get section(): number {
    return this.#index;
  }

  /** After a stall, the missed notes are dropped and the beat is kept. */
  schedule(until: number): void {
    const earliest = this.#stage.context.currentTime + LEAD_SECONDS;
    for (;;) {
      const note = this.#passage.notes[this.#nextNote];
      const at = this.#passageStart + (note?.at ?? this.#passage.seconds);
      if (at >= until) return;
      if (!note) {
        this.#passage = arrange(this.#piece, ++this.#index);
        this.#passageStart = at;
        this.#nextNote = 0;
        continue;
      }
      this.#nextNote++;
      if (at < earliest) continue;
      const patch = note.instrument(hzOf(note.pitch), note.seconds);
      playPatch(this.#stage, this.#outputs.get(note.part)!, patch, { at, gain: note.gain });
    }
  }
}
