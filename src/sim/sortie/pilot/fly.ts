import type { TuningChanges } from '#sim/core/tuning.ts';
import type { Flight } from '#sim/flyer/flight.ts';
import type { Skill } from '#sim/flyer/pilot/skills.ts';
import { Recorder } from '#sim/match/recorder.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { SortieCommand } from '#sim/sortie/commands.ts';
import { SORTIE } from '#sim/sortie/game.ts';
import type { Sortie, SortieSetup } from '#sim/sortie/sortie.ts';
import { Fighter } from './fighter.ts';

/** A recorded sortie under a simulated pilot, who touches nothing if `skill` is null. */
export class PilotedSortie {
  readonly recorder: Recorder<SortieSetup, SortieCommand, Sortie>;
  readonly sortie: Sortie;
  readonly #pilot: Fighter | null;

  constructor(rapier: Rapier, setup: SortieSetup, skill: Skill | null, tuning?: TuningChanges) {
    this.recorder = new Recorder(SORTIE, rapier, setup, tuning);
    this.sortie = this.recorder.sim;
    this.#pilot = skill && new Fighter(this.sortie, skill);
  }

  get flight(): Flight {
    return this.sortie.flight;
  }

  step(): void {
    for (const command of this.#pilot?.commands() ?? []) this.recorder.send(command);
    this.recorder.step();
  }

  /** Steps to the end, which a run without a goal reaches too. */
  finish(): Sortie {
    while (!this.sortie.finished) this.step();
    return this.sortie;
  }
}
