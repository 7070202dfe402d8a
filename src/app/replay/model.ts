// The interface between the replay viewer's screen and its components.
import type { ReadonlySignal, Signal } from '@preact/signals';
import type { Actions } from '#platform/input/actions.ts';
import type { Services } from '#platform/screen.ts';
import type { ReplayView } from '#sharing/replay-handler.ts';
import type { SharedResult } from '#sharing/share-result.tsx';
import type { Claim } from '#sim/replay/format.ts';
import type { ResultFacts } from '#ui/result-picture.ts';
import type { ViewerAction } from './bindings.ts';
import type { FreeCamera } from './free-camera.ts';
import type { ReplayPlayer } from './player.ts';
import type { BackgroundVerification } from './verification.ts';

export interface ViewedReplay {
  readonly claim: Claim;
  readonly facts: ResultFacts;
  readonly view: ReplayView;
  readonly verification: BackgroundVerification;
  /** It opens with a card that offers to play against it, and does not start by itself. */
  readonly invites: boolean;
  leave(): void;
}

/** What the viewer's controls read, and all that they may ask for. */
export interface ViewerModel {
  readonly services: Services;
  readonly replay: ViewedReplay;
  readonly player: ReplayPlayer;
  readonly actions: Actions<ViewerAction>;
  readonly camera: FreeCamera;
  readonly caption: ReadonlySignal<string>;
  readonly inviting: ReadonlySignal<boolean>;
  readonly shared: Signal<SharedResult | undefined>;
  watch(): void;
  playAgainst(): void;
  share(): void;
}

export interface ViewerProps {
  readonly viewer: ViewerModel;
}
