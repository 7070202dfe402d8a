// Where a match's commands come from: devices, bots and replays all implement `CommandSource`.
import type { Command, Refusal, Timed } from './game.ts';

/** Without `player`, the command is from the source's first player. */
export type Send<C extends Command> = (command: C, player?: number) => void;

export interface CommandSource<C extends Command, Sim = unknown> {
  /** The players that it speaks for. A command for any other is refused. */
  readonly players: readonly number[];
  /** Called before every tick. While a frame is being played, `elapsed` is the seconds of it spent so far. */
  poll(send: Send<C>, sim: Sim, elapsed: number): void;
  /** Called after the tick, for each of its commands that was refused. */
  refused?(refusal: Refusal<C>): void;
}

/** Holds commands that arrive between ticks, as from a button or a script, until the next tick. */
export class CommandQueue<C extends Command> implements CommandSource<C> {
  readonly players: readonly number[];
  readonly #waiting: [C, number | undefined][] = [];

  constructor(players: readonly number[] = [0]) {
    this.players = players;
  }

  push(command: C, player?: number): void {
    this.#waiting.push([command, player]);
  }

  poll(send: Send<C>): void {
    if (this.#waiting.length === 0) return;
    for (const [command, player] of this.#waiting.splice(0)) send(command, player);
  }
}

/** Sends recorded commands again, each at its own tick. It follows the simulation through a seek. */
export class ReplaySource<C extends Command> implements CommandSource<C, { readonly tick: number }> {
  readonly players: readonly number[];
  readonly #commands: readonly Timed<C>[];
  #next = 0;

  constructor(commands: readonly Timed<C>[]) {
    this.#commands = commands;
    this.players = [...new Set(commands.map(({ player }) => player))];
  }

  poll(send: Send<C>, { tick }: { readonly tick: number }): void {
    const commands = this.#commands;
    if (this.#next > 0 && commands[this.#next - 1]!.tick >= tick) this.#next = 0;
    for (; this.#next < commands.length && commands[this.#next]!.tick <= tick; this.#next++) {
      const command = commands[this.#next]!;
      if (command.tick === tick) send(command, command.player);
    }
  }
}
