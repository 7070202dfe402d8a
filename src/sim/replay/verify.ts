import * as v from 'valibot';
import { hashData } from '#sim/core/hash.ts';
import { quote, refuse } from '#sim/files/problems.ts';
import { fields, integerIn, oneOf, tuningChanges, validate } from '#sim/files/schema.ts';
import { type Command, type Game, latestRules, type Simulation, type Timed } from '#sim/match/game.ts';
import { Match, type RecordedMatch } from '#sim/match/match.ts';
import { ReplaySource } from '#sim/match/sources.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim, Replay } from './format.ts';
import type { Verdict } from './verdict.ts';

function readCommands(game: Game, replay: Claim): Timed<Command>[] {
  const tuneSchema = fields({
    type: v.literal('tune'),
    key: oneOf(Object.keys(game.tuning)),
    millionths: integerIn(-1e12, 1e12),
  });
  let latest = 0;
  return replay.commands.map(({ tick, player, ...order }, index) => {
    const where = `command ${index + 1}, tick`;
    if (tick < latest) refuse(where, `${tick} comes before the previous command's ${latest}`);
    if (tick >= replay.result.ticks) refuse(where, `${tick} is past the replay's end`);
    latest = tick;
    const schema = order.type === 'tune' ? tuneSchema : game.commandSchema;
    return { ...validate<Command>(schema, order, ['commands', index]), tick, player };
  });
}

function compare(claimed: Claim, actual: Replay): string | undefined {
  const { score, finished, hash } = actual.result;
  if (claimed.result.score !== score)
    return `it claims a score of ${claimed.result.score}, but gives ${score}`;
  if (claimed.result.finished !== finished)
    return `the play ${finished ? 'ends' : 'does not end'}, against its claim`;
  if (claimed.result.hash !== hash) return 'the final state differs from the recorded one';
  if (claimed.checksums && hashData(claimed.checksums) !== hashData(actual.checksums))
    return 'its checksums are incomplete';
  if (claimed.path && hashData(claimed.path) !== hashData(actual.path))
    return 'its path is not the one that the commands give';
  return undefined;
}

/** `replay` is the play as it was simulated, whole, and comes only with a good verdict. */
export interface Finding {
  readonly verdict: Verdict;
  readonly replay?: Replay;
}

const TICKS_A_YIELD = 64;

function failed(score: number | null, reason: string): Finding {
  return { verdict: { ok: false, score, reason } };
}

/** All that a claim's play starts from, checked by its game. Throws a FileError. */
export function readRecordedMatch<Setup, C extends Command, Sim extends Simulation<C>>(
  game: Game<Setup, C, Sim>,
  claim: Claim,
): Required<RecordedMatch<Setup, C>> {
  return {
    rules: claim.rules,
    setup: game.readSetup(claim.setup),
    tuning: validate(tuningChanges(game.tuning), claim.tuning, ['tuning']),
    commands: readCommands(game, claim) as Timed<C>[],
    ticks: claim.result.ticks,
  };
}

/** `verifyAgainst` in small steps, for a page that must go on drawing. It yields the share done. */
export function* verification(
  games: readonly Game[],
  rapier: Rapier,
  claim: Claim,
): Generator<number, Finding> {
  const game = games.find(({ name, mode }) => name === claim.game && mode === claim.mode);
  if (!game) refuse('mode', `this Birdie has no ${claim.game} mode ${quote(claim.mode)}`);
  if (!game.rulesVersions.includes(claim.rules)) {
    return failed(
      null,
      `the rules changed: it was made under version ${claim.rules}, and these are version ${latestRules(game)}`,
    );
  }
  const recorded = readRecordedMatch(game, claim);
  const { ticks } = recorded;
  const checksums = new Map(claim.checksums);
  const match = new Match(game, rapier, recorded, [new ReplaySource(recorded.commands)]);
  const { sim } = match;
  try {
    while (sim.tick < ticks) {
      if (match.ended) return failed(sim.score, 'the play ends sooner than it claims');
      match.step();
      const checksum = checksums.get(sim.tick);
      if (checksum !== undefined && checksum !== sim.hash())
        return failed(null, `the play departs from its checksums by ${sim.tick / game.ticksPerSecond} s`);
      if (sim.tick % TICKS_A_YIELD === 0) yield sim.tick / ticks;
    }
    const replay = match.replay();
    const reason = compare(claim, replay);
    return reason ? failed(sim.score, reason) : { verdict: { ok: true, score: sim.score }, replay };
  } finally {
    match.dispose();
  }
}

/** Simulates a replay again under one of `games`. Throws a FileError if its setup or commands are malformed. */
export function verifyAgainst(games: readonly Game[], rapier: Rapier, claim: Claim): Verdict {
  const steps = verification(games, rapier, claim);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value.verdict;
  }
}
