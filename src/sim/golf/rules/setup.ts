import * as v from 'valibot';
import { expected, fields, integerIn, oneOf, validate } from '#sim/files/schema.ts';
import { COURSE_WORLDS, type CourseWorld, type Hole } from '#sim/golf/course/course.ts';
import { readHoles } from '#sim/golf/course/read.ts';
import { PARTY_FORMATS, type PartyFormat } from '#sim/golf/party.ts';

export const MAX_GOLFERS = 8;
const STROKES_OVER_PAR = 5;

/** All that a round is played from. A replay holds it whole. */
export interface GolfSetup {
  readonly holes: readonly Hole[];
  /** The course's name and world, for whoever watches the replay. */
  readonly name?: string;
  readonly world?: CourseWorld;
  /** From 1, the default, to 8. */
  readonly players?: number;
  /** Whether balls knock each other. Off by default. */
  readonly collisions?: boolean;
  /** A player is done with a hole at this many strokes over par: 5 by default, and 0 for no limit. */
  readonly limit?: number;
  /** Allows `undo`. */
  readonly practice?: boolean;
  /** Allows a stroke to have loft and spin. */
  readonly chips?: boolean;
  /** How a party's scores are compared. It changes no play. */
  readonly format?: PartyFormat;
}

type Scored = Pick<Hole, 'par' | 'limit'>;

/** A hole's own limit stands in place of the round's, unless the round has none. */
export function strokeLimit({ limit = STROKES_OVER_PAR }: Pick<GolfSetup, 'limit'>, hole: Scored): number {
  return limit === 0 ? Infinity : (hole.limit ?? hole.par + limit);
}

/** What picking up scores: the limit. With no limit it is the usual one, but always more than was played. */
export function pickUpStrokes(setup: GolfSetup, hole: Scored, played: number): number {
  if (setup.limit !== 0) return strokeLimit(setup, hole);
  return Math.max(hole.limit ?? hole.par + STROKES_OVER_PAR, played + 1);
}

const flag = v.optional(v.boolean(expected('boolean')));

const setupSchema = fields({
  holes: v.unknown(),
  name: v.optional(v.string(expected('text'))),
  world: v.optional(oneOf(COURSE_WORLDS)),
  players: v.optional(integerIn(1, MAX_GOLFERS)),
  collisions: flag,
  limit: v.optional(integerIn(0, 99)),
  practice: flag,
  chips: flag,
  format: v.optional(oneOf(PARTY_FORMATS)),
});

export function readGolfSetup(data: unknown): GolfSetup {
  const setup = validate(setupSchema, data, ['setup']);
  return { ...setup, holes: readHoles(setup.holes, ['setup']) };
}
