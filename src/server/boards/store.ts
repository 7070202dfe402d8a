// The boards' entries in the database. The same queries run on libsql and PostgreSQL.
import { createHash, randomBytes } from 'node:crypto';
import type { SelectQueryBuilder } from 'kysely';
import { type BoardEntry, type BoardId, type BoardPost, sortKey } from '#protocol/boards.ts';
import type { Tables } from '#server/database/migrations.ts';
import type { Database } from '#server/database/open.ts';
import type { VerifiedPlay } from './judge.ts';

export const MAX_BOARD_ENTRIES = 10_000;

type EntryQuery = SelectQueryBuilder<Tables, 'entries', object>;

export class BoardStore {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** The best first, and among equals the earliest. */
  async list(board: BoardId, skip: number, count: number): Promise<BoardEntry[]> {
    const rows = await this.#on(board)
      .select(['id', 'name', 'score'])
      .select(({ fn }) =>
        fn
          .agg<number>('rank')
          .over((all) => all.orderBy('sort_key'))
          .as('rank'),
      )
      .orderBy('sort_key')
      .orderBy('posted')
      .orderBy('id')
      .limit(count)
      .offset(skip)
      .execute();
    // PostgreSQL gives counts and ranks as text.
    return rows.map(({ id, rank, name, score }) => ({ id, rank: Number(rank), name, score }));
  }

  total(board: BoardId): Promise<number> {
    return this.#count(this.#on(board));
  }

  /** One entry with its rank, by its id or by its player. */
  async find(board: BoardId, column: 'id' | 'player', value: string): Promise<BoardEntry | undefined> {
    const row = await this.#on(board)
      .select(['id', 'name', 'score', 'sort_key'])
      .where(column, '=', value)
      .executeTakeFirst();
    if (!row) return undefined;
    const better = await this.#count(this.#on(board).where('sort_key', '<', row.sort_key));
    return { id: row.id, rank: better + 1, name: row.name, score: row.score };
  }

  async replayOf(id: string): Promise<string | undefined> {
    const row = await this.#db.selectFrom('entries').select('replay').where('id', '=', id).executeTakeFirst();
    return row?.replay;
  }

  /** Keeps the better of this play and the player's last, and gives that. Posting twice does no harm. */
  async post(
    board: BoardId,
    { name, secret }: Omit<BoardPost, 'replay'>,
    { score, play, replay }: VerifiedPlay,
  ): Promise<BoardEntry | 'copied' | 'full'> {
    // The board is part of the hash, so that the table does not link one player's days.
    const player = createHash('sha256').update(`${board.game} ${board.day} ${secret}`).digest('hex');
    const others = this.#on(board).where('player', '!=', player);
    if ((await this.#count(others.where('play', '=', play))) > 0) return 'copied';
    if ((await this.#count(others)) >= MAX_BOARD_ENTRIES) return 'full';
    const best = { name, score, play, replay, sort_key: sortKey(board.game, score) };
    const posted = new Date().toISOString();
    await this.#db
      .insertInto('entries')
      .values({
        id: randomBytes(6).toString('hex'),
        game: board.game,
        day: board.day,
        player,
        posted,
        ...best,
      })
      .onConflict((conflict) =>
        conflict
          .columns(['game', 'day', 'player'])
          .doUpdateSet({ posted, ...best })
          .where('entries.sort_key', '>', best.sort_key),
      )
      .execute();
    return (await this.find(board, 'player', player))!;
  }

  /** Gives what it removed, if there was such an entry. */
  remove(id: string): Promise<{ game: string; day: string; name: string; score: number } | undefined> {
    return this.#db
      .deleteFrom('entries')
      .where('id', '=', id)
      .returning(['game', 'day', 'name', 'score'])
      .executeTakeFirst();
  }

  #on({ game, day }: BoardId): EntryQuery {
    return this.#db.selectFrom('entries').where('game', '=', game).where('day', '=', day);
  }

  async #count(query: EntryQuery): Promise<number> {
    const { count } = await query.select(({ fn }) => fn.countAll().as('count')).executeTakeFirstOrThrow();
    return Number(count);
  }
}
