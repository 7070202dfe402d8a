import { distance, type Vec3 } from '#sim/core/vec3.ts';
import type { StrikeCommand } from '#sim/golf/rules/commands.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import type { GolfSimulation } from '#sim/golf/rules/simulation.ts';
import type { RoundState } from '#sim/golf/rules/state.ts';

/** Metres between the points of a stroke's path. */
const PATH_STEP = 0.04;
/** A softer touch of a rail does not count as a bank shot. */
const BANK_SPEED = 0.3;

/** One stroke: enough to play it again, and what came of it. */
export class StrokeLog {
  readonly before: RoundState;
  readonly command: StrikeCommand;
  readonly player: number;
  /** The player's strokes on the hole before this one. */
  readonly strokesBefore: number;
  readonly path: Vec3[];
  readonly events: GolfEvent[] = [];
  /** Whether its turn is over. */
  ended = false;

  /** `before` must not change afterwards. */
  constructor(before: RoundState, command: StrikeCommand) {
    const { position, strokes } = before.hole.balls[before.player]!;
    this.before = before;
    this.command = command;
    this.player = before.player;
    this.strokesBefore = strokes;
    this.path = [{ ...position }];
  }

  get banks(): number {
    return this.events.filter((event) => event.type === 'hit' && event.speed > BANK_SPEED).length;
  }

  /** Metres in a straight line from the lie to the cup, if it went in; otherwise 0. */
  get holedFrom(): number {
    const holed = this.events.find((event) => event.type === 'holed');
    return holed ? distance(this.path[0]!, holed.position) : 0;
  }

  /** Whether it is worth an instant replay. */
  get great(): boolean {
    return this.holedFrom > 0 && (this.strokesBefore === 0 || this.holedFrom >= 4 || this.banks >= 2);
  }

  /** Called after each tick from the strike on. */
  ticked({ state, events }: GolfSimulation): void {
    if (this.ended) return;
    const { position, status } = state.hole.balls[this.player]!;
    for (const event of events)
      if ('position' in event && 'player' in event && event.player === this.player) this.events.push(event);
    if (status === 'moving' && distance(this.path.at(-1)!, position) > PATH_STEP)
      this.path.push({ ...position });
    this.ended = state.phase !== 'rolling';
  }
}
