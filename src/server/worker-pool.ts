// Calls functions on worker threads, so that a simulation never holds up the thread that answers the network.
import { parentPort, type Worker } from 'node:worker_threads';
import { startWorker } from '#threads/start-worker.ts';

type Calls<Api> = { [Name in keyof Api]: (...args: never[]) => unknown };

interface Call {
  readonly id: number;
  readonly name: string;
  readonly args: never[];
}

type Answer = { readonly id: number } & ({ readonly value: unknown } | { readonly error: unknown });

interface Thread {
  readonly worker: Worker;
  readonly waiting: Map<number, { resolve(value: never): void; reject(error: unknown): void }>;
}

/** A worker's file calls this with its functions. Their arguments, results and errors are copied between threads. */
export function answerCalls<Api extends Calls<Api>>(api: Api): void {
  parentPort!.on('message', async ({ id, name, args }: Call) => {
    try {
      parentPort!.postMessage({ id, value: await api[name as keyof Api](...args) } satisfies Answer);
    } catch (error) {
      parentPort!.postMessage({ id, error } satisfies Answer);
    }
  });
}

/**
 * A thread starts at its first call. If it dies, its calls are rejected and the next one starts a new thread, which
 * has none of the old one's state.
 */
export class WorkerPool<Api extends Calls<Api>> {
  readonly size: number;
  private readonly entry: URL;
  private readonly threads = new Map<number, Thread>();
  private lastId = 0;
  private closed = false;

  /** `entry` names the worker's source, as in `new URL('./worker.ts', import.meta.url)`. */
  constructor(entry: URL, size: number) {
    this.entry = entry;
    this.size = size;
  }

  /** The calls that have not been answered. */
  get pending(): number {
    return [...this.threads.values()].reduce((sum, { waiting }) => sum + waiting.size, 0);
  }

  /** Calls with the same `slot` run on the same thread, in order, so they can keep state there. */
  call<Name extends keyof Api & string>(
    slot: number,
    name: Name,
    ...args: Parameters<Api[Name]>
  ): Promise<Awaited<ReturnType<Api[Name]>>> {
    return new Promise((resolve, reject) => {
      if (this.closed) throw new Error('the worker pool has closed');
      const { worker, waiting } = this.threadAt(slot % this.size);
      const id = ++this.lastId;
      worker.postMessage({ id, name, args } satisfies Call);
      waiting.set(id, { resolve, reject });
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.threads.values()].map(({ worker }) => worker.terminate()));
  }

  private threadAt(index: number): Thread {
    const running = this.threads.get(index);
    if (running) return running;
    const thread: Thread = { worker: startWorker(this.entry), waiting: new Map() };
    const { worker, waiting } = thread;
    let cause: unknown;
    worker.on('message', (answer: Answer) => {
      const caller = waiting.get(answer.id);
      waiting.delete(answer.id);
      if ('error' in answer) caller?.reject(answer.error);
      else caller?.resolve(answer.value as never);
    });
    worker.on('error', (error) => {
      cause = error;
    });
    worker.on('exit', () => {
      this.threads.delete(index);
      for (const { reject } of waiting.values()) reject(new Error('a worker thread stopped', { cause }));
    });
    this.threads.set(index, thread);
    return thread;
  }
}
