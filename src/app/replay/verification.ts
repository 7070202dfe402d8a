import { signal } from '@preact/signals';
import { explainFileError } from '#i18n/file-errors.ts';
import { i18n } from '#i18n/i18n.ts';
import { attempt } from '#sim/files/attempt.ts';
import { FileError } from '#sim/files/problems.ts';
import type { Game } from '#sim/match/game.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Claim, Replay } from '#sim/replay/format.ts';
import type { Mismatch } from '#sim/replay/verdict.ts';
import { type VerificationResult, verifyInSteps } from '#sim/replay/verify.ts';

type Outcome =
  | { readonly ok: true; readonly replay: Replay; readonly failure?: undefined }
  | { readonly ok: false; readonly replay?: undefined; readonly failure: Mismatch | FileError };

/** A verification that is done a little at a time, so that no replay, however long, holds up the page. */
export class BackgroundVerification {
  readonly result = signal<Outcome | undefined>(undefined);
  /** From 0 to 1, in steps of a hundredth. */
  readonly progress = signal(0);
  readonly #steps: Generator<number, VerificationResult | undefined>;

  constructor(games: readonly Game[], rapier: Rapier, claim: Claim) {
    this.#steps = verifyInSteps(games, rapier, claim);
  }

  work(milliseconds: number): void {
    const end = performance.now() + milliseconds;
    while (!this.result.peek() && performance.now() < end) {
      const { value: step, error } = attempt(() => this.#steps.next());
      if (error) this.result.value = { ok: false, failure: error };
      else if (!step.done) this.progress.value = Math.floor(step.value * 100) / 100;
      else if (step.value?.replay) this.result.value = { ok: true, replay: step.value.replay };
      else if (step.value) this.result.value = { ok: false, failure: step.value.mismatch };
      else return;
    }
  }

  dispose(): void {
    this.#steps.return(undefined);
  }
}

/** Why a replay is not verified, in one sentence. */
export function explainFailure(failure: Mismatch | FileError): string {
  if (failure instanceof FileError) return explainFileError(failure).split('\n')[0]!;
  switch (failure.code) {
    case 'unknown-rules':
      return i18n._(
        'It was made under version {version, number} of the rules, which this Birdie does not have.',
        {
          version: failure.version,
        },
      );
    case 'checksum':
      return i18n._('The play departs from its checksums by {seconds, number} s.', {
        seconds: failure.seconds,
      });
    case 'score':
      return i18n._('It claims a score of {claimed, number}, but gives {actual, number}.', {
        claimed: failure.claimed,
        actual: failure.actual,
      });
    case 'ends-sooner':
      return i18n._('The play ends sooner than it claims.');
    case 'ends':
      return i18n._('The play ends, though it claims not to.');
    case 'does-not-end':
      return i18n._('The play does not end, though it claims to.');
    case 'hash':
      return i18n._('The final state differs from the recorded one.');
    case 'checksums-missing':
      return i18n._('Its checksums are incomplete.');
    case 'path':
      return i18n._('Its path is not the one that its commands give.');
  }
}
