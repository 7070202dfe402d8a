// The coin dash: a round for one player against the clock, scored in coins.

import * as v from 'valibot';
import { hashData } from '#sim/core/hash.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { integerIn, validate } from '#sim/files/schema.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { Refusal, Timed } from '#sim/match/game.ts';
import type { GolfCommand } from './commands.ts';
import type { GolfEvent } from './events.ts';
import type { Round } from './round.ts';
import { type GolfSetup, readGolfSetup } from './setup.ts';
import type { GolfSimulation } from './simulation.ts';
import type { RoundState } from './state.ts';

const START_SECONDS = 60;
/** What a clock and a cup add. A plain coin adds one coin. */
export const DASH_REWARDS = { clockSeconds: 8, cupSeconds: 10, cupCoins: 5 } as const;

const soloSchema = v.looseObject({ players: v.optional(integerIn(1, 1)) });

export function readDashSetup(data: unknown): GolfSetup {
  const setup = readGolfSetup(data);
  validate(soloSchema, setup, ['setup']);
  return setup;
}

/** Playing a hole or a stroke again would bring its coins back. */
function takesBack({ type }: GolfCommand): boolean {
  return type === 'restart-hole' || type === 'undo';
}

/** Adds the clock and the coins to a round whose holes have been through `withCoins`. */
export class Dash implements GolfSimulation {
  readonly round: Round;
  #coins: number;
  #ticksLeft: number;

  constructor(round: Round, coins = 0, ticksLeft = START_SECONDS * TICKS_PER_SECOND) {
    this.round = round;
    this.#coins = coins;
    this.#ticksLeft = ticksLeft;
  }

  get tick(): number {
    return this.round.tick;
  }

  get state(): RoundState {
    return this.round.state;
  }

  get hole(): CompiledHole {
    return this.round.hole;
  }

  get events(): readonly GolfEvent[] {
    return this.round.events;
  }

  get coins(): number {
    return this.#coins;
  }

  get score(): number {
    return this.#coins;
  }

  get secondsLeft(): number {
    return this.#ticksLeft / TICKS_PER_SECOND;
  }

  /** The last stroke rolls on after the time is up, and may still win more. */
  get finished(): boolean {
    return this.round.finished || (this.#ticksLeft === 0 && this.state.phase !== 'rolling');
  }

  step(commands: readonly Timed<GolfCommand>[]): readonly Refusal<GolfCommand>[] {
    if (this.finished) return commands.map((command) => ({ command, reason: 'finished' }));
    const refusals = [
      ...commands.filter(takesBack).map((command) => ({ command, reason: 'not-allowed' as const })),
      ...this.round.step(commands.filter((command) => !takesBack(command))),
    ];
    // The clock waits between holes.
    if (this.#ticksLeft > 0 && this.state.phase !== 'holed' && !this.round.finished) this.#ticksLeft--;
    for (const event of this.events) {
      if (event.type === 'holed') this.#gain(DASH_REWARDS.cupCoins, DASH_REWARDS.cupSeconds);
      else if (event.type === 'coin' && event.gives === 'time') this.#gain(0, DASH_REWARDS.clockSeconds);
      else if (event.type === 'coin') this.#gain(1, 0);
    }
    return refusals;
  }

  hash(): string {
    return hashData([this.round.hash(), this.#coins, this.#ticksLeft]);
  }

  trace(out: Vec3): void {
    this.round.trace(out);
  }

  keyframe(): (() => Dash) | undefined {
    const restoreRound = this.round.keyframe();
    const coins = this.#coins;
    const ticksLeft = this.#ticksLeft;
    return restoreRound && (() => new Dash(restoreRound(), coins, ticksLeft));
  }

  dispose(): void {
    this.round.dispose();
  }

  #gain(coins: number, seconds: number): void {
    this.#coins += coins;
    this.#ticksLeft += seconds * TICKS_PER_SECOND;
  }
}
