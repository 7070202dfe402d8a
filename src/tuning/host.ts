import type { Services } from '#platform/screen.ts';
import type { Preset } from '#sim/files/preset.ts';
import type { TuningSession } from './session.ts';
import type { ToolLoader } from './tool.ts';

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
  readonly services: Services;
  readonly session: TuningSession;
  /** The tools of every screen. */
  readonly tools: readonly ToolLoader[];
  readonly inspection: Inspection;
  readonly container: HTMLElement;
  /** Returns the focus to the game or its menu, and leaves the panel open. */
  handBackFocus(): void;
  /** Offers a link to this preset. */
  share(preset: Preset): void;
  close(): void;
}
