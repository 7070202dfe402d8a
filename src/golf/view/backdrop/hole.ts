// The hole behind the title, and the form of the stroke that is recorded on it.
import type { Hole } from '#sim/golf/course/course.ts';

/** The title's hole. After changing it, run `npx tsx scripts/record-backdrop.ts`. */
export const BACKDROP_HOLE: Hole = {
  name: 'Old Mill',
  par: 2,
  tiles: [
    { at: [0, 0, -1], tile: 'tee' },
    { at: [0, 0, -2], tile: 'windmill', period: 6 },
    { at: [0, 0, -3], tile: 'corner' },
    { at: [1, 0, -3], tile: 'floor' },
    { at: [2, 0, -3], tile: 'corner', facing: 'east' },
    { at: [2, 0, -2], tile: 'floor' },
    { at: [2, 0, -1], tile: 'cup' },
  ],
};

/** A stroke and where it took the ball, so that the title needs no physics. */
export interface BackdropRecording {
  /** Ticks from the start of the hole to the stroke, and from there to the ball dropping. */
  readonly wait: number;
  readonly holed: number;
  readonly speed: number;
  readonly heading: number;
  /** x, y and z in millimetres, at every `TICKS_PER_SAMPLE`th tick from the stroke. */
  readonly path: readonly number[];
}

export const TICKS_PER_SAMPLE = 4;
