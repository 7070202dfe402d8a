// A match's commands, in pages. A page is replaced and never changed, so saving a room writes only the newest.
import type { Command, Timed } from '#sim/match/game.ts';

const PAGE_LENGTH = 64;

export type CommandLog = (readonly Timed<Command>[])[];

export function logLength(log: CommandLog): number {
  return log.length === 0 ? 0 : (log.length - 1) * PAGE_LENGTH + log.at(-1)!.length;
}

export function appendToLog(log: CommandLog, commands: readonly Timed<Command>[]): void {
  if (commands.length === 0) return;
  const open = [...(log.pop() ?? []), ...commands];
  while (open.length > 0) log.push(open.splice(0, PAGE_LENGTH));
}

export function logSince(log: CommandLog, tick: number): Timed<Command>[] {
  const firstPage = log.findLastIndex((page) => page.at(-1)!.tick < tick) + 1;
  return log.slice(firstPage).flatMap((page) => page.filter((command) => command.tick >= tick));
}
