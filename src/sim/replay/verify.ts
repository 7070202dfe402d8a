import * as v from 'valibot';
import { hashData } from '../core/hash.ts';
import { quote, refuse } from '../files/problems.ts';
import { fields, integerIn, oneOf, tuningChanges, validate } from '../files/schema.ts';
import type { Rapier } from '../physics/rapier.ts';
import type { Replay } from './format.ts';
import type { Command, Game, Timed } from './game.ts';
import { Recorder } from './recorder.ts';

/** `score` is the simulated one, or null where the replay could not be simulated to its end. */
export type Verdict =
  | { readonly ok: true; readonly score: number }
  | { readonly ok: false; readonly score: number | null; readonly reason: string };

function readCommands(game: Game, replay: Replay): Timed<Command>[] {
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

function compare(claimed: Replay, actual: Replay): string | undefined {
  const { score, finished, hash } = actual.result;
  if (claimed.result.score !== score)
    return `it claims a score of ${claimed.result.score}, but gives ${score}`;
  if (claimed.result.finished !== finished)
    return `the play ${finished ? 'ends' : 'does not end'}, against its claim`;
  if (claimed.result.hash !== hash) return 'the final state differs from the recorded one';
  if (hashData(claimed.checksums) !== hashData(actual.checksums)) return 'its checksums are incomplete';
  if (hashData(claimed.path) !== hashData(actual.path))
    return 'its path is not the one that the commands give';
  return undefined;
}

/** Simulates a replay again under one of `games`. Throws a FileError if its setup or commands are malformed. */
export function verifyAgainst(games: readonly Game[], rapier: Rapier, replay: Replay): Verdict {
  const game = games.find(({ name, mode }) => name === replay.game && mode === replay.mode);
  if (!game) refuse('mode', `this Birdie has no ${replay.game} mode ${quote(replay.mode)}`);
  if (replay.rules !== game.rules) {
    const reason = `the rules changed: it was made under version ${replay.rules}, and these are version ${game.rules}`;
    return { ok: false, score: null, reason };
  }
  const setup = game.readSetup(replay.setup);
  const tuning = validate(tuningChanges(game.tuning), replay.tuning, ['tuning']);
  const commands = readCommands(game, replay);
  const checksums = new Map(replay.checksums);
  const recorder = new Recorder(game, rapier, setup, tuning);
  const { sim } = recorder;
  try {
    for (let next = 0; sim.tick < replay.result.ticks; ) {
      for (; commands[next]?.tick === sim.tick; next++)
        recorder.send(commands[next]!, commands[next]!.player);
      const before = sim.tick;
      recorder.step();
      if (sim.tick === before)
        return { ok: false, score: sim.score, reason: 'the play ends sooner than it claims' };
      const checksum = checksums.get(sim.tick);
      if (checksum !== undefined && checksum !== sim.hash()) {
        const reason = `the play departs from its checksums by ${sim.tick / game.ticksPerSecond} s`;
        return { ok: false, score: null, reason };
      }
    }
    const reason = compare(replay, recorder.replay());
    return reason ? { ok: false, score: sim.score, reason } : { ok: true, score: sim.score };
  } finally {
    sim.dispose();
  }
}
