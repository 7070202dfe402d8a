import type { Vector3 } from 'three/webgpu';
import type { DialSet } from '#platform/dials/dials.ts';
import type { Presenter } from '#platform/presenter.ts';
import type { Screen, Services } from '#platform/screen.ts';
import type { Game } from '#sim/match/game.ts';
import type { Match } from '#sim/match/match.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import type { ResultFacts } from '#ui/result-card.ts';

/** A recorded play that can be wound to any tick: by its commands or, if they cannot be simulated, by its path. */
export interface Reel {
  readonly tick: number;
  readonly ended: boolean;
  /** How many times faster than life the present is worth showing, as while a player aims. */
  readonly pace: number;
  step(): void;
  /** Goes at once to the latest tick that it can at or before this one. Steps do the rest. */
  jumpToward(tick: number): void;
}

/** Places the camera, given what it would have followed and the distance in metres from which that looks well. */
export type CameraHand = (subject: Readonly<Vector3>, distance: number) => void;

/** A reel with its picture and sound. */
export interface Showing {
  readonly reel: Reel;
  readonly ticksPerSecond: number;
  readonly views: number;
  readonly dialSets: readonly DialSet[];
  /** Ticks to mark on the timeline: where holes begin. */
  readonly marks: readonly number[];
  /** The state of play in a few words. */
  readonly caption: string;
  /** After each step that is watched. */
  ticked(): void;
  /** After a jump, so that nothing trails across it. */
  cut(): void;
  /** `seconds` are the play's, and stand still in a pause; the camera moves by `realSeconds`. */
  frame(seconds: number, realSeconds: number, alpha: number, hand?: CameraHand): void;
  qualityChanged(): void;
  dispose(): void;
}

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
}

/** A claim's outcome, for the game that is to play against it. */
export interface Challenge {
  readonly claim: Claim;
  /** Only a verified one has a ghost and a score to beat. */
  readonly verified: boolean;
  /** Opens it again. */
  readonly address: string;
}

/** All that the viewer asks of the game to which a claim belongs. Each may throw a FileError. */
export interface Venue {
  readonly games: readonly Game[];
  summarise(claim: Claim): ResultFacts;
  show(services: Services, rapier: Rapier, claim: Claim): Promise<Showing | ReplayView>;
  /** The same holes or seed, to play. */
  play(services: Services, rapier: Rapier, challenge: Challenge): Promise<Screen>;
}
