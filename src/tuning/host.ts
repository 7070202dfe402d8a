import type { Stage } from '#platform/render/stage.ts';
import type { Saves } from '#platform/storage/saves.ts';
import type { TunableRegistry, TunableSet } from '#platform/tunables/tunables.ts';

/** What the panel's inspection controls write, and the app's frame reads. */
export interface Inspection {
  speed: number;
  frozen: boolean;
  /** Single steps asked for and not yet taken. */
  steps: number;
  colliders: boolean;
}

export interface FrameMeasures {
  readonly frameMs: number;
  readonly scriptMs: number;
  readonly drawCalls: number;
  readonly triangles: number;
}

/** All that the panel needs from the app. */
export interface PanelHost {
  readonly tunables: TunableRegistry;
  readonly saves: Saves;
  readonly stage: Stage;
  /** Every set of every screen: a preset covers them all. */
  readonly sets: readonly TunableSet[];
  readonly inspection: Inspection;
  readonly container: HTMLElement;
  /** Returns the focus to the game or its menu, and leaves the panel open. */
  handBackFocus(): void;
  notify(text: string): void;
  close(): void;
}
