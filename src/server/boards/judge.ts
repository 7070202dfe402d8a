// Decides whether a posted play belongs on a day's board, by simulating it on that day's own setup.
import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { type BoardId, type BoardRefusal, playFault } from '#protocol/boards.ts';
import { FileError } from '#sim/files/problems.ts';
import { FLYER_GAMES } from '#sim/flyer/game.ts';
import { dailyFlightMode, dailySeed } from '#sim/flyer/seeds.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { type Game, latestRules } from '#sim/match/game.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { packClaim, unpackClaim } from '#sim/replay/challenge-link.ts';
import { readRecordedMatch, verifyInSteps } from '#sim/replay/verify.ts';

/** In microseconds of a typical processor, as `Game.work` estimates them. */
const MAX_ENTRY_WORK = 10e6;
/** The estimate is only a guess at how long balls roll, so the clock has the last word. */
const MAX_MILLISECONDS = 30_000;

export interface VerifiedPlay {
  readonly score: number;
  /** A hash of its commands. */
  readonly play: string;
  /** A challenge link's payload, made afresh from what the simulation obeyed. */
  readonly replay: string;
}

export type Judgement = VerifiedPlay | { readonly refusal: BoardRefusal };

function dailySetup({ game, day }: BoardId): unknown {
  if (game === 'flyer') return { seed: dailySeed(day) };
  const { name, world, holes } = dailyCourse(day);
  return { name, world, holes: holes.map(({ coins: _, ...hole }) => hole) };
}

/** Leaves out the choices that cannot help a lone player: knocks, and playing on past the stroke limit. */
function essentials(setup: unknown): unknown {
  const { players: _, collisions: __, limit, ...rest } = Object(setup);
  return JSON.parse(JSON.stringify({ ...rest, limit: limit || undefined }));
}

function verify(rapier: Rapier, board: BoardId, payload: string): Judgement {
  const game: Game = board.game === 'golf' ? GOLF : FLYER_GAMES[dailyFlightMode(board.day)];
  const claim = unpackClaim(payload);
  const fault = playFault(board.game, claim);
  if (fault) return { refusal: fault };
  if (claim.mode !== game.mode) return { refusal: 'other-setup' };
  if (claim.rules !== latestRules(game)) return { refusal: 'version' };
  const recorded = readRecordedMatch(game, claim);
  if (!isDeepStrictEqual(essentials(recorded.setup), essentials(game.readSetup(dailySetup(board)))))
    return { refusal: 'other-setup' };
  if (game.work.estimate(recorded) > MAX_ENTRY_WORK) return { refusal: 'too-long' };

  const deadline = performance.now() + MAX_MILLISECONDS;
  const steps = verifyInSteps([game], rapier, claim);
  let step = steps.next();
  while (!step.done && performance.now() < deadline) step = steps.next();
  if (!step.done) {
    // Ending the generator frees its simulation.
    steps.return(undefined as never);
    return { refusal: 'too-long' };
  }
  const { replay } = step.value;
  if (!replay) return { refusal: 'not-verified' };
  const play = createHash('sha256').update(JSON.stringify([board.game, board.day, replay.commands]));
  return { score: replay.result.score, play: play.digest('hex'), replay: packClaim(replay) };
}

export function judgePlay(rapier: Rapier, board: BoardId, payload: string): Judgement {
  try {
    return verify(rapier, board, payload);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { refusal: error.faults[0]?.fault.code === 'too-much-work' ? 'too-long' : 'not-verified' };
  }
}
