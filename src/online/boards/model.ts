// One board as its dialog shows it: the entries that have been read, and what the player asks of them.
import { signal } from '@preact/signals';
import type { Services } from '#platform/screen.ts';
import { type BoardAnswer, BoardClient, type BoardProblem } from '#protocol/board-client.ts';
import { type BoardEntry, type BoardId, type BoardPage, sortKey } from '#protocol/boards.ts';
import { findServer } from '#protocol/config.ts';
import { watchReplay } from '#sharing/watch.ts';
import { attempt } from '#sim/files/attempt.ts';
import { addressOfLink } from '#sim/files/link-text.ts';
import { unpackClaim } from '#sim/replay/challenge-link.ts';
import { ownEntryId, postResult, type UnpostedResult, unpostedResult } from './own-results.ts';

export class BoardModel {
  readonly board: BoardId;
  /** All the pages read so far, as one. */
  readonly page = signal<BoardPage | undefined>(undefined);
  readonly problem = signal<BoardProblem | undefined>(undefined);
  readonly busy = signal<'reading' | 'posting' | undefined>(undefined);
  readonly #services: Pick<Services, 'saves' | 'push' | 'go'>;
  readonly #site: string;
  #client: BoardClient | undefined;
  #closed = false;

  constructor(services: Pick<Services, 'saves' | 'push' | 'go'>, site: string, board: BoardId) {
    this.#services = services;
    this.#site = site;
    this.board = board;
  }

  /** The result to offer for posting, if it would better the player's entry. */
  get offer(): UnpostedResult | undefined {
    const result = unpostedResult(this.#services.saves, this.board);
    const page = this.page.value;
    if (!result || !page?.open) return undefined;
    const { game } = this.board;
    return page.entry && sortKey(game, page.entry.score) <= sortKey(game, result.score) ? undefined : result;
  }

  /** Reads the first page afresh, or with `more` adds the next. */
  async read(more = false): Promise<void> {
    const earlier = (more && this.page.peek()?.entries) || [];
    const own = ownEntryId(this.#services.saves, this.board);
    const page = await this.#ask('reading', (client) => client.page(this.board, earlier.length, own));
    if (!page) return;
    // An entry that was posted meanwhile pushes another from one page to the next.
    const fresh = page.entries.filter(({ id }) => !earlier.some((entry) => entry.id === id));
    this.page.value = { ...page, entries: [...earlier, ...fresh] };
  }

  async post(result: UnpostedResult, name: string): Promise<void> {
    const entry = await this.#ask('posting', (client) =>
      postResult(this.#services.saves, client, result, name),
    );
    if (entry) await this.read();
  }

  async watch(entry: BoardEntry): Promise<void> {
    const payload = await this.#payloadOf(entry);
    if (payload === undefined) return;
    const claim = attempt(() => unpackClaim(payload)).value;
    if (claim) watchReplay(this.#services, claim);
    else this.problem.value = 'version';
  }

  /** An entry is a challenge, which this browser verifies for itself before it shows the ghost. */
  async race(entry: BoardEntry): Promise<void> {
    const payload = await this.#payloadOf(entry);
    if (payload !== undefined) this.#services.go(`${addressOfLink({ kind: 'challenge', payload })}?play`);
  }

  /** An answer that comes after this opens nothing. */
  close(): void {
    this.#closed = true;
  }

  async #payloadOf({ id }: BoardEntry): Promise<string | undefined> {
    return (await this.#ask('reading', (client) => client.replay(id)))?.replay;
  }

  /** One request at a time, so a second press while it waits does nothing. */
  async #ask<Value>(
    task: 'reading' | 'posting',
    request: (client: BoardClient) => Promise<BoardAnswer<Value>>,
  ): Promise<Value | undefined> {
    if (this.busy.peek()) return undefined;
    this.busy.value = task;
    this.problem.value = undefined;
    if (!this.#client) {
      const { url } = await findServer(this.#site);
      if (url) this.#client = new BoardClient(url);
    }
    const answer = this.#client && (await request(this.#client));
    this.problem.value = answer ? answer.problem : 'unreachable';
    this.busy.value = undefined;
    return this.#closed ? undefined : answer?.value;
  }
}
