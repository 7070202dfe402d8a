import type { TuningChanges } from '#sim/core/tuning.ts';
import type { Flight, FlightSetup } from '#sim/flyer/flight.ts';
import type { FlyerGame } from '#sim/flyer/game.ts';
import type { FlyerCommand } from '#sim/flyer/stick.ts';
import { Recorder } from '#sim/match/recorder.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { Autopilot } from './autopilot.ts';
import type { Skill } from './skills.ts';

type FlightRecorder = Recorder<FlightSetup, FlyerCommand, Flight>;

/** A recorded flight under a simulated pilot, who never touches the stick if `skill` is null. */
export class PilotedFlight {
  readonly recorder: FlightRecorder;
  readonly flight: Flight;
  readonly #pilot: Autopilot | null;

  constructor(
    game: FlyerGame,
    rapier: Rapier,
    setup: FlightSetup,
    skill: Skill | null,
    tuning?: TuningChanges,
  ) {
    this.recorder = new Recorder(game, rapier, setup, tuning);
    this.flight = this.recorder.sim;
    this.#pilot = skill && new Autopilot(this.flight, skill);
  }

  step(): void {
    const command = this.#pilot?.command();
    if (command) this.recorder.send(command);
    this.recorder.step();
  }
}
