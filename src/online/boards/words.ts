import type { MessageDescriptor } from '@lingui/core';
import { formatDay } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { BoardProblem } from '#protocol/board-client.ts';
import type { BoardGame, BoardId } from '#protocol/boards.ts';

const TOO_LONG = /*i18n*/ { id: 'This play is too long for the server to check.' };

const PROBLEMS: Record<BoardProblem, MessageDescriptor> = {
  'other-setup': /*i18n*/ { id: 'The board takes one player on the whole course, under the standard rules.' },
  tuned: /*i18n*/ { id: 'A play with changed physics cannot be posted.' },
  'taken-back': /*i18n*/ { id: 'A round with a restarted hole cannot be posted.' },
  unfinished: /*i18n*/ { id: 'Only a finished round can be posted.' },
  version: /*i18n*/ { id: 'The server has other rules than this was played under. Reload, and play again.' },
  'too-long': TOO_LONG,
  'too-large': TOO_LONG,
  'not-verified': /*i18n*/ { id: 'The server played it again, and got another result.' },
  copied: /*i18n*/ { id: 'Someone has already posted the very same play.' },
  closed: /*i18n*/ { id: 'Only today’s and yesterday’s boards take entries.' },
  full: /*i18n*/ { id: 'This board is full.' },
  'too-many': /*i18n*/ { id: 'Too many requests have come from your network. Try again in a few minutes.' },
  busy: /*i18n*/ { id: 'The server is busy. Try again in a moment.' },
  'not-found': /*i18n*/ { id: 'That entry has been removed.' },
  'no-boards': /*i18n*/ { id: 'This server keeps no leaderboards.' },
  unreachable: /*i18n*/ { id: 'The server cannot be reached.' },
};

export function explainBoardProblem(problem: BoardProblem): string {
  return i18n._(Object.hasOwn(PROBLEMS, problem) ? PROBLEMS[problem] : PROBLEMS.unreachable);
}

export function boardTitle({ game, day }: BoardId): string {
  const date = formatDay(day, { day: 'numeric', month: 'long' });
  return game === 'golf'
    ? i18n._('Daily nine · {date}', { date })
    : i18n._('Daily flight · {date}', { date });
}

export function ownBestText(game: BoardGame, score: number): string {
  return game === 'golf'
    ? i18n._('Your best: {score, plural, one {# stroke} other {# strokes}}', { score })
    : i18n._('Your best: {score, plural, one {# point} other {# points}}', { score });
}
