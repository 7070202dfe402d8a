// A room as all of its players see it. Only the server changes it. Times are milliseconds on the server's clock.
import type { FlightMode } from '#sim/flyer/versions.ts';
import type { CourseWorld } from '#sim/golf/course/course.ts';
import type { HoleScore, PartyFormat } from '#sim/golf/party.ts';

export const ROOM_PLAYS = ['together', 'turns', 'race'] as const;
export type RoomPlay = (typeof ROOM_PLAYS)[number];

export const EMOTES = ['wave', 'clap', 'laugh', 'wow', 'oops', 'hurry'] as const;
export type Emote = (typeof EMOTES)[number];

/** With no vowels a code spells no word, and with no digits nobody asks "O or zero?". */
export const CODE_LETTERS = 'BCDFGHJKLMNPQRSTVWXZ';
export const CODE_LENGTH = 5;

/** A code as it was typed, in any case and with any spaces. Undefined if it cannot be one. */
export function readRoomCode(text: string): string | undefined {
  const code = text.replace(/[\s-]/g, '').toUpperCase();
  return code.length === CODE_LENGTH && [...code].every((letter) => CODE_LETTERS.includes(letter))
    ? code
    : undefined;
}

/** What `settings.course` is once the host has uploaded one. */
export const OWN_COURSE = 'own';

export interface RoomSettings {
  readonly play: RoomPlay;
  /** A built-in course's id, or `OWN_COURSE`. */
  readonly course: string;
  /** The holes to play: an index, and a count. The server keeps both within the course. */
  readonly firstHole: number;
  readonly holes: number;
  readonly format: PartyFormat;
  readonly surprises: boolean;
  readonly chips: boolean;
  /** Only in turns. */
  readonly knocks: boolean;
  readonly holeSeconds: number;
  readonly turnSeconds: number;
  /** A race's seed. If it is empty, each race has a new one. */
  readonly seed: string;
  readonly flight: FlightMode;
  readonly raceSeconds: number;
}

export const DEFAULT_ROOM_SETTINGS: RoomSettings = {
  play: 'together',
  course: 'meadow',
  firstHole: 0,
  holes: 9,
  format: 'strokes',
  surprises: false,
  chips: false,
  knocks: true,
  holeSeconds: 90,
  turnSeconds: 30,
  seed: '',
  flight: 'journey',
  raceSeconds: 90,
};

/** The server does not know the patterns and trails, so a client falls back on its own if it meets a strange one. */
export interface SeatLook {
  readonly colour: number;
  readonly pattern: string;
  readonly trail: string;
}

/** A player's part in the round. */
export interface SeatScore {
  /** False for a late arrival, until they join in. */
  readonly playing: boolean;
  /** Strokes so far, or a pilot's points. A missed hole counts as picking up does. */
  readonly score: number;
  /** What the room is ranked by: the format's total over the holes that are over, or a pilot's points. */
  readonly total: number;
  /** From 1. Equal totals share a place. */
  readonly place: number;
  /** Whether they are through with this hole, or with the race. */
  readonly done: boolean;
  /** Strokes on this hole. */
  readonly strokes: number;
  /** One entry for each hole that they are done with, and null for one that they missed. */
  readonly card: readonly (HoleScore | null)[];
  /** Where their ball last came to rest on this hole, once it has left the tee. */
  readonly lie: readonly [x: number, y: number, z: number] | null;
}

export interface RoomPlayer extends SeatScore {
  /** The seat. It never changes, though its index in `players` may. */
  readonly id: number;
  readonly name: string;
  readonly look: SeatLook;
  readonly connected: boolean;
}

export interface RoomRound {
  /** It counts from 1, and goes up with each rematch. */
  readonly number: number;
  /** When the race or this hole's clock starts. Null while players are still loading. */
  readonly startsAt: number | null;
  /** When the clock of the race, hole or turn runs out. Null while none runs, as between holes. */
  readonly endsAt: number | null;
  /** The index of the hole in play, among the round's holes. */
  readonly hole: number;
  /** Whether that hole is over for everyone, and the next is about to start. */
  readonly holeOver: boolean;
  /** One for each of the round's holes. */
  readonly pars: readonly number[];
  /** In turns, the seat whose turn it is. */
  readonly turn: number | null;
  /** The race's seed, or that of the surprises. */
  readonly seed: string;
}

export interface RoomState {
  readonly code: string;
  readonly phase: 'lobby' | 'playing' | 'results';
  readonly locked: boolean;
  /** A seat. */
  readonly host: number;
  readonly settings: RoomSettings;
  /** The whole of the chosen course. */
  readonly course: { readonly name: string; readonly world: CourseWorld; readonly pars: readonly number[] };
  readonly players: readonly RoomPlayer[];
  /** Null in the lobby. */
  readonly round: RoomRound | null;
}
