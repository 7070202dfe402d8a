// The player's own results. The day's best is kept on this device, and goes to the server only when they post it.
import type { Saves } from '#platform/storage/saves.ts';
import { today } from '#platform/today.ts';
import type { BoardAnswer, BoardClient, BoardProblem } from '#protocol/board-client.ts';
import {
  type BoardEntry,
  type BoardId,
  MAX_REPLAY_LENGTH,
  playFault,
  sortKey,
  takesEntries,
} from '#protocol/boards.ts';
import { attempt } from '#sim/files/attempt.ts';
import { packClaim } from '#sim/replay/challenge-link.ts';
import type { Claim } from '#sim/replay/format.ts';
import { BOARD_SAVE, type BoardSave } from './save.ts';

export type UnpostedResult = BoardSave['unposted'][number];

const REMEMBERED_ENTRIES = 200;
/** Posting the same play again cannot mend these, and it would stand in the way of a worse one that can be posted. */
const FINAL_PROBLEMS: readonly BoardProblem[] = [
  'other-setup',
  'version',
  'too-long',
  'not-verified',
  'copied',
];

function isOn({ game, day }: BoardId): (item: BoardId) => boolean {
  return (item) => item.game === game && item.day === day;
}

export function ownEntryId(saves: Saves, board: BoardId): string | undefined {
  return saves.read(BOARD_SAVE).value.posted.find(isOn(board))?.id;
}

export function unpostedResult(saves: Saves, board: BoardId): UnpostedResult | undefined {
  return saves.read(BOARD_SAVE).value.unposted.find(isOn(board));
}

/** Keeps a play if it is the best unposted one on its board. Gives the reason if it could never be posted. */
export function keepResult(saves: Saves, { game, day }: BoardId, claim: Claim): BoardProblem | undefined {
  const fault = takesEntries(day, today()) ? playFault(game, claim) : 'closed';
  if (fault) return fault;
  const replay = attempt(() => packClaim(claim)).value;
  if (!replay || replay.length > MAX_REPLAY_LENGTH) return 'too-long';
  const result = { game, day, score: claim.result.score, replay };
  saves.update(BOARD_SAVE, (save) => {
    const old = save.unposted.find(isOn(result));
    if (old && sortKey(game, old.score) <= sortKey(game, result.score)) return save;
    const others = save.unposted.filter((each) => each !== old && takesEntries(each.day, today()));
    return { ...save, unposted: [result, ...others] };
  });
  return undefined;
}

/** `crypto.randomUUID` would not do, since a page on plain HTTP lacks it. */
function newSecret(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export async function postResult(
  saves: Saves,
  client: BoardClient,
  { game, day, replay }: UnpostedResult,
  name: string,
): Promise<BoardAnswer<BoardEntry>> {
  // The secret is saved first, so that a post whose answer is lost can be made again as the same player.
  saves.update(BOARD_SAVE, (save) => ({ ...save, secret: save.secret || newSecret() }));
  const { secret } = saves.read(BOARD_SAVE).peek();
  const answer = await client.post({ game, day }, { name, secret, replay });
  if (answer.problem && !FINAL_PROBLEMS.includes(answer.problem)) return answer;
  saves.update(BOARD_SAVE, (save) => {
    const others = save.posted.filter((each) => !isOn({ game, day })(each));
    const posted = answer.value ? [{ game, day, id: answer.value.id }, ...others] : save.posted;
    const unposted = save.unposted.filter((each) => each.replay !== replay);
    return { ...save, posted: posted.slice(0, REMEMBERED_ENTRIES), unposted };
  });
  return answer;
}
