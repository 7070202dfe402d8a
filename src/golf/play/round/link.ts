/** Where the room is, as seen from the hole that this device shows. */
export type RoomProgress = 'playing' | 'hole-over' | 'moved-on' | 'over';

/** Ties a round to a room, which then decides when its time passes, who may strike, and when a hole ends. */
export interface RoundLink {
  /** Whether this device may command the ball just now. */
  readonly inControl: boolean;
  readonly mayHurry: boolean;
  readonly progress: RoomProgress;
  /** Called before the match is given these seconds. */
  elapse(seconds: number): void;
  /** The playback speed for the next tick, given the one that the flow would like. At 0 the match waits. */
  pace(wanted: number): number;
  /** Steps the match on to its next hole, once the room has moved on. */
  nextHole(): void;
}
