// The contract between the app and its screens: what a screen is given, and what it must provide.
import type { ComponentChildren } from 'preact';
import { type LazyText, PlayerError } from '#i18n/i18n.ts';
import type { Mixer } from './audio/mixer.ts';
import type { Input } from './input/input.ts';
import type { Presenter } from './presenter.ts';
import type { QualityLevel } from './render/quality.ts';
import type { Backend } from './render/renderer.ts';
import type { Stage } from './render/stage.ts';
import type { Saves } from './storage/saves.ts';
import type { TunableRegistry, TunableSet } from './tunables/tunables.ts';

/** What follows a screen's name in the address: `#/flyer/my%20seed?mode=calm` has the one part `my seed`. */
export interface Route {
  readonly parts: readonly string[];
  readonly query: URLSearchParams;
  /** What `push` was given. It outlasts a reload. */
  readonly data?: unknown;
  /** Whether the screen opens over another. */
  readonly stacked?: boolean;
}

/** Thrown while opening a screen that does not exist. The player gets the screen below or the title, with this as a notice. */
export class RouteError extends PlayerError {
  override readonly name = 'RouteError';
}

export interface GraphicsChoice {
  readonly backend: Backend;
  readonly quality: QualityLevel;
}

/** What the app provides to every screen. */
export interface Services {
  readonly stage: Stage;
  readonly input: Input;
  readonly mixer: Mixer;
  readonly saves: Saves;
  readonly tunables: TunableRegistry;
  /** Closes every screen and opens the one at a hash such as `#/golf/meadow/1`, even if it is the present one. */
  go(hash: string): void;
  /** Opens a screen over the present one, which waits as it is until `pop` or the browser's Back. */
  push(hash: string, data?: unknown): void;
  /** Closes the top screen. */
  pop(): void;
  /** Changes the address and keeps the screen, as from one hole to the next. */
  showAddress(hash: string): void;
  /** Fades out, runs `change`, builds any new shaders unseen, and fades in. No frame runs meanwhile. */
  transition(change: () => void | Promise<void>): Promise<void>;
  /**
   * Draws as chosen, as far as the browser can, at full resolution and with no frame limit. A call with no
   * choice ends that. It builds shaders, so it belongs inside `transition`.
   */
  overrideGraphics(choice?: GraphicsChoice): Promise<void>;
  /** Opens photo mode over the top screen, or saves a clip of its `moment`. */
  capture(tool: 'photo' | 'clip'): void;
  /** Opens the tuning panel, which stays through a change of screen. */
  showPanel(): void;
  notify(text: LazyText): void;
}

/** A button that a screen adds to the pause menu or the tuning panel. */
export interface ScreenAction {
  readonly label: string;
  run(): void;
}

/** A few seconds of a replay, wound to their start and put on the stage. */
export interface Footage {
  /** A file's name, without its ending. */
  readonly name: string;
  readonly seconds: number;
  /** 2 for a split screen. */
  readonly views: number;
  /** Plays on for so long, and poses the scene. */
  frame(seconds: number): void;
  dispose(): void;
}

/** A stroke, a crash or a boss fight that can be saved as a clip. It may throw a RouteError. */
export type Moment = (services: Services) => Promise<Footage>;

/** The title, a game, or a game's menu. The app keeps a stack of them, and does the pausing. */
export interface Screen {
  /** Reported as `screen` by `window.birdie.status()`. */
  readonly name: string;
  /** Whether Escape, the corner button or a loss of focus pauses it just now. */
  readonly pausable: boolean;
  /** 2 for a split screen. */
  readonly views?: number;
  /** Others play too, so its time never slows or stops. In a pause it only loses the input. */
  readonly online?: boolean;
  /** Photo mode poses the scene through it, and is offered wherever there is one. */
  readonly presenter?: Presenter;
  /** What "Save clip" would save just now. It is read only for a menu or a key press. */
  readonly moment?: Moment;
  /** What the tuning panel shows here, beside the environment. */
  readonly tunableSets: readonly TunableSet[];
  /** The length of one tick, for the tuning panel's single step. */
  readonly tickSeconds?: number;
  readonly pauseActions?: readonly ScreenAction[];
  readonly panelActions?: readonly ScreenAction[];
  /**
   * Reads input, steps the simulation and poses the scene. In a pause it is still called, with no time and no
   * input, so that the picture follows the tunables and the window.
   */
  frame(seconds: number): void;
  /** Renders in place of the app, after `frame`. Such frames say nothing of the quality that play can afford. */
  draw?(): void;
  /**
   * Called instead of `frame` in a hidden tab, under another screen and behind the loading screen, with the real
   * time that has passed. Browsers may space these calls a second or a minute apart.
   */
  runUnseen?(seconds: number): void;
  /** The HUD and menus. It is a Preact component, so it follows the signals that it reads. */
  overlay(): ComponentChildren;
  /** Fields for `window.birdie.status()`. `ready: false` holds back its `ready`, as during a fly-over. */
  status(): Record<string, unknown>;
  pauseChanged?(paused: boolean): void;
  /** Another screen opened over it, or closed. While it is covered it gets no frames, and must ignore the keyboard. */
  coveredChanged?(covered: boolean): void;
  qualityChanged?(): void;
  showColliders?(shown: boolean): void;
  restart?(): void;
  /** Removes and frees all that it added to the stage, and stops its sounds. */
  dispose(): void;
}

export type OpenScreen = (services: Services, route: Route) => Promise<Screen>;
