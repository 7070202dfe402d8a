import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { DialSet } from '#platform/dials/dials.ts';
import { Actions } from '#platform/input/actions.ts';
import type { Screen, Services } from '#platform/screen.ts';
import type { Result } from '#sharing/share-result.tsx';
import { attempt } from '#sim/files/attempt.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { VIEWER_BINDINGS, type ViewerAction } from './bindings.ts';
import { FreeCamera } from './free-camera.ts';
import type { Programme, ViewerModel } from './model.ts';
import { ViewerOverlay } from './overlay.tsx';
import { Transport } from './transport.ts';

/** The least of each frame that goes to a check. A slow frame gives it as long again. */
const CHECK_MILLISECONDS = 8;
/** After the last tick, a cheer or a crash is still heard for this long. */
const LAST_SOUND_SECONDS = 3;

/** Shows a replay or a challenge of either game, and checks it meanwhile. */
export class Viewer implements Screen, ViewerModel {
  readonly name = 'replay';
  readonly pausable = false;
  readonly services: Services;
  readonly programme: Programme;
  readonly transport: Transport;
  readonly actions: Actions<ViewerAction>;
  readonly camera: FreeCamera;
  readonly caption = signal('');
  readonly inviting = signal(false);
  readonly shared = signal<Result | undefined>(undefined);
  #sinceEnd = 0;

  constructor(services: Services, programme: Programme) {
    const { showing, claim, invites } = programme;
    this.services = services;
    this.programme = programme;
    this.transport = new Transport(showing, showing.reel.ended ? 0 : claim.result.ticks);
    this.actions = new Actions(services.input, VIEWER_BINDINGS, 'viewer');
    this.camera = new FreeCamera(services, this.actions);
    this.inviting.value = invites;
    this.transport.playing.value = !invites;
  }

  get views(): number {
    return this.programme.showing.views;
  }

  get dialSets(): readonly DialSet[] {
    return this.programme.showing.dialSets;
  }

  frame(seconds: number): void {
    const { transport, camera } = this;
    const { showing, check } = this.programme;
    check.work(Math.max(CHECK_MILLISECONDS, seconds * 500));
    if (!this.inviting.peek() && !this.shared.peek()) this.#readKeys(seconds);
    const played = transport.advance(seconds);
    this.#sinceEnd = showing.reel.ended ? this.#sinceEnd + seconds : 0;
    if (seconds > 0) this.services.mixer.setPaused(played === 0 || this.#sinceEnd > LAST_SOUND_SECONDS);
    // The picture holds still while the reel winds, or it would build all the scenery on the way.
    if (transport.winding) return;
    showing.frame(played, seconds, transport.alpha, camera.on.peek() ? camera.place : undefined);
    this.caption.value = showing.caption;
  }

  watch(): void {
    this.inviting.value = false;
    this.transport.toggle();
  }

  playAgainst(): void {
    const { value: address, problem } = attempt(() => challengeAddress(this.programme.claim));
    if (address) this.services.go(`${address}?play`);
    else this.services.notify(`It cannot be played against: ${problem}`);
  }

  /** Only what is verified is passed on. */
  share(): void {
    const { check, facts } = this.programme;
    const replay = check.finding.peek()?.replay;
    this.transport.playing.value = false;
    this.shared.value = replay && { replay, facts };
  }

  overlay(): VNode {
    return <ViewerOverlay viewer={this} />;
  }

  status(): Record<string, unknown> {
    const { claim, check, showing } = this.programme;
    const { playing, speed, ticks, winding } = this.transport;
    const verdict = check.finding.peek()?.verdict;
    const moving = playing.peek() ? 'playing' : showing.reel.ended ? 'ended' : 'paused';
    return {
      phase: this.inviting.peek() ? 'invitation' : winding ? 'winding' : moving,
      game: claim.game,
      mode: claim.mode,
      score: claim.result.score,
      verified: verdict?.ok ?? null,
      tick: showing.reel.tick,
      ticks,
      speed: speed.peek(),
      freeCamera: this.camera.on.peek(),
      camera: this.services.stage.camera.position.toArray(),
    };
  }

  qualityChanged(): void {
    this.programme.showing.qualityChanged();
  }

  dispose(): void {
    this.services.mixer.setPaused(false);
    this.programme.check.dispose();
    this.programme.showing.dispose();
  }

  #readKeys(seconds: number): void {
    const { transport, camera } = this;
    const presses: Partial<Record<ViewerAction, () => void>> = {
      toggle: () => transport.toggle(),
      back: () => transport.skip(-1),
      forward: () => transport.skip(1),
      faster: () => transport.changeSpeed(1),
      slower: () => transport.changeSpeed(-1),
      start: () => transport.seek(0),
      camera: () => camera.toggle(),
      leave: () => this.programme.leave(),
    };
    this.actions.forEachEdge((action, down) => down && presses[action]?.());
    camera.read(seconds);
  }
}
