import type { GhostHole } from './ghost.ts';
import type { GhostBall } from './ghost-ball.ts';

/** A verified round that the player is trying to beat. */
export interface Rival {
  readonly holes: readonly GhostHole[];
  /** Undefined for a round that was not finished. */
  readonly score: number | undefined;
  readonly ball: GhostBall;
}
