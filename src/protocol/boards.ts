// The daily leaderboards: what the browser and the server say to each other, and which plays may be posted.
import type { Claim } from '#sim/replay/format.ts';

export const BOARD_GAMES = ['golf', 'flyer'] as const;
export type BoardGame = (typeof BOARD_GAMES)[number];

export interface BoardId {
  readonly game: BoardGame;
  /** A UTC date, such as `2027-03-14`. */
  readonly day: string;
}

export interface BoardEntry {
  readonly id: string;
  /** Equal scores share a rank. */
  readonly rank: number;
  readonly name: string;
  readonly score: number;
}

/** The answer to `GET api/boards/GAME/DAY?skip=N&entry=ID`. */
export interface BoardPage {
  readonly entries: readonly BoardEntry[];
  readonly total: number;
  /** Whether it still takes entries. */
  readonly open: boolean;
  /** The entry that was asked for, wherever it stands. */
  readonly entry?: BoardEntry;
}

/** The body of `POST api/boards/GAME/DAY`, which is answered with the player's best `BoardEntry`. */
export interface BoardPost {
  readonly name: string;
  /** 32 random hexadecimal digits. A board has one entry for each secret. */
  readonly secret: string;
  /** A challenge link's payload. */
  readonly replay: string;
}

/** What a claim itself shows to be wrong with it, before any simulation. */
export type PlayFault = 'other-setup' | 'tuned' | 'taken-back' | 'unfinished';

export type BoardRefusal = PlayFault | 'version' | 'too-long' | 'not-verified' | 'copied' | 'closed' | 'full';

/** In characters of a challenge link's payload. */
export const MAX_REPLAY_LENGTH = 500_000;

const MODES: Record<BoardGame, readonly string[]> = { golf: ['round'], flyer: ['classic', 'journey'] };
const FAIR_COMMANDS = ['stick', 'begin-power', 'cancel', 'place', 'strike', 'pick-up', 'next-hole'];
const DAY_MILLISECONDS = 86_400_000;

export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

/** The day whose board is the newest. */
export function presentDay(): string {
  return new Date().toISOString().slice(0, 10);
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MILLISECONDS).toISOString().slice(0, 10);
}

/** The lowest is the best: few strokes, or many points. */
export function sortKey(game: BoardGame, score: number): number {
  return game === 'golf' ? score : -score;
}

/** A flight that was ended early has still earned its points, but a short round would have too few strokes. */
export function playFault(game: BoardGame, claim: Claim): PlayFault | undefined {
  const { players = 1, practice, chips, holes } = Object(claim.setup);
  if (claim.game !== game || !MODES[game].includes(claim.mode) || players !== 1 || practice || chips)
    return 'other-setup';
  if (game === 'golf' && holes?.length !== 9) return 'other-setup';
  if (Object.keys(claim.tuning).length > 0 || claim.commands.some(({ type }) => type === 'tune'))
    return 'tuned';
  if (!claim.commands.every(({ type }) => FAIR_COMMANDS.includes(type))) return 'taken-back';
  return game === 'golf' && !claim.result.finished ? 'unfinished' : undefined;
}

/** Yesterday's board stays open for a round that ran past midnight. */
export function takesEntries(day: string, today: string): boolean {
  return day === today || day === addDays(today, -1);
}
