import { signal } from '@preact/signals';
import { attempt } from '#sim/files/attempt.ts';
import type { Game } from '#sim/match/game.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim } from '#sim/replay/format.ts';
import { type Finding, verification } from '#sim/replay/verify.ts';

/** A verification that is done a little at a time, so that no replay, however long, holds up the page. */
export class Check {
  readonly finding = signal<Finding | undefined>(undefined);
  readonly percent = signal(0);
  readonly #steps: Generator<number, Finding | undefined>;

  constructor(games: readonly Game[], rapier: Rapier, claim: Claim) {
    this.#steps = verification(games, rapier, claim);
  }

  work(milliseconds: number): void {
    const end = performance.now() + milliseconds;
    while (!this.finding.peek() && performance.now() < end) {
      const { value: step, problem } = attempt(() => this.#steps.next());
      if (!step) this.finding.value = { verdict: { ok: false, score: null, reason: problem } };
      else if (step.done) this.finding.value = step.value;
      else this.percent.value = Math.floor(step.value * 100);
    }
  }

  dispose(): void {
    this.#steps.return(undefined);
  }
}
