import type { Reel } from '#sharing/showing.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import type { Claim } from '#sim/replay/format.ts';

/** The seconds before each stroke that are shown at life's pace. */
const LEAD_IN = 1.2;
/** Of the wait that is left, so that even the longest frame stops short of the stroke. */
const SKIPPED_SHARE_A_SECOND = 3;
const FASTEST_PACE = 40;

interface Strike {
  readonly tick: number;
  /** Degrees. */
  readonly heading: number;
}

/** A recorded round, and what the picture needs of it. */
export abstract class RoundReel implements Reel {
  abstract readonly tick: number;
  abstract readonly ended: boolean;
  abstract readonly holeIndex: number;
  abstract readonly hole: CompiledHole;
  abstract readonly state: HoleState;
  abstract readonly player: number;
  abstract readonly events: readonly GolfEvent[];
  /** The first tick of each hole that was reached. */
  readonly starts: readonly number[];
  protected readonly strikes: readonly Strike[];

  /** The commands may be of other rules, so only the plainest of their fields are trusted. */
  constructor({ commands }: Claim, holes: number) {
    const starts = commands.filter(({ type }) => type === 'next-hole').map(({ tick }) => tick + 1);
    this.starts = [0, ...starts].slice(0, holes);
    this.strikes = commands
      .filter(({ type }) => type === 'strike')
      .map((command) => ({
        tick: command.tick,
        heading: (Number(Reflect.get(command, 'heading')) % 36_000 || 0) / 100,
      }));
  }

  abstract step(): void;
  abstract jumpToward(tick: number): void;
  abstract dispose(): void;

  /** The stroke that is being aimed, while the ball waits for it. */
  get coming(): Strike | undefined {
    if (this.state.balls[this.player]!.status !== 'resting') return undefined;
    const end = this.starts[this.holeIndex + 1] ?? Infinity;
    return this.strikes.find(({ tick }) => tick >= this.tick && tick < end);
  }

  get heading(): number {
    return (this.coming ?? this.strikes.findLast(({ tick }) => tick <= this.tick))?.heading ?? 0;
  }

  get pace(): number {
    const wait = ((this.coming?.tick ?? 0) - this.tick) / TICKS_PER_SECOND;
    return wait > LEAD_IN ? Math.min(FASTEST_PACE, wait * SKIPPED_SHARE_A_SECOND) : 1;
  }
}
