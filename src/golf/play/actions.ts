// What the keys, buttons and menus of a round do, apart from aiming and striking.
import type { Caddie } from '#golf/caddie/caddie.ts';
import type { GolfPresenter } from '#golf/presenter.ts';
import { hasSlopes } from '#golf/view/aim/slopes.ts';
import { i18n } from '#i18n/i18n.ts';
import type { ScreenAction, Services } from '#platform/screen.ts';
import { download } from '#platform/storage/download.ts';
import { writeReplay } from '#sim/replay/format.ts';
import type { GolfAction } from './bindings.ts';
import type { RoundFlow } from './flow.ts';
import type { StrokeHints } from './hints.ts';
import type { GolfHudModel } from './hud/model.ts';
import type { Question } from './hud/question.tsx';
import type { GolfScreenOptions } from './options.ts';
import { GOLF_PREFERENCES, strikeStyle } from './preferences.ts';
import { pickUpQuestion, restartQuestion } from './questions.ts';
import type { RoundAutosave } from './round/autosave.ts';
import type { StrokeLog } from './round/stroke-log.ts';
import { GOLF_RULES } from './tunables.ts';

interface RoundParts {
  readonly services: Services;
  readonly options: GolfScreenOptions;
  readonly flow: RoundFlow;
  readonly presenter: GolfPresenter;
  readonly hud: GolfHudModel;
  readonly caddie: Caddie;
  readonly hints: StrokeHints;
  readonly autosave: RoundAutosave;
}

export class GolfActions {
  readonly #parts: RoundParts;
  #lastRepeat: StrokeLog | undefined;

  constructor(parts: RoundParts) {
    this.#parts = parts;
  }

  get extras(): readonly ScreenAction[] {
    return this.#parts.options.extras?.() ?? [];
  }

  get leave(): ScreenAction {
    const { leaveLabel, leave } = this.#parts.options;
    return { label: leaveLabel?.() ?? i18n._('Courses'), run: () => leave() };
  }

  /** For the pause menu, while there is a ball to pick up. */
  get pickUp(): readonly ScreenAction[] {
    return this.#parts.flow.canPickUp ? [{ label: i18n._('Pick up'), run: () => this.#pickUp() }] : [];
  }

  get saveReplay(): ScreenAction {
    const { course, match } = this.#parts.flow.local;
    return {
      label: i18n._('Save replay'),
      run: () => download(`${course.name}-${match.sim.score}.replay.json`, writeReplay(match.replay())),
    };
  }

  /** Whether this kind of round has the action at all. */
  allows(action: GolfAction): boolean {
    const { plan, dash, link } = this.#parts.flow.local;
    const limited: Partial<Record<GolfAction, boolean>> = {
      undo: plan.mode === 'practice',
      hint: plan.mode === 'practice',
      restart: plan.players === 1 && !link,
      hurry: !dash && link?.mayHurry !== false,
      replay: !dash && !link,
      scorecard: !dash,
      loft: plan.chips === true && !this.#parts.flow.placer.active,
      spin: plan.chips === true,
    };
    return limited[action] ?? true;
  }

  perform(action: GolfAction): void {
    const { flow, hud, caddie, hints } = this.#parts;
    const shortcuts: Partial<Record<GolfAction, () => unknown>> = {
      click: () => this.#captureMouse(),
      overhead: () => {
        hud.overhead.value = !hud.overhead.peek();
      },
      fallLines: () => this.#toggleFallLines(),
      scorecard: () => this.#toggleScorecard(),
      replay: () => flow.rerun('replay'),
      undo: () => this.#undo(),
      restart: () => this.restart(true),
      pickUp: () => this.#pickUp(),
      hint: () => hints.ask(),
      place: () => flow.placer.toggle(),
      loft: () => flow.striker.reshape('loft'),
      spin: () => flow.striker.reshape('spin'),
      firstAnswer: () => caddie.answer(0),
      secondAnswer: () => caddie.answer(1),
      hush: () => caddie.dismiss(),
    };
    if (this.allows(action)) shortcuts[action]?.();
    this.#parts.options.room?.pressed(action, flow);
  }

  nextHole(): void {
    this.#parts.flow.nextHole();
  }

  playAgain(): void {
    this.#parts.options.again();
  }

  /** Starts the hole again, or all of a dash or a finished round. `quick` is the retry key or button. */
  restart(quick: boolean): void {
    const { flow, autosave } = this.#parts;
    const { local } = flow;
    if (local.over) {
      this.playAgain();
      return;
    }
    const run = (): void => {
      if (local.dash) {
        autosave.discard();
        this.playAgain();
      } else if (local.hasStrokes || local.waiting || local.plan.mode === 'practice')
        flow.rewind('restart-hole');
      else flow.resetAim();
    };
    this.#askThen(() => restartQuestion(local, quick), run);
  }

  /** Sends the tuning panel's changes to the match. A room's physics are the same for everyone. */
  retune(): void {
    const { flow, services } = this.#parts;
    if (!flow.local.over && !flow.local.link) flow.local.retune(services.tunables.of(GOLF_RULES).values);
  }

  /** Plays the last stroke again under the present tuning. The previous run's path stays in view, for comparison. */
  repeatStroke(): void {
    const { flow, presenter, services } = this.#parts;
    const { stroke } = flow.local;
    if (!stroke || !flow.canRerun) {
      services.notify(() =>
        i18n._('Play a stroke on this hole, and let the ball stop. Then it can be repeated.'),
      );
      return;
    }
    const previous = this.#lastRepeat?.command === stroke.command ? this.#lastRepeat : stroke;
    presenter.view.setLine('previous', previous.path);
    this.retune();
    this.#lastRepeat = flow.rerun('repeat');
  }

  #undo(): void {
    const { flow } = this.#parts;
    // On the tee the gamepad's button places the ball instead.
    if (flow.local.hasStrokes || !flow.placer.reach) flow.rewind('undo');
  }

  #pickUp(): void {
    const { flow } = this.#parts;
    if (flow.canPickUp)
      this.#askThen(
        () => pickUpQuestion(flow.local),
        () => flow.pickUp(),
      );
  }

  #askThen(word: () => Omit<Question, 'run'> | undefined, run: () => void): void {
    const question = word();
    if (!question) {
      run();
      return;
    }
    this.#parts.services.input.pointers.release();
    this.#parts.hud.question.value = { ...question, run, reword: word };
  }

  #captureMouse(): void {
    const { saves, input } = this.#parts.services;
    const preferences = saves.read(GOLF_PREFERENCES).peek();
    if (preferences.capture && strikeStyle(preferences, input.device.peek()) !== 'pull')
      input.pointers.capture();
  }

  #toggleFallLines(): void {
    const { flow, caddie, services } = this.#parts;
    if (services.input.device.peek() === 'gamepad' && caddie.speech.peek()?.line.answers[1]) return;
    if (hasSlopes(flow.local.round.hole))
      services.saves.update(GOLF_PREFERENCES, (old) => ({ ...old, fallLines: !old.fallLines }));
    else services.notify(() => i18n._('This hole is level, so it has no fall lines.'));
  }

  #toggleScorecard(): void {
    const { flow, hud, services } = this.#parts;
    services.input.pointers.release();
    const { type } = flow.scene;
    hud.scorecardOpen.value = !hud.scorecardOpen.peek() && (type === 'play' || type === 'watch');
  }
}
