import type { TuningChanges } from '#sim/core/tuning.ts';
import type { Skill } from '#sim/flyer/pilot/skills.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { SortieMatch } from '#sim/sortie/game.ts';
import type { Sortie, SortieSetup } from '#sim/sortie/sortie.ts';
import { botSortie } from './fighter.ts';

/** @deprecated Use `botSortie`. */
export class PilotedSortie {
  readonly sortie: Sortie;
  readonly #match: SortieMatch;

  constructor(rapier: Rapier, setup: SortieSetup, skill: Skill | null, tuning?: TuningChanges) {
    this.#match = botSortie(rapier, { setup, tuning }, skill);
    this.sortie = this.#match.sim;
  }

  step(): void {
    this.#match.step();
  }

  finish(): Sortie {
    while (!this.sortie.finished) this.step();
    return this.sortie;
  }
}
