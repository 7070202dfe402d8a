// How a screen, or a part of the lab, adds its own controls to the tuning panel.
import type { MessageDescriptor } from '@lingui/core';
import type GUI from 'lil-gui';
import type { Screen, Services } from '#platform/screen.ts';
import type { TuningSession } from './session.ts';

/** The folder about the two tunings. */
export const SIDES_FOLDER = /*i18n*/ { id: 'A and B' };

/** What a tool is given. All that it adds to a folder is searched, worked by keys and gamepad, and removed for it. */
export interface ToolContext {
  readonly services: Services;
  /** While it is `online`, a tool must not change its rules or help the aim. */
  readonly screen: Screen;
  readonly session: TuningSession;
  /** The folder at this path of titles, which is added if no tool or tunable has made it yet. */
  folder(...path: MessageDescriptor[]): GUI;
  /** Opens the folders around a tunable, such as `environment.exposure`, and scrolls to it. */
  reveal(tunable: string): void;
  /** Whether the panel is open. */
  readonly shown: boolean;
  close(): void;
}

/** A tool lasts from the panel's first showing on a screen until another screen is on top, even if the panel closes. */
export interface PanelTool {
  /** Adds its controls. It is called again whenever the panel is rebuilt, as for a hole with other materials. */
  addControls(): void;
  /** Called after each frame is drawn. */
  frame?(): void;
  dispose?(): void;
}

/** Downloads a tool's code, and gives the function that opens it. */
export type ToolLoader = () => Promise<(context: ToolContext) => PanelTool>;

/** What a screen may tell the panel, beyond what every screen does. */
export interface PanelScreen extends Screen {
  /** Read once, when the panel first shows on this screen. */
  readonly panelTools?: readonly ToolLoader[];
  /** The screen that this one is showing, as the editor shows a trial round. The tools are read again for each. */
  readonly inner?: unknown;
}
