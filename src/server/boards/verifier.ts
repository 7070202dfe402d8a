// The queue of plays that wait to be verified. It has a thread of its own, so that no room waits behind it.
import { Gauge, Histogram } from 'prom-client';
import type { BoardId } from '#protocol/boards.ts';
import { HttpRefusal } from '#server/http.ts';
import type { ServerServices } from '#server/services.ts';
import { WorkerPool } from '#server/worker-pool.ts';
import type { Judgement } from './judge.ts';
import type { JudgeCalls } from './judge.worker.ts';

const MAX_WAITING = 16;
/** One address cannot fill the queue. */
const MAX_WAITING_AN_ADDRESS = 4;

export class Verifier {
  readonly #pool = new WorkerPool<JudgeCalls>(new URL('./judge.worker.ts', import.meta.url), 1);
  /** The address of each play that waits. */
  readonly #waiting: string[] = [];
  readonly #seconds: Histogram;
  readonly #length: Gauge;

  constructor({ metrics }: ServerServices) {
    const registers = [metrics];
    this.#seconds = new Histogram({
      name: 'birdie_board_verify_seconds',
      help: 'From the arrival of a play to its verdict',
      buckets: [0.1, 0.3, 1, 3, 10, 30],
      registers,
    });
    this.#length = new Gauge({
      name: 'birdie_board_queue',
      help: 'Plays that wait for a verdict',
      registers,
    });
  }

  async judge(board: BoardId, payload: string, address: string): Promise<Judgement> {
    const waiting = this.#waiting;
    const own = waiting.filter((each) => each === address).length;
    if (waiting.length >= MAX_WAITING || own >= MAX_WAITING_AN_ADDRESS)
      throw new HttpRefusal(503, 'busy', 'Too many plays are waiting to be verified.', {
        'Retry-After': '5',
      });
    this.#length.set(waiting.push(address));
    const stopTimer = this.#seconds.startTimer();
    try {
      return await this.#pool.call(0, 'judge', board, payload);
    } finally {
      stopTimer();
      waiting.splice(waiting.indexOf(address), 1);
      this.#length.set(waiting.length);
    }
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}
