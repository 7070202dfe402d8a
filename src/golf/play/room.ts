// What a room adds to the play screen. It is made in golf/online, which is downloaded only for a room.
import type { ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { GolfFocus, GolfPresenter } from '#golf/presenter.ts';
import type { GolfAction } from './bindings.ts';
import type { RoundFlow } from './flow.ts';
import type { GolfHudModel, GolfHudProps } from './hud/model.ts';
import type { RoundScores } from './standings.ts';

type HudPart = (props: GolfHudProps) => VNode | null;

export interface ScreenParts {
  readonly flow: RoundFlow;
  readonly presenter: GolfPresenter;
  readonly hud: GolfHudModel;
}

export interface RoomExtras {
  /** The server's scores, which take the place of the match's. */
  readonly scores: ReadonlySignal<RoundScores>;
  /** Over the hole, among its tags and under them, and in place of the cards after a hole and after the round. */
  readonly hud: Readonly<Record<'Layer' | 'Tag' | 'Corner' | 'HoleCard' | 'Results', HudPart>>;
  /** Called in each frame, before the scene is posed and after. */
  update(parts: ScreenParts, seconds: number): void;
  posed(parts: ScreenParts): void;
  /** Adds the other players to what the presenter looks at. */
  focus(own: GolfFocus, flow: RoundFlow): GolfFocus;
  pressed(action: GolfAction, flow: RoundFlow): void;
  status(): Record<string, unknown>;
  dispose(): void;
}
