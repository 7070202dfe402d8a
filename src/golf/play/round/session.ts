import { changedTuning, type TuningChanges, tuneCommand } from '#sim/core/tuning.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { type GolfCommand, HOST, isHostCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import type { Round } from '#sim/golf/rules/round.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import { GOLF_TUNING, type GolfTuning } from '#sim/golf/tuning.ts';
import { Recorder } from '#sim/match/recorder.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Replay } from '#sim/replay/format.ts';
import { Dash } from './dash.ts';
import { type Plan, setupOf } from './plan.ts';
import { StrokeLog } from './stroke-log.ts';

/** A recorded round, and all else that follows from its commands alone. */
export class Session {
  readonly rapier: Rapier;
  readonly course: Course;
  readonly plan: Plan;
  readonly round: Round;
  readonly dash: Dash | undefined;
  /** The latest on this hole. */
  stroke: StrokeLog | undefined;
  /** Whether the physics differed from the standard at any time. */
  tuned: boolean;
  /** Whether a hole after the first was played again. Restarting the first is only starting afresh. */
  restarted = false;
  readonly #recorder: Recorder<GolfSetup, GolfCommand, Round>;

  constructor(rapier: Rapier, course: Course, plan: Plan, tuning: TuningChanges = {}) {
    this.rapier = rapier;
    this.course = course;
    this.plan = plan;
    this.#recorder = new Recorder(GOLF, rapier, setupOf(course, plan), tuning);
    this.round = this.#recorder.sim;
    this.dash = plan.mode === 'dash' ? new Dash() : undefined;
    this.tuned = Object.keys(changedTuning(GOLF_TUNING, tuning)).length > 0;
  }

  /** As the course counts it, from 1. */
  get holeNumber(): number {
    return this.plan.first + this.round.state.holeIndex + 1;
  }

  get onLastHole(): boolean {
    return this.round.state.holeIndex === this.round.setup.holes.length - 1;
  }

  /** A dash's last stroke may roll on after the bell. */
  get over(): boolean {
    return this.round.finished || (this.dash?.secondsLeft === 0 && this.round.state.phase !== 'rolling');
  }

  get setsRecords(): boolean {
    return (
      !this.tuned && !this.restarted && this.plan.mode !== 'practice' && this.plan.courseId !== undefined
    );
  }

  send(command: GolfCommand): void {
    const { player, hole, holeIndex } = this.round.state;
    if (command.type === 'strike') this.stroke = new StrokeLog(player, command, hole);
    if (command.type === 'tune') this.tuned = true;
    if (command.type === 'restart-hole' && holeIndex > 0) this.restarted = true;
    if (command.type === 'next-hole' && !this.onLastHole) this.stroke = undefined;
    this.#recorder.send(command, isHostCommand(command) ? HOST : player);
  }

  /** Sends what differs between these values and the round's. */
  retune(values: GolfTuning): void {
    for (const key of Object.keys(values) as (keyof GolfTuning)[]) {
      if (Math.abs(values[key] - this.round.tuning[key]) > 1e-6) this.send(tuneCommand(key, values[key]));
    }
  }

  step(): void {
    const { round, stroke } = this;
    const wasRolling = round.state.phase === 'rolling';
    this.#recorder.step();
    const { phase, hole, struckAt } = round.state;
    if (wasRolling || struckAt >= 0) stroke?.ticked(hole.balls[stroke.player]!, round.events);
    this.dash?.ticked(phase, round.events);
  }

  replay(): Replay {
    return this.#recorder.replay();
  }

  dispose(): void {
    this.round.dispose();
  }
}
