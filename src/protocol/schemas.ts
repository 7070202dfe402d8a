// All that a client may say. The server checks every message against these, and clients import only their types.
import * as v from 'valibot';
import { fields, integerIn, listOf, oneOf } from '#sim/files/schema.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import { PARTY_FORMATS } from '#sim/golf/party.ts';
import { MAX_TICKS } from '#sim/replay/format.ts';
import { ROOM_LIMITS } from './limits.ts';
import { EMOTES, ROOM_PLAYS } from './room.ts';

const id = integerIn(0, 1e9);
const text = (length: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(length));
const word = v.pipe(v.string(), v.regex(/^[a-z][a-z0-9-]{0,31}$/));

/** Control characters and overrides of direction could disturb the text around a name. */
function tidyName(name: string): string {
  const plain = name.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, '').trim();
  return [...plain].slice(0, ROOM_LIMITS.nameLength).join('');
}

const name = v.pipe(text(200), v.transform(tidyName), v.nonEmpty());
const look = fields({ colour: integerIn(0, 0xffffff), pattern: word, trail: word });

const settingsChange = v.partial(
  fields({
    play: oneOf(ROOM_PLAYS),
    course: word,
    firstHole: integerIn(0, LIMITS.holes - 1),
    holes: integerIn(1, LIMITS.holes),
    format: oneOf(PARTY_FORMATS),
    surprises: v.boolean(),
    chips: v.boolean(),
    knocks: v.boolean(),
    holeSeconds: integerIn(10, 600),
    turnSeconds: integerIn(5, 120),
    seed: text(80),
    flight: oneOf(['classic', 'calm', 'journey']),
    raceSeconds: integerIn(5, 300),
  }),
);

export const seatRequestSchema = fields({
  version: v.string(),
  name,
  /** In order of preference. The first whose colour is free is taken. */
  looks: listOf(look, 1, 16),
  /** For a return to a seat. */
  secret: v.optional(text(64)),
  /** For a new room. */
  settings: v.optional(settingsChange),
});

export const courseUploadSchema = fields({ secret: text(64), course: v.unknown() });

export const clientMessageSchema = v.variant('type', [
  fields({ type: v.literal('ping') }),
  fields({ type: v.literal('profile'), name: v.optional(name), look: v.optional(look) }),
  fields({ type: v.literal('emote'), emote: oneOf(EMOTES) }),
  /** The round has loaded. */
  fields({ type: v.literal('ready'), round: id }),
  fields({ type: v.literal('leave') }),
  fields({
    type: v.literal('play'),
    match: id,
    /** How many of this player's commands came before these, so that a repeat or a gap is noticed. */
    first: id,
    /** Packed. The match's game checks them. */
    commands: listOf(v.unknown(), 0, ROOM_LIMITS.batch.commands),
    /** The player has no other command before this tick. */
    through: integerIn(0, MAX_TICKS),
  }),
  /** For those who watch a turn: hundredths of a degree, and thousandths of full power. */
  fields({ type: v.literal('aim'), heading: integerIn(0, 36_000), power: integerIn(0, 1000) }),

  // The rest are the host's. `start` is also the rematch.
  fields({ type: v.literal('settings'), settings: settingsChange }),
  fields({ type: v.literal('lock'), locked: v.boolean() }),
  fields({ type: v.literal('remove'), seat: id }),
  fields({ type: v.literal('start') }),
  fields({ type: v.literal('lobby') }),
]);

export type SeatRequest = v.InferOutput<typeof seatRequestSchema>;
export type ClientMessage = v.InferOutput<typeof clientMessageSchema>;
export type PlayMessage = Extract<ClientMessage, { type: 'play' }>;
