import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { copyState, type HoleState } from '#sim/golf/rules/state.ts';
import type { Hint } from '#sim/golf/solver/hint.ts';
import type { HintRequest } from './hint.worker.ts';
import address from './hint.worker.ts?worker-chunk';
import type { Play } from './play.ts';
import type { Presenter } from './presenter.ts';
import { StrokeLog } from './round/stroke-log.ts';

/** Asks the solver, in a worker, for the next stroke, and shows its line and power. */
export class Hints {
  /** Of the hint now shown, in m/s. */
  speed: number | undefined;
  thinking = false;
  readonly #play: Play;
  readonly #presenter: Presenter;
  readonly #notify: (text: string) => void;
  #worker: Worker | undefined;

  constructor(play: Play, presenter: Presenter, notify: (text: string) => void) {
    this.#play = play;
    this.#presenter = presenter;
    this.#notify = notify;
  }

  ask(): void {
    if (this.thinking || this.#play.striker.stage !== 'aim') return;
    const { hole, state, tuning } = this.#play.session.round;
    const request: HintRequest = {
      hole,
      state: copyState(state.hole),
      options: { player: state.player, tuning },
    };
    this.#worker ??= new Worker(address, { type: 'module' });
    this.#worker.onmessage = ({ data }) => this.#show(data, request.state);
    this.#worker.onerror = () => {
      this.forget();
      this.#notify('The hint could not be worked out. Check the connection and try again.');
    };
    this.#worker.postMessage(request);
    this.thinking = true;
    this.#presenter.readout.revise();
  }

  /** The lie has changed, so an answer that is still to come would be wrong. */
  forget(): void {
    if (this.thinking) this.dispose();
    this.thinking = false;
    this.speed = undefined;
    this.#presenter.view.setLine('hint', undefined);
    this.#presenter.readout.revise();
  }

  dispose(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #show(hint: Hint | undefined, from: HoleState): void {
    const play = this.#play;
    this.thinking = false;
    this.#presenter.readout.revise();
    if (!hint) {
      this.#notify('The caddie found no good stroke from here. Try an undo.');
      return;
    }
    this.speed = hint.speed;
    this.#presenter.view.setLine('hint', hint.path);
    if (play.striker.stage !== 'aim') return;
    play.striker.suggest(hint.heading);
    this.#presenter.camera.glide();
    // A line cannot show when to strike, so among movers the stroke is played through.
    if (play.session.round.hole.movers.length === 0) return;
    play.demonstrate(new StrokeLog(play.player, strikeCommand(hint.speed, hint.heading), from), hint.wait);
  }
}
