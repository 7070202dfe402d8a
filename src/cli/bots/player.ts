// What a bot's golfer and its pilot have in common.
import type { MatchFeed } from '#protocol/match-feed.ts';
import type { Random } from '#sim/core/random.ts';
import type { Match } from '#sim/match/match.ts';

export interface BotStyle {
  readonly random: Random;
  /** Seconds between a golfer's strokes, played in real time. Without it, golf goes as fast as a room allows. */
  readonly every?: number;
  struck?(): void;
}

export interface BotPlayer {
  advance(seconds: number): void;
  /** One for each of the match's players. */
  finalScores(): number[];
  dispose(): void;
}

/** Plays all that the log holds. */
export function catchUp(match: Pick<Match, 'tick' | 'ended'> & { step(): unknown }, feed: MatchFeed): void {
  while (match.tick < feed.through && !match.ended) match.step();
}
