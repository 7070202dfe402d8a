// Reads and posts to a server's boards. It needs no browser.
import type { BoardEntry, BoardId, BoardPage, BoardPost, BoardRefusal } from './boards.ts';
import type { RefusalBody } from './config.ts';

/** Long enough for a play to wait its turn and be verified. */
const POST_MILLISECONDS = 60_000;
const READ_MILLISECONDS = 10_000;

export type BoardProblem =
  BoardRefusal | 'too-many' | 'too-large' | 'busy' | 'not-found' | 'no-boards' | 'unreachable';

export type BoardAnswer<Value> =
  | { readonly value: Value; readonly problem?: undefined }
  /** A newer server may give a code that is not in the list. */
  | { readonly value?: undefined; readonly problem: BoardProblem };

/** No method throws. */
export class BoardClient {
  readonly #server: string;

  constructor(server: string) {
    this.#server = server;
  }

  /** `entry` is the id of one to find, wherever it stands. */
  page({ game, day }: BoardId, skip = 0, entry = ''): Promise<BoardAnswer<BoardPage>> {
    return this.#ask(`boards/${game}/${day}?${new URLSearchParams({ skip: String(skip), entry })}`);
  }

  post({ game, day }: BoardId, post: BoardPost): Promise<BoardAnswer<BoardEntry>> {
    return this.#ask(`boards/${game}/${day}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(post),
    });
  }

  /** The replay is a challenge link's payload. */
  replay(id: string): Promise<BoardAnswer<{ readonly replay: string }>> {
    return this.#ask(`entries/${encodeURIComponent(id)}`);
  }

  async #ask<Value>(path: string, request?: RequestInit): Promise<BoardAnswer<Value>> {
    try {
      const signal = AbortSignal.timeout(request ? POST_MILLISECONDS : READ_MILLISECONDS);
      const response = await fetch(new URL(`api/${path}`, this.#server), { ...request, signal });
      const body: unknown = await response.json();
      if (response.ok) return { value: body as Value };
      return { problem: (body as Partial<RefusalBody<BoardProblem>>).error ?? 'unreachable' };
    } catch {
      return { problem: 'unreachable' };
    }
  }
}
