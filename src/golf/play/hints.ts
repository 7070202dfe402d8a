import { signal } from '@preact/signals';
import type { GolfPresenter } from '#golf/presenter.ts';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { copyState, type RoundState } from '#sim/golf/rules/state.ts';
import type { ShotHint } from '#sim/golf/solver/hint.ts';
import type { RoundFlow } from './flow.ts';
import type { HintRequest } from './hint.worker.ts';
import workerUrl from './hint.worker.ts?worker-chunk';
import { StrokeLog } from './round/stroke-log.ts';

/** Asks the solver, in a worker, for the next stroke, and shows its line and power. */
export class StrokeHints {
  /** The speed of the hint now shown, in m/s. */
  speed: number | undefined;
  readonly thinking = signal(false);
  readonly #flow: RoundFlow;
  readonly #presenter: GolfPresenter;
  readonly #notify: (text: LazyText) => void;
  #worker: Worker | undefined;

  constructor(flow: RoundFlow, presenter: GolfPresenter, notify: (text: LazyText) => void) {
    this.#flow = flow;
    this.#presenter = presenter;
    this.#notify = notify;
    const { match, round } = flow.local;
    match.listen({
      ticked: (obeyed) => {
        if (obeyed.some(({ type }) => type === 'place')) this.#clear();
        if (round.events.some(({ type }) => type === 'strike' || type === 'turn')) this.#clear();
      },
    });
  }

  ask(): void {
    if (this.thinking.peek() || this.#flow.striker.stage !== 'aim') return;
    const { hole, state, tuning } = this.#flow.local.round;
    const from = copyState(state);
    this.#worker ??= new Worker(workerUrl, { type: 'module' });
    this.#worker.onmessage = ({ data }) => this.#show(data, from);
    this.#worker.onerror = () => {
      this.#clear();
      this.#notify(() => i18n._('The hint could not be worked out. Check the connection and try again.'));
    };
    this.#worker.postMessage({
      hole,
      state: from.hole,
      options: { player: from.player, tuning },
    } satisfies HintRequest);
    this.thinking.value = true;
  }

  dispose(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  /** An answer that is still to come would be for the old lie, so the worker is stopped. */
  #clear(): void {
    if (this.thinking.peek()) this.dispose();
    this.thinking.value = false;
    this.speed = undefined;
    this.#presenter.view.setLine('hint', undefined);
  }

  #show(hint: ShotHint | undefined, from: RoundState): void {
    const flow = this.#flow;
    this.thinking.value = false;
    if (!hint) {
      this.#notify(() => i18n._('The caddie found no good stroke from here. Try an undo.'));
      return;
    }
    this.speed = hint.speed;
    this.#presenter.view.setLine('hint', hint.path);
    if (flow.striker.stage !== 'aim') return;
    flow.striker.suggest(hint.heading);
    this.#presenter.camera.glide();
    // A line cannot show when to strike, so among movers the stroke is played through.
    if (flow.local.round.hole.movers.length === 0 || !flow.local.hasPhysics) return;
    flow.show(new StrokeLog(from, strikeCommand(hint.speed, hint.heading)), 'hint', hint.wait);
  }
}
