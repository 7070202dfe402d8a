import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { explainFileError } from '#i18n/file-errors.ts';
import { i18n } from '#i18n/i18n.ts';
import { Actions } from '#platform/input/actions.ts';
import type { Presenter } from '#platform/presenter.ts';
import type { Moment, Screen, Services } from '#platform/screen.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import type { SharedResult } from '#sharing/share-result.tsx';
import { attempt } from '#sim/files/attempt.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { VIEWER_BINDINGS, type ViewerAction } from './bindings.ts';
import { FreeCamera } from './free-camera.ts';
import type { ViewedReplay, ViewerModel } from './model.ts';
import { ViewerOverlay } from './overlay.tsx';
import { ReplayPlayer } from './player.ts';

/** Verification gets this much of each frame, or half of a slow one. */
const CHECK_MILLISECONDS = 8;
/** After the last tick, a cheer or a crash is still heard for this long. */
const LAST_SOUND_SECONDS = 3;

/** Shows a replay or a challenge of either game, and checks it meanwhile. */
export class ReplayViewer implements Screen, ViewerModel {
  readonly name = 'replay';
  readonly pausable = false;
  readonly services: Services;
  readonly replay: ViewedReplay;
  readonly player: ReplayPlayer;
  readonly actions: Actions<ViewerAction>;
  readonly camera: FreeCamera;
  readonly caption = signal('');
  readonly inviting = signal(false);
  readonly shared = signal<SharedResult | undefined>(undefined);
  #sinceEnd = 0;

  constructor(services: Services, replay: ViewedReplay) {
    const { view, claim, invites } = replay;
    this.services = services;
    this.replay = replay;
    this.player = new ReplayPlayer(view, view.match.ended ? 0 : claim.result.ticks);
    this.actions = new Actions(services.input, VIEWER_BINDINGS, 'viewer');
    this.camera = new FreeCamera(services);
    this.inviting.value = invites;
    this.player.playing.value = !invites;
  }

  get views(): number {
    return this.presenter.views;
  }

  get tunableSets(): readonly TunableSet[] {
    return this.presenter.tunableSets;
  }

  get presenter(): Presenter {
    return this.replay.view.presenter;
  }

  get moment(): Moment | undefined {
    const { view } = this.replay;
    return view.moment?.(view.match.tick);
  }

  get panelTools(): Presenter['panelTools'] {
    return this.presenter.panelTools;
  }

  frame(seconds: number): void {
    const { player, camera } = this;
    const { view, verification } = this.replay;
    verification.work(Math.max(CHECK_MILLISECONDS, seconds * 500));
    if (!this.inviting.peek() && !this.shared.peek()) this.#readKeys(seconds);
    const played = player.advance(seconds);
    this.#sinceEnd = view.match.ended ? this.#sinceEnd + seconds : 0;
    if (seconds > 0) this.services.mixer.setPaused(played === 0 || this.#sinceEnd > LAST_SOUND_SECONDS);
    // The picture holds still during a seek, or it would build all the scenery on the way.
    if (player.seeking) return;
    view.presenter.frame({
      seconds: played,
      realSeconds: seconds,
      camera: camera.on.peek() ? camera.place : undefined,
    });
    this.caption.value = view.caption();
  }

  watch(): void {
    this.inviting.value = false;
    this.player.toggle();
  }

  playAgainst(): void {
    const { value: address, error } = attempt(() => challengeAddress(this.replay.claim));
    if (!error) this.services.go(`${address}?play`);
    else
      this.services.notify(() =>
        i18n._('It cannot be played against. {reason}', { reason: explainFileError(error) }),
      );
  }

  /** Only a verified replay can be shared. */
  share(): void {
    const { verification } = this.replay;
    const replay = verification.result.peek()?.replay;
    this.player.playing.value = false;
    this.shared.value = replay && { replay, facts: () => this.replay.facts };
  }

  overlay(): VNode {
    return <ViewerOverlay viewer={this} />;
  }

  status(): Record<string, unknown> {
    const { claim, verification, view } = this.replay;
    const { playing, speed, ticks, seeking } = this.player;
    const verdict = verification.result.peek();
    const moving = playing.peek() ? 'playing' : view.match.ended ? 'ended' : 'paused';
    return {
      phase: this.inviting.peek() ? 'invitation' : seeking ? 'winding' : moving,
      game: claim.game,
      mode: claim.mode,
      score: claim.result.score,
      verified: verdict?.ok ?? null,
      tick: view.match.tick,
      ticks,
      speed: speed.peek(),
      freeCamera: this.camera.on.peek(),
      camera: this.services.stage.camera.position.toArray(),
    };
  }

  coveredChanged(): void {
    this.player.playing.value = false;
  }

  qualityChanged(): void {
    this.presenter.qualityChanged();
  }

  showColliders(shown: boolean): void {
    this.presenter.showColliders(shown);
  }

  dispose(): void {
    this.replay.verification.dispose();
    this.presenter.dispose();
    this.replay.view.match.dispose();
  }

  #readKeys(seconds: number): void {
    const { player, camera } = this;
    const presses: Partial<Record<ViewerAction, () => void>> = {
      toggle: () => player.toggle(),
      back: () => player.skip(-1),
      forward: () => player.skip(1),
      faster: () => player.changeSpeed(1),
      slower: () => player.changeSpeed(-1),
      start: () => player.seek(0),
      camera: () => camera.toggle(),
      leave: () => this.replay.leave(),
    };
    this.actions.forEachEdge((action, down) => down && presses[action]?.());
    camera.read(seconds);
  }
}
