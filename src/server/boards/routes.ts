// The boards over HTTP: reading a page, posting a play, and fetching an entry's replay.

import { Counter } from 'prom-client';
import * as v from 'valibot';
import {
  BOARD_GAMES,
  type BoardEntry,
  type BoardId,
  type BoardPage,
  type BoardPost,
  type BoardRefusal,
  isDay,
  MAX_REPLAY_LENGTH,
  presentDay,
  takesEntries,
} from '#protocol/boards.ts';
import { seatRequestSchema } from '#protocol/schemas.ts';
import { type ApiRequest, type ApiRoute, HttpRefusal, readJsonBody } from '#server/http.ts';
import type { ServerServices } from '#server/services.ts';
import { type BoardStore, MAX_BOARD_ENTRIES } from './store.ts';
import type { Verifier } from './verifier.ts';

const PAGE_ENTRIES = 50;
const MAX_POST_BYTES = MAX_REPLAY_LENGTH + 1000;
const BOARD_PATH = /^boards\/(?<game>\w+)\/(?<day>[\d-]+)$/;
const ENTRY_ID = /^[\da-f]{12}$/;

const REFUSALS: Record<BoardRefusal, string> = {
  'other-setup': 'It is not one player on the whole of that day’s course.',
  tuned: 'It was played with changed physics.',
  'taken-back': 'A hole was restarted, or a stroke was taken back.',
  unfinished: 'The round is not finished.',
  version: 'It was played under other rules than the server’s. Reload the game.',
  'too-long': 'It would take too long to verify.',
  'not-verified': 'Its commands do not give the result that it claims.',
  copied: 'Another player has posted the very same commands.',
  closed: 'Only the boards of today and yesterday, in UTC, take entries.',
  full: `The board has its ${MAX_BOARD_ENTRIES} entries.`,
};

const postSchema: v.GenericSchema<unknown, BoardPost> = v.object({
  name: seatRequestSchema.entries.name,
  secret: v.pipe(v.string(), v.regex(/^[\da-f]{32}$/)),
  replay: v.string(),
});

function boardIn({ params }: ApiRequest): BoardId {
  const game = BOARD_GAMES.find((name) => name === params.game);
  if (game && isDay(params.day!)) return { game, day: params.day! };
  throw new HttpRefusal(404, 'not-found', 'A board is golf or flyer, and a date such as 2027-03-14.');
}

function isOpen({ day }: BoardId): boolean {
  return takesEntries(day, presentDay());
}

export function boardRoutes(store: BoardStore, verifier: Verifier, services: ServerServices): ApiRoute[] {
  const reads = services.limiter('board reads', { count: 240, seconds: 60 });
  const posts = services.limiter('board posts', { count: 30, seconds: 600 });
  const outcomes = new Counter({
    name: 'birdie_board_posts_total',
    help: 'Plays that were posted, by their outcome',
    labelNames: ['game', 'outcome'],
    registers: [services.metrics],
  });

  async function readPage(request: ApiRequest): Promise<BoardPage> {
    const board = boardIn(request);
    const [skip, id] = [request.query.get('skip') ?? '0', request.query.get('entry') ?? ''];
    if (!/^\d{1,6}$/.test(skip)) throw new HttpRefusal(400, 'bad-request', '`skip` must be a whole number.');
    await reads.take(request.address);
    return {
      entries: await store.list(board, Number(skip), PAGE_ENTRIES),
      total: await store.total(board),
      open: isOpen(board),
      entry: ENTRY_ID.test(id) ? await store.find(board, 'id', id) : undefined,
    };
  }

  async function readReplay({ params: { id = '' }, address }: ApiRequest): Promise<object> {
    await reads.take(address);
    const replay = await store.replayOf(id);
    if (replay === undefined) throw new HttpRefusal(404, 'not-found', 'There is no such entry.');
    return { replay };
  }

  async function enter(board: BoardId, { message, address }: ApiRequest): Promise<BoardEntry | BoardRefusal> {
    await posts.take(address);
    const {
      success,
      output: body,
      issues,
    } = v.safeParse(postSchema, await readJsonBody(message, MAX_POST_BYTES));
    if (!success)
      throw new HttpRefusal(
        400,
        'bad-request',
        `The post lacks a valid ${v.getDotPath(issues[0]) ?? 'name'}.`,
      );
    if (!isOpen(board)) return 'closed';
    const judgement = await verifier.judge(board, body.replay, address);
    return 'refusal' in judgement ? judgement.refusal : store.post(board, body, judgement);
  }

  async function post(request: ApiRequest): Promise<BoardEntry> {
    const board = boardIn(request);
    const entry = await enter(board, request);
    const refused = typeof entry === 'string';
    const outcome = refused ? entry : 'accepted';
    outcomes.inc({ game: board.game, outcome });
    services.log.info({ ...board, outcome, entry: refused ? undefined : entry.id }, 'board post');
    if (refused) throw new HttpRefusal(422, entry, REFUSALS[entry]);
    return entry;
  }

  return [
    { method: 'GET', path: BOARD_PATH, handle: readPage },
    { method: 'POST', path: BOARD_PATH, handle: post },
    { method: 'GET', path: /^entries\/(?<id>\w+)$/, handle: readReplay },
  ];
}
