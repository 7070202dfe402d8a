import { type AudioGraph, panInto } from '#platform/audio/graph.ts';
import { playPatch, SCHEDULE_AHEAD_SECONDS } from '#platform/audio/patch.ts';
import { type ArrangedSection, arrange } from './arrange.ts';
import type { MusicPart, MusicPiece } from './piece.ts';
import { hzOf } from './scale.ts';

const COUNT_IN_SECONDS = 0.2;

/** Loops a piece, with look-ahead scheduling on the audio clock. */
export class Sequencer {
  readonly #graph: AudioGraph;
  readonly #piece: MusicPiece;
  readonly #outputs: Map<MusicPart, AudioNode>;
  #index: number;
  #arranged: ArrangedSection;
  #arrangedStart: number;
  #nextNote = 0;

  constructor(graph: AudioGraph, output: AudioNode, piece: MusicPiece, firstSection: number) {
    this.#graph = graph;
    this.#piece = piece;
    this.#outputs = new Map(Object.values(piece.parts).map((part) => [part, panInto(output, part.pan ?? 0)]));
    this.#index = firstSection;
    this.#arranged = arrange(piece, firstSection);
    this.#arrangedStart = graph.context.currentTime + COUNT_IN_SECONDS;
  }

  /** The section now playing, counted on through the repeats. */
  get section(): number {
    return this.#index;
  }

  /** After a stall, the missed notes are dropped and the beat is kept. */
  schedule(until: number): void {
    const earliest = this.#graph.context.currentTime + SCHEDULE_AHEAD_SECONDS;
    for (;;) {
      const note = this.#arranged.notes[this.#nextNote];
      const at = this.#arrangedStart + (note?.at ?? this.#arranged.seconds);
      if (at >= until) return;
      if (!note) {
        this.#arranged = arrange(this.#piece, ++this.#index);
        this.#arrangedStart = at;
        this.#nextNote = 0;
        continue;
      }
      this.#nextNote++;
      if (at < earliest) continue;
      const patch = note.instrument(hzOf(note.pitch), note.seconds);
      playPatch(this.#graph, this.#outputs.get(note.part)!, patch, { at, gain: note.gain });
    }
  }
}
