import { type Ambience, AmbiencePlayer } from './ambience.ts';
import { type AudioGraph, gainInto } from './graph.ts';
import type { MusicPiece } from './music/piece.ts';
import { Sequencer } from './music/sequencer.ts';

/** A world's music and ambience. Pass it to `Mixer.playSoundscape`. */
export interface Soundscape {
  readonly piece: MusicPiece;
  start(graph: AudioGraph): SoundscapePlayback;
}

export interface SoundscapePlayback {
  /** Schedules everything that starts before this time on the context's clock. */
  schedule(until: number): void;
  /** Fades out, then frees its nodes. */
  stop(): void;
}

/** The time constant of a fade. */
const FADE_SECONDS = 0.25;
const SILENT_AFTER_SECONDS = FADE_SECONDS * 10;

export function soundscape(piece: MusicPiece, ambience: Ambience): Soundscape {
  // Most visits to a world are short, so each resumes the piece where the last one stopped.
  const resumeAt = new WeakMap<AudioGraph, number>();
  const start = (graph: AudioGraph): SoundscapePlayback => {
    const { context } = graph;
    const faders = [gainInto(graph.music, 0), gainInto(graph.ambience, 0)] as const;
    const fadeTo = (gain: number): void => {
      for (const fader of faders) fader.gain.setTargetAtTime(gain, context.currentTime, FADE_SECONDS);
    };
    const sequencer = new Sequencer(graph, faders[0], piece, resumeAt.get(graph) ?? 0);
    const player = new AmbiencePlayer(graph, faders[1], ambience);
    fadeTo(1);
    return {
      schedule(until: number): void {
        sequencer.schedule(until);
        player.schedule(until);
      },
      stop(): void {
        resumeAt.set(graph, sequencer.section + 1);
        fadeTo(0);
        player.stop(context.currentTime + SILENT_AFTER_SECONDS);
      },
    };
  };
  return { piece, start };
}
