// A set piece is a designed stretch of course, such as a slalom or a tunnel. It places three rings, and then builds
// props around the line that joins them.
import type { Random } from '#sim/core/random.ts';
import type { PickupKind } from '#sim/flyer/world/pickups.ts';
import type { PropSpec } from '#sim/flyer/world/props.ts';
import type { FlightWorld, JourneyWorld } from '#sim/flyer/world/worlds.ts';

/** A section runs through five rings: 0 and 4 join it to its neighbours, and 1 to 3 are its piece's. */
export const LEGS = 4;

export type RingPosition = readonly [offset: number, height: number];
export type RandomBetween = (min: number, max: number) => number;

/** The air that a stretch of the line needs: offsets, and heights above the ground. */
export interface Opening {
  readonly distance: number;
  readonly left: number;
  readonly right: number;
  readonly middle: number;
  readonly width: number;
  readonly bottom: number;
  readonly top: number;
  /** Halfway from bottom to top. */
  readonly level: number;
  /** Nothing above this can be reached. */
  readonly sky: number;
}

/** What a set piece builds with. The piece works as if it were never mirrored; `leg` 1.5 is halfway from ring 1 to ring 2. */
export interface SectionBuilder {
  readonly world: JourneyWorld;
  readonly difficulty: number;
  readonly random: Random;
  readonly between: RandomBetween;
  /** Metres from one ring to the next. */
  readonly legLength: number;
  /** What must stay open for a prop `depth` metres long. It narrows as the game gets harder. */
  opening(leg: number, depth: number): Opening;
  /** Builds all of these, or none if one would crowd the line or a ring. */
  put(...props: PropSpec[]): boolean;
  /** 'power' draws one from the table. */
  pickup(kind: PickupKind | 'power', distance: number, offset: number, y: number): void;
  gust(fromLeg: number, toLeg: number, push: number): void;
  /** Leaves the corridor's sides open here, for what crosses it. */
  crossing(distance: number, width: number): void;
}

export interface SetPiece {
  readonly name: string;
  readonly mood: 'rest' | 'tense';
  /** Its weight in each world's spawn table. */
  readonly weights: Partial<Record<FlightWorld, number>>;
  readonly fromLevel?: number;
  /** Fit for the first group: every ring is 5 m or more off the middle, the first and last to the right. */
  readonly opener?: true;
  readonly stillRings?: true;
  /** Ring 2 has a twin on the other side of the corridor. */
  readonly fork?: true;
  /** Rings 1 to 3: within 12 m sideways and 8 m vertically of each other, the ends within 9 m of the middle. */
  line(between: RandomBetween): readonly [RingPosition, RingPosition, RingPosition];
  build(builder: SectionBuilder): void;
}
