import { distance, type Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { copyState, type HoleState } from '#sim/golf/rules/state.ts';
import { isUnderWay, playStroke } from '#sim/golf/rules/stroke.ts';
import type { Session } from './session.ts';
import { StrokeLog } from './stroke-log.ts';

const GUIDE_METRES = 5;
const GUIDE_STEP = 0.05;
const BOUNCES: readonly GolfEvent['type'][] = [
  'hit',
  'bumper',
  'rattle',
  'splash',
  'out',
  'portal',
  'pipe',
  'cannon',
];

/** A second simulation of the hole in play, under the round's present tuning, for strokes that do not count. */
export class Rehearsal {
  /** The latest that was played again. */
  stroke: StrokeLog | undefined;
  /** Negative while the stroke waits for its moment. */
  ticksSinceStrike = 0;
  /** Since every ball stopped. */
  stillTicks = 0;
  readonly #session: Session;
  #sim: HoleSim | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  get state(): HoleState {
    return this.#sim!.state;
  }

  /** Sets the hole as it was before the stroke. */
  rewind({ player, command, before }: StrokeLog, wait = 0): void {
    this.ticksSinceStrike = -wait;
    this.stillTicks = 0;
    this.stroke = new StrokeLog(player, command, before);
    this.#simOf(this.#session.round.hole).load(copyState(before));
  }

  step(): readonly GolfEvent[] {
    const sim = this.#sim!;
    if (this.ticksSinceStrike++ === 0) sim.strike(this.stroke!.player, this.stroke!.command);
    sim.step();
    if (this.ticksSinceStrike > 0 && !this.state.balls.some(isUnderWay)) this.stillTicks++;
    const events = sim.events.splice(0);
    this.stroke!.ticked(this.state.balls[this.stroke!.player]!, events);
    return events;
  }

  /** Where a stroke made now would go, up to its first bounce. */
  guide(speed: number, heading: number): Vec3[] {
    const { hole, state, ball } = this.#session.round;
    const path = [{ ...ball.position }];
    let rolled = 0;
    playStroke(
      this.#simOf(hole),
      state.hole,
      { speed, heading, player: state.player },
      ({ position }, events) => {
        const bounce = events.find(({ type }) => BOUNCES.includes(type));
        const step = distance(path.at(-1)!, position);
        if (step < GUIDE_STEP && !bounce) return false;
        if (step < 1) path.push({ ...(bounce && 'position' in bounce ? bounce.position : position) });
        rolled += step;
        return bounce !== undefined || rolled > GUIDE_METRES;
      },
    );
    return path;
  }

  dispose(): void {
    this.#sim?.dispose();
  }

  #simOf(hole: CompiledHole): HoleSim {
    if (this.#sim?.hole === hole) return this.#sim;
    const { rapier, round } = this.#session;
    this.dispose();
    this.#sim = new HoleSim(rapier, hole, { tuning: round.tuning, collisions: round.setup.collisions });
    return this.#sim;
  }
}
