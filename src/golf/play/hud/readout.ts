import { signal } from '@preact/signals';
import type { Caddie } from '#golf/caddie/caddie.ts';
import type { GolfAction } from '#golf/play/bindings.ts';
import type { Play } from '#golf/play/play.ts';
import type { StrikeStyle } from '#golf/play/preferences.ts';
import type { Achievement } from '#golf/play/progress/achievements.ts';
import type { Golfer } from '#golf/play/progress/party.ts';
import type { ScoreKind } from '#golf/play/scores.ts';
import type { Rival } from '#golf/share/rival.ts';
import type { Actions } from '#platform/input/actions.ts';
import type { Input } from '#platform/input/input.ts';
import type { ScreenAction, Services } from '#platform/screen.ts';

export interface Banner {
  readonly text: string;
  readonly detail?: string;
  readonly kind: ScoreKind | 'news';
  readonly stars?: number;
}

/** A place on the screen, in CSS pixels. `beyond` is the angle at which it points off the edge. */
export interface Pin {
  readonly x: number;
  readonly y: number;
  readonly beyond?: number;
  readonly metres?: number;
}

/** The part of the HUD that changes by itself. What changes each frame has its own signal, so little is drawn again. */
export class Readout {
  /** Raised whenever the round, the scene or the stroke's stage has changed. */
  readonly revision = signal(0);
  readonly power = signal(0);
  readonly cup = signal<Pin | undefined>(undefined);
  readonly ball = signal<Pin | undefined>(undefined);
  readonly clock = signal(0);
  readonly banner = signal<Banner | undefined>(undefined);
  readonly awards = signal<readonly Achievement[]>([]);
  readonly overhead = signal(false);
  readonly scorecard = signal(false);

  revise(): void {
    this.revision.value++;
  }
}

/** All that the HUD reads and works. */
export interface Hud {
  readonly play: Play;
  readonly readout: Readout;
  readonly golfers: readonly Golfer[];
  readonly caddie: Caddie;
  readonly input: Input;
  readonly actions: Actions<GolfAction>;
  readonly style: StrikeStyle;
  /** The power of the player's last stroke, and the power that a hint asks for. */
  readonly lastPower: number | undefined;
  readonly hintPower: number | undefined;
  readonly thinking: boolean;
  readonly newBest: boolean;
  readonly leaveLabel: string;
  readonly services: Services;
  readonly extras: readonly ScreenAction[];
  readonly rival: Rival | undefined;
  perform(action: GolfAction): void;
  saveReplay(): void;
  again(): void;
  leave(): void;
}

export interface HudProps {
  readonly hud: Hud;
}

/** Reading the play through this draws a component again whenever it changes. */
export function livePlay({ readout, play }: Hud): Play {
  readout.revision.value;
  return play;
}
