// What a game provides so that its replays can be watched, and its challenges played against.
import type { Presenter } from '#platform/presenter.ts';
import type { Moment, Screen, Services } from '#platform/screen.ts';
import type { Game } from '#sim/match/game.ts';
import type { Match } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import type { ResultFacts } from '#ui/result-picture.ts';

/** A replay as the viewer shows it: a playback, and the game's presenter reading it. */
export interface ReplayView {
  /** The viewer advances, seeks and disposes of it. */
  readonly match: Match;
  readonly presenter: Presenter;
  /** Ticks to mark on the timeline, such as where holes begin. */
  readonly marks: readonly number[];
  /** The state of play in a few translated words. */
  caption(): string;
  /** The least playback speed for this moment. It is above 1 while nothing happens, as when a player aims. */
  leastSpeed(): number;
  /** The last stroke, crash or boss up to a tick, for a clip. */
  moment?(tick: number): Moment | undefined;
}

/** A claim's outcome, for the game that is to play against it. */
export interface Challenge {
  readonly claim: Claim;
  /** Only a verified one has a ghost and a score to beat. */
  readonly verified: boolean;
  /** Opens it again. */
  readonly address: string;
}

/** Each function may throw a FileError. */
export interface ReplayHandler {
  readonly games: readonly Game[];
  summarise(claim: Claim): ResultFacts;
  watch(services: Services, rapier: Rapier, claim: Claim): Promise<ReplayView>;
  /** The same holes or seed, to play. */
  play(services: Services, rapier: Rapier, challenge: Challenge): Promise<Screen>;
}
