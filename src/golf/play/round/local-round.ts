// A round played on this device: what the players chose, its live match, and the queue that their commands go through.
import { type TuningChanges, tuneCommand } from '#sim/core/tuning.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { Scorekeeper } from '#sim/golf/party-clock.ts';
import { type GolfCommand, HOST, isHostCommand } from '#sim/golf/rules/commands.ts';
import { Dash } from '#sim/golf/rules/dash.ts';
import { COIN_DASH, GOLF, type GolfGame } from '#sim/golf/rules/game.ts';
import { LateRapier } from '#sim/golf/rules/late-rapier.ts';
import type { Round } from '#sim/golf/rules/round.ts';
import type { GolfMatch } from '#sim/golf/rules/simulation.ts';
import type { GolfTuning } from '#sim/golf/tuning.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { RoundLink } from './link.ts';
import { type RoundPlan, setupOf } from './plan.ts';
import { StrokeLog } from './stroke-log.ts';

export class LocalRound {
  readonly rapier: Rapier;
  readonly course: Course;
  readonly plan: RoundPlan;
  readonly match: GolfMatch;
  readonly round: Round;
  readonly dash: Dash | undefined;
  /** The latest stroke on this hole. */
  stroke: StrokeLog | undefined;
  /** Whether a hole after the first was played again. Restarting the first is only starting afresh. */
  restarted = false;
  readonly keeper: Scorekeeper;
  /** Set for a round in a room. */
  link: RoundLink | undefined;
  readonly #queue: CommandQueue<GolfCommand>;
  readonly #late = new LateRapier();
  /** A stroke that was made before Rapier arrived. */
  #heldStrike: GolfCommand | undefined;

  /** Without `rapier` it can be aimed, and a stroke waits for `supply`. Without `rules` it runs under the latest version. */
  constructor(
    rapier: Rapier | undefined,
    course: Course,
    plan: RoundPlan,
    tuning?: TuningChanges,
    rules?: number,
    setup = setupOf(course, plan),
  ) {
    if (rapier) this.#late.supply(rapier);
    this.rapier = rapier ?? this.#late.rapier;
    this.course = course;
    this.plan = plan;
    this.#queue = new CommandQueue(Array.from({ length: plan.players }, (_, player) => player));
    this.keeper = new Scorekeeper(plan.players);
    const start = { setup, tuning, rules };
    const game: GolfGame = plan.mode === 'dash' ? COIN_DASH : GOLF;
    const match = new Match(game, this.rapier, start, [this.#queue]);
    this.match = match;
    this.dash = match.sim instanceof Dash ? match.sim : undefined;
    this.round = match.sim instanceof Dash ? match.sim.round : match.sim;
    match.listen({ ticked: (obeyed) => this.#ticked(obeyed) });
  }

  /** As the course counts it, from 1. */
  get holeNumber(): number {
    return this.plan.first + this.round.state.holeIndex + 1;
  }

  get onLastHole(): boolean {
    return this.round.state.holeIndex === this.round.setup.holes.length - 1;
  }

  /** Whether every player of the match is done with the hole. */
  get holeDone(): boolean {
    const { phase } = this.round.state;
    return phase === 'holed' || phase === 'finished';
  }

  get over(): boolean {
    return this.match.ended;
  }

  /** Whether its score compares with anyone's. */
  get isFair(): boolean {
    const { mode, chips, surpriseSeed } = this.plan;
    const changed = this.match.tuned || chips || surpriseSeed !== undefined;
    return !changed && !this.restarted && mode !== 'practice';
  }

  get setsRecords(): boolean {
    return this.isFair && this.plan.courseId !== undefined;
  }

  /** Whether a restart would erase anything: a stroke on this hole, or any of a dash. */
  get hasStrokes(): boolean {
    const { hole, holeIndex } = this.round.state;
    return hole.balls.some(({ strokes }) => strokes > 0) || (this.dash !== undefined && holeIndex > 0);
  }

  /** Only a room ever takes the controls away. */
  get inControl(): boolean {
    return this.link?.inControl ?? true;
  }

  get hasPhysics(): boolean {
    return this.#late.arrived;
  }

  /** Whether a stroke waits for Rapier. No tick may pass meanwhile, so that it meets the movers as they were. */
  get waiting(): boolean {
    return this.#heldStrike !== undefined;
  }

  supply(rapier: Rapier): void {
    this.#late.supply(rapier);
    if (this.#heldStrike) this.send(this.#heldStrike);
  }

  /** The players share one set of controls, so a command is sent as whichever of them may send it. */
  send(command: GolfCommand): void {
    if (!this.inControl) return;
    // Anything else that the player does takes a held stroke back.
    if (command.type !== 'tune')
      this.#heldStrike = command.type === 'strike' && !this.hasPhysics ? command : undefined;
    if (command !== this.#heldStrike)
      this.#queue.push(command, isHostCommand(command) ? HOST : this.round.state.player);
  }

  /** Steps the match on from a finished hole. */
  nextHole(): void {
    if (this.link) {
      this.link.nextHole();
      return;
    }
    this.send({ type: 'next-hole' });
    this.match.step();
  }

  /** Sends what differs between these values and the round's. */
  retune(values: GolfTuning): void {
    for (const key of this.#differences(values)) this.send(tuneCommand(key, values[key]));
  }

  /** Whether the physics have been changed, or will be once these values are sent, as they are after a pause. */
  isTunedBy(values: GolfTuning): boolean {
    return this.match.tuned || this.#differences(values).length > 0;
  }

  #differences(values: GolfTuning): (keyof GolfTuning)[] {
    const keys = Object.keys(values) as (keyof GolfTuning)[];
    return keys.filter((key) => Math.abs(values[key] - this.round.dials[key]) > 1e-6);
  }

  #ticked(obeyed: readonly GolfCommand[]): void {
    const { round } = this;
    for (const command of obeyed) {
      if (command.type === 'strike' && round.beforeStroke)
        this.stroke = new StrokeLog(round.beforeStroke, command);
      if (command.type === 'restart-hole' && round.state.holeIndex > 0) this.restarted = true;
      if (command.type === 'next-hole' && !round.finished) this.stroke = undefined;
    }
    this.keeper.ticked(round);
    this.stroke?.ticked(round);
  }
}
