import { getHeapSpaceStatistics } from 'node:v8';

/** What each `*.bench.ts` file's default export is given. */
export interface Bench {
  /** Whether to run the sweeps that do not fit in ten minutes. */
  readonly full: boolean;
  /** Prints one figure. With a limit, a miss is marked and fails the run. */
  report(name: string, value: number, unit: string, limit?: { atLeast?: number; atMost?: number }): void;
}

/** Three quarters of each budget for a frame, so that a quarter is left to spare. */
export const DRAW_LIMITS = {
  low: { drawCalls: 45, triangles: 112_500 },
  high: { drawCalls: 112, triangles: 450_000 },
};

/** Processor time, which a busy machine disturbs less than it does the clock. */
export function cpuSeconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** Bytes of data that survive a collection. Compiled code is left out: it grows whenever something new happens. */
export function liveHeap(): number {
  gc!();
  gc!();
  return getHeapSpaceStatistics()
    .filter(({ space_name }) => !/code|trusted/.test(space_name))
    .reduce((sum, { space_used_size }) => sum + space_used_size, 0);
}

/** The processor time of a browser's pages and of its GPU process. `system` is a DevTools session of the browser. */
export async function drawingSeconds(system) {
  const { processInfo } = await system.send('SystemInfo.getProcessInfo');
  return processInfo
    .filter(({ type }) => /renderer|GPU/.test(type))
    .reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}
