// Verification: a replay is simulated again from its commands, and must give all that it claims.
import * as v from 'valibot';
import { hashData } from '#sim/core/hash.ts';
import { attempt } from '#sim/files/attempt.ts';
import { refuse } from '#sim/files/problems.ts';
import { fields, integerIn, oneOf, tuningChanges, validate } from '#sim/files/schema.ts';
import { type Command, type Game, latestRules, type Simulation, type Timed } from '#sim/match/game.ts';
import { Match, type RecordedMatch } from '#sim/match/match.ts';
import { ReplaySource } from '#sim/match/sources.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim, Replay } from './format.ts';
import { describeMismatch, type Mismatch, type Verdict } from './verdict.ts';
import { checkWork, MAX_WORK, refuseWork, runSteps, TICKS_PER_YIELD } from './work.ts';

function gameOf(games: readonly Game[], claim: Claim): Game | undefined {
  return games.find(({ name, mode }) => name === claim.game && mode === claim.mode);
}

function readCommands(game: Game, replay: Claim): Timed<Command>[] {
  const tuneSchema = fields({
    type: v.literal('tune'),
    key: oneOf(Object.keys(game.tuning)),
    millionths: integerIn(-1e12, 1e12),
  });
  let latest = 0;
  return replay.commands.map(({ tick, player, ...order }, index) => {
    const where = ['commands', index, 'tick'];
    if (tick < latest) refuse({ code: 'tick-out-of-order', tick, previous: latest }, where);
    if (tick >= replay.result.ticks) refuse({ code: 'tick-past-end', tick }, where);
    latest = tick;
    const schema = order.type === 'tune' ? tuneSchema : game.commandSchema;
    return { ...validate<Command>(schema, order, ['commands', index]), tick, player };
  });
}

function compare(claimed: Claim, actual: Replay): Mismatch | undefined {
  const { score, finished, hash } = actual.result;
  if (claimed.result.score !== score) return { code: 'score', claimed: claimed.result.score, actual: score };
  if (claimed.result.finished !== finished) return { code: finished ? 'ends' : 'does-not-end' };
  if (claimed.result.hash !== hash) return { code: 'hash' };
  if (claimed.checksums && hashData(claimed.checksums) !== hashData(actual.checksums))
    return { code: 'checksums-missing' };
  if (claimed.path && hashData(claimed.path) !== hashData(actual.path)) return { code: 'path' };
  return undefined;
}

/** A verified claim comes back as a whole replay, with the checksums and the path that a link leaves out. */
export type VerificationResult =
  | { readonly score: number; readonly replay: Replay; readonly mismatch?: undefined }
  | { readonly score: number | null; readonly replay?: undefined; readonly mismatch: Mismatch };

/** A claim's setup, tuning and commands, as its game checks them. Throws a FileError, also for too much work. */
export function readRecordedMatch<Setup, C extends Command, Sim extends Simulation<C>>(
  game: Game<Setup, C, Sim>,
  claim: Claim,
): Required<RecordedMatch<Setup, C>> {
  const recorded = {
    rules: claim.rules,
    setup: game.readSetup(claim.setup),
    tuning: validate(tuningChanges(game.tuning), claim.tuning, ['tuning']),
    commands: readCommands(game, claim) as Timed<C>[],
    ticks: claim.result.ticks,
  };
  checkWork(game, recorded);
  return recorded;
}

/** Throws a FileError if a claim asks for too much work, and needs no Rapier. Other faults are left for verification. */
export function checkWorkOfClaim(games: readonly Game[], claim: Claim): void {
  const game = gameOf(games, claim);
  const error = game?.rulesVersions.includes(claim.rules)
    ? attempt(() => readRecordedMatch(game, claim)).error
    : undefined;
  if (error?.faults[0]?.fault.code === 'too-much-work') throw error;
}

/** `verifyAgainst` in small steps, for a page that must go on drawing. It yields the share done. */
export function* verifyInSteps(
  games: readonly Game[],
  rapier: Rapier,
  claim: Claim,
): Generator<number, VerificationResult> {
  const game = gameOf(games, claim);
  if (!game) refuse({ code: 'unknown-mode', game: claim.game, mode: claim.mode }, ['mode']);
  if (!game.rulesVersions.includes(claim.rules))
    return {
      score: null,
      mismatch: { code: 'unknown-rules', version: claim.rules, latest: latestRules(game) },
    };
  const recorded = readRecordedMatch(game, claim);
  const { ticks } = recorded;
  const checksums = new Map(claim.checksums);
  const match = new Match(game, rapier, recorded, [new ReplaySource(recorded.commands)]);
  const { sim } = match;
  let work = 0;
  try {
    while (sim.tick < ticks) {
      if (match.ended) return { score: sim.score, mismatch: { code: 'ends-sooner' } };
      match.step();
      work += game.work.ofTick?.(sim) ?? 0;
      if (work > MAX_WORK) refuseWork((work * ticks) / sim.tick);
      const checksum = checksums.get(sim.tick);
      if (checksum !== undefined && checksum !== sim.hash())
        return { score: null, mismatch: { code: 'checksum', seconds: sim.tick / game.ticksPerSecond } };
      if (sim.tick % TICKS_PER_YIELD === 0) yield sim.tick / ticks;
    }
    const replay = match.replay();
    const mismatch = compare(claim, replay);
    return mismatch ? { score: sim.score, mismatch } : { score: sim.score, replay };
  } finally {
    match.dispose();
  }
}

/** Simulates a replay again under one of `games`. Throws a FileError if its setup or commands are malformed. */
export function verifyAgainst(
  games: readonly Game[],
  rapier: Rapier,
  claim: Claim,
  onProgress?: (share: number) => void,
): Verdict {
  const { score, mismatch } = runSteps(verifyInSteps(games, rapier, claim), onProgress);
  return mismatch ? { ok: false, score, reason: describeMismatch(mismatch) } : { ok: true, score };
}
