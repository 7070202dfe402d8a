// What a room allows, and the codes with which it refuses. The manual's hosting page quotes these figures.
import { LATEST_FLIGHT_RULES } from '#sim/flyer/versions.ts';
import { GOLF_RULE_VERSIONS } from '#sim/golf/rules/versions.ts';
import { versionsOf } from '#sim/match/game.ts';

/** Raise it whenever a message or a saved room changes its form. */
const PROTOCOL = 1;
/** A client and a server must have the same one, or the same commands could give them different scores. */
export const ROOM_VERSION = [PROTOCOL, versionsOf(GOLF_RULE_VERSIONS).at(-1), LATEST_FLIGHT_RULES].join('.');

export const ROOM_LIMITS = {
  players: { together: 12, turns: 8, race: 12 },
  nameLength: 24,
  messageBytes: 4096,
  /** For each connection. One that goes over is closed. */
  messages: { burst: 120, perSecond: 30 },
  emotes: { burst: 3, perSecond: 0.5 },
  /** For each room, since every start sends every player the course. */
  starts: { burst: 6, perSecond: 0.2 },
  /** The most that one message may add to a match. */
  batch: { commands: 32, seconds: 30 },
  /** A golfer's commands, for each hole of the round. */
  commandsPerHole: 300,
  /** How much faster than the server's clock a match may run, since golf can be hurried. */
  speed: { golf: 4, flight: 1 },
  /** How far a match may be ahead even of that. */
  leadSeconds: 1,
  /** Seconds of simulation that a room may ask for. */
  work: { burst: 30, perSecond: 0.5 },
  courseBytes: 512 * 1024,
  /** For each hole of an uploaded course, as `holeWeight` counts them. */
  holeTriangles: 400_000,
  roomsPerProcess: 300,
  /** The rest are for each address. */
  openRooms: 40,
  joins: { count: 1200, seconds: 60 },
  wrongCodes: { count: 20, seconds: 60 },
  uploads: { count: 10, seconds: 60 },
} as const;

/** In seconds. */
export const ROOM_TIMES = {
  /** A player who has been disconnected for this long is no longer waited for. */
  absent: 15,
  hostAbsent: 5,
  /** Outside a round, an absent player's seat is given up after this long. */
  seatKept: 300,
  emptyRoom: 600,
  /** The longest wait for players to load a round. */
  loading: 20,
  countdown: 3,
  /** A flight waits while its pilot reloads, so a race leaves this long to make that time up. */
  overtime: 20,
  betweenHoles: 4,
  /** After a clock has run out, the server leaves this long for the player's own last command to arrive. */
  grace: 2,
} as const;

export const ROOM_REFUSALS = [
  'unknown-code',
  'full',
  'locked',
  'removed',
  /** The seat was opened in another tab. */
  'replaced',
  /** The client's rules or protocol are not the server's, and the page must be reloaded. */
  'version',
  /** This address has gone over a limit. */
  'too-many',
  /** The server has no room for more rooms, or this room has asked for too much simulation. */
  'busy',
  'origin',
  'unreachable',
  'bad-request',
  'not-host',
  'wrong-moment',
  /** The room has more players than that way to play allows. */
  'too-many-players',
  'unknown-course',
  'bad-course',
  'too-large',
] as const;

export type RoomRefusalCode = (typeof ROOM_REFUSALS)[number];

/** Its message is English, for logs and the command line. The browser has its own words for each code. */
export class RoomRefusal extends Error {
  readonly code: RoomRefusalCode;

  constructor(code: RoomRefusalCode, message: string = code) {
    super(message);
    this.code = code;
  }
}
