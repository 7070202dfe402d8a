import { type Ambience, AmbiencePlayer } from './ambience.ts';
import type { Backdrop } from './mixer.ts';
import type { Piece } from './music/piece.ts';
import { Sequencer } from './music/sequencer.ts';
import { gainInto, type Stage } from './stage.ts';

/** What a world sounds like. Hand `backdrop` to `Mixer.playBackdrop`. */
export interface Soundscape {
  piece: Piece;
  backdrop: Backdrop;
}

/** The time constant of a fade. */
const FADE_SECONDS = 0.25;
const SILENT_AFTER_SECONDS = FADE_SECONDS * 10;

export function soundscape(piece: Piece, ambience: Ambience): Soundscape {
  // Most visits to a world are short: each takes up the piece where the last left it.
  const bookmarks = new WeakMap<Stage, number>();
  const backdrop: Backdrop = (stage) => {
    const { context } = stage;
    const faders = [gainInto(stage.music, 0), gainInto(stage.ambience, 0)] as const;
    const fadeTo = (gain: number): void => {
      for (const fader of faders) fader.gain.setTargetAtTime(gain, context.currentTime, FADE_SECONDS);
    };
    const sequencer = new Sequencer(stage, faders[0], piece, bookmarks.get(stage) ?? 0);
    const player = new AmbiencePlayer(stage, faders[1], ambience);
    fadeTo(1);
    return {
      schedule(until: number): void {
        sequencer.schedule(until);
        player.schedule(until);
      },
      stop(): void {
        bookmarks.set(stage, sequencer.section + 1);
        fadeTo(0);
        player.stop(context.currentTime + SILENT_AFTER_SECONDS);
      },
    };
  };
  return { piece, backdrop };
}
