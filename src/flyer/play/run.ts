import { signal } from '@preact/signals';
import { type TuningChanges, tuneCommand } from '#sim/core/tuning.ts';
import {
  type Flight,
  type FlightSetup,
  type FlyerCommand,
  type Plane,
  type StickCommand,
  stickChanged,
  stickCommand,
} from '#sim/flyer/index.ts';
import { Recorder } from '#sim/match/recorder.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Replay } from '#sim/replay/format.ts';
import { Playback, type Tape } from '#sim/replay/playback.ts';
import { MODES, type Plan } from './plan.ts';
import { Trace } from './trace.ts';

/** What a ghost flies by: the player's own best, or a friend's flight, with the setup and tuning that it had. */
export interface Rival extends Tape<FlyerCommand> {
  readonly setup?: FlightSetup;
  readonly tuning?: TuningChanges;
  readonly challenge?: { readonly score: number; readonly address: string };
}

/** One go, from take-off to its end: the recorded flight, the ghost beside it, and what the chart needs. */
export class Run {
  readonly plan: Plan;
  readonly flight: Flight;
  readonly traces: readonly Trace[];
  readonly challenge: Rival['challenge'];
  readonly #recorder: Recorder<FlightSetup, FlyerCommand, Flight>;
  readonly #rival: Playback<FlyerCommand, Flight> | undefined;
  readonly #sent: StickCommand[];
  readonly #tuned = signal(false);

  constructor(rapier: Rapier, plan: Plan, tuning: TuningChanges, rival?: Rival) {
    const { game, players } = MODES[plan.mode];
    const setup = players > 1 ? { seed: plan.seed, players } : { seed: plan.seed };
    this.plan = plan;
    this.#recorder = new Recorder(game, rapier, setup, tuning);
    this.flight = this.#recorder.sim;
    this.traces = this.flight.planes.map((plane) => new Trace(plane));
    this.#sent = this.flight.planes.map(() => stickCommand(0, 0));
    this.#tuned.value = Object.keys(tuning).length > 0;
    this.challenge = rival?.challenge;
    this.#rival =
      rival && new Playback(game.start(rapier, rival.setup ?? setup, rival.tuning ?? {}, 1), rival);
  }

  /** Whether the physics differed from the usual at any moment: turning a dial back does not undo it. */
  get tuned(): boolean {
    return this.#tuned.value;
  }

  get ranked(): boolean {
    return MODES[this.plan.mode].ranked && !this.#tuned.value;
  }

  /** The ghost's plane, for as long as it flies. */
  get ghost(): Plane | undefined {
    return this.#rival?.ended
      ? undefined
      : this.#rival?.sim.planes.reduce((a, b) => (b.score > a.score ? b : a));
  }

  /** Points ahead of the ghost at this moment, or of its last score once it is down. */
  get lead(): number | undefined {
    return this.#rival && this.flight.score - this.#rival.sim.score;
  }

  tune(key: string, value: number): void {
    this.#tuned.value = true;
    this.#recorder.send(tuneCommand(key, value));
  }

  /** One tick, with a stick for each player. Only what is news goes into the replay. */
  step(sticks: readonly StickCommand[]): void {
    sticks.forEach((stick, player) => {
      if (!stickChanged(this.#sent[player]!, stick)) return;
      this.#sent[player] = stick;
      this.#recorder.send(stick, player);
    });
    this.#recorder.step();
    this.#rival?.step();
    for (const trace of this.traces) trace.note(this.flight.tick);
  }

  replay(): Replay {
    return this.#recorder.replay();
  }

  dispose(): void {
    this.flight.dispose();
    this.#rival?.sim.dispose();
  }
}
