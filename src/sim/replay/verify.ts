import * as v from 'valibot';
import { hashData } from '#sim/core/hash.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import { quote, refuse } from '#sim/files/problems.ts';
import { fields, integerIn, oneOf, tuningChanges, validate } from '#sim/files/schema.ts';
import type { Command, Game, Simulation, Timed } from '#sim/match/game.ts';
import { Recorder } from '#sim/match/recorder.ts';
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
export function readPlay<Setup, Order extends Command, Sim extends Simulation<Order>>(
  game: Game<Setup, Order, Sim>,
  claim: Claim,
): { setup: Setup; tuning: TuningChanges; commands: Timed<Order>[]; ticks: number } {
  return {
    setup: game.readSetup(claim.setup),
    tuning: validate(tuningChanges(game.tuning), claim.tuning, ['tuning']),
    commands: readCommands(game, claim) as Timed<Order>[],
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
  if (claim.rules !== game.rules) {
    return failed(
      null,
      `the rules changed: it was made under version ${claim.rules}, and these are version ${game.rules}`,
    );
  }
  const { setup, tuning, commands, ticks } = readPlay(game, claim);
  const checksums = new Map(claim.checksums);
  const recorder = new Recorder(game, rapier, setup, tuning);
  const { sim } = recorder;
  try {
    for (let next = 0; sim.tick < ticks; ) {
      for (; commands[next]?.tick === sim.tick; next++)
        recorder.send(commands[next]!, commands[next]!.player);
      const before = sim.tick;
      recorder.step();
      if (sim.tick === before) return failed(sim.score, 'the play ends sooner than it claims');
      const checksum = checksums.get(sim.tick);
      if (checksum !== undefined && checksum !== sim.hash())
        return failed(null, `the play departs from its checksums by ${sim.tick / game.ticksPerSecond} s`);
      if (sim.tick % TICKS_A_YIELD === 0) yield sim.tick / ticks;
    }
    const replay = recorder.replay();
    const reason = compare(claim, replay);
    return reason ? failed(sim.score, reason) : { verdict: { ok: true, score: sim.score }, replay };
  } finally {
    sim.dispose();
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
