import type { ReadonlySignal, Signal } from '@preact/signals';
import type { Actions } from '#platform/input/actions.ts';
import type { Services } from '#platform/screen.ts';
import type { Result } from '#sharing/share-result.tsx';
import type { Showing } from '#sharing/showing.ts';
import type { Claim } from '#sim/replay/format.ts';
import type { ResultFacts } from '#ui/result-card.ts';
import type { ViewerAction } from './bindings.ts';
import type { Check } from './check.ts';
import type { FreeCamera } from './free-camera.ts';
import type { Transport } from './transport.ts';

export interface Programme {
  readonly claim: Claim;
  readonly facts: ResultFacts;
  readonly showing: Showing;
  readonly check: Check;
  /** It opens with a card that offers to play against it, and does not start by itself. */
  readonly invites: boolean;
  leave(): void;
}

/** What the viewer's controls read, and all that they may ask for. */
export interface ViewerModel {
  readonly services: Services;
  readonly programme: Programme;
  readonly transport: Transport;
  readonly actions: Actions<ViewerAction>;
  readonly camera: FreeCamera;
  readonly caption: ReadonlySignal<string>;
  readonly inviting: ReadonlySignal<boolean>;
  readonly shared: Signal<Result | undefined>;
  watch(): void;
  playAgainst(): void;
  share(): void;
}

export interface ViewerProps {
  readonly viewer: ViewerModel;
}
