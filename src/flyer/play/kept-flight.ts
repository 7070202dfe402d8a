// A flight as its tab keeps it, so that a reload, Back or Forward returns to it or to its results.
import * as v from 'valibot';
import { attempt } from '#sim/files/attempt.ts';
import type { Command } from '#sim/match/game.ts';
import type { Match } from '#sim/match/match.ts';
import { ReplaySource } from '#sim/match/sources.ts';
import { checkReplay, type Replay } from '#sim/replay/format.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';

export interface KeptFlight<Result> {
  readonly replay: Replay;
  /** What the saves hold of it. */
  readonly result: Result;
  readonly over: boolean;
}

export function keptFlight<Result>(match: Match, result: Result, over: boolean): KeptFlight<Result> {
  return { replay: { ...match.replay(), checksums: [], path: [] }, result, over };
}

/** Undefined if nothing was kept, or it is of another kind of flight or from another build. */
export function readKeptFlight<Result>(
  data: unknown,
  resultSchema: v.GenericSchema<unknown, Result>,
): KeptFlight<Result> | undefined {
  const kept = v.safeParse(v.object({ replay: v.unknown(), result: resultSchema, over: v.boolean() }), data);
  if (!kept.success) return undefined;
  const replay = attempt(() => checkReplay(kept.output.replay)).value;
  return replay && { replay, result: kept.output.result as Result, over: kept.output.over };
}

/** Starts an attempt and gives it the replay's commands. Undefined if they no longer lead to the same state. */
export function flyAgain<Attempt extends { readonly match: Match }>(
  replay: Replay,
  start: () => Attempt,
): Attempt | undefined {
  try {
    const started = start();
    const { match } = started;
    const { commands, ticks } = readRecordedMatch(match.game, replay);
    const removeSource = match.addSource(new ReplaySource<Command>(commands));
    while (match.tick < ticks && !match.ended) match.step();
    removeSource();
    return match.sim.hash() === replay.result.hash ? started : undefined;
  } catch {
    // Another build flew it, with rules or gear that this one lacks. What it earned is in the saves.
    return undefined;
  }
}
