import { distance, type Vec3 } from '#sim/core/vec3.ts';
import type { StrikeCommand } from '#sim/golf/rules/commands.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import { type Ball, copyState, type HoleState } from '#sim/golf/rules/state.ts';

const PATH_STEP = 0.04;
/** A softer touch of a rail is no bank shot. */
const BANK_SPEED = 0.3;

/** One stroke: enough to play it again, and what came of it. */
export class StrokeLog {
  readonly player: number;
  readonly command: StrikeCommand;
  readonly before: HoleState;
  readonly path: Vec3[];
  readonly events: GolfEvent[] = [];

  constructor(player: number, command: StrikeCommand, before: HoleState) {
    this.player = player;
    this.command = command;
    this.before = copyState(before);
    this.path = [{ ...before.balls[player]!.position }];
  }

  get banks(): number {
    return this.events.filter((event) => event.type === 'hit' && event.speed > BANK_SPEED).length;
  }

  /** In a straight line from the lie to the cup, if it went in; otherwise 0. */
  get holedFrom(): number {
    const holed = this.events.find((event) => event.type === 'holed');
    return holed ? distance(this.path[0]!, holed.position) : 0;
  }

  /** Worth an instant replay. */
  get great(): boolean {
    const ace = this.before.balls[this.player]!.strokes === 0;
    return this.holedFrom > 0 && (ace || this.holedFrom >= 4 || this.banks >= 2);
  }

  ticked({ position, status }: Ball, events: readonly GolfEvent[]): void {
    for (const event of events)
      if ('player' in event && event.player === this.player) this.events.push(event);
    if (status === 'moving' && distance(this.path.at(-1)!, position) > PATH_STEP)
      this.path.push({ ...position });
  }
}
