import type { Vector3 } from 'three/webgpu';
import type { TunableSet } from './tunables/tunables.ts';

/**
 * Overrides the game's camera. It is given what the game would follow, a good distance from it in metres, and the
 * height that the camera should stay above, if that is not the subject's.
 */
export type CameraOverride = (subject: Readonly<Vector3>, distance: number, floor?: number) => void;

export interface PresenterFrame {
  /** The game's time, which stands still in a pause and follows a replay's speed. */
  readonly seconds: number;
  /** The time that the camera moves by. */
  readonly realSeconds: number;
  readonly camera?: CameraOverride;
  /** Leaves out marks that are part of the HUD, such as health bars, as for a photo. */
  readonly bare?: boolean;
}

/** Draws and sounds a match of one game, whether it is live or a replay. It listens to the match, and only reads. */
export interface Presenter {
  /** 2 for a split screen. */
  readonly views: number;
  readonly tunableSets: readonly TunableSet[];
  /** Each downloads one of the tuning panel's tools. */
  readonly panelTools?: readonly (() => Promise<unknown>)[];
  frame(frame: PresenterFrame): void;
  qualityChanged(): void;
  showColliders(shown: boolean): void;
  /** Removes and frees all that it added to the stage, and stops its sounds. */
  dispose(): void;
}
