// The shape of the caddie's script: small dialogue trees, each with the condition under which it is offered.
import type { MessageDescriptor } from '@lingui/core';
import type { StrikeStyle } from '#golf/play/preferences.ts';
import type { GolfMode } from '#golf/play/round/plan.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';

/** Where the camera goes while a line is up: `subject` is the piece or patch that the talk is about. */
type CameraCue = 'subject' | 'cup' | 'overhead';

export interface CaddieAnswer {
  readonly text: MessageDescriptor;
  /** The next line. Without one, the talk ends. */
  readonly to?: string;
  /** A flag to save. */
  readonly sets?: string;
}

export interface CaddieLine {
  /** `{putt}` and `{morePower}` become the key or button for that action. */
  readonly text: MessageDescriptor;
  readonly cue?: CameraCue;
  /** One or two. */
  readonly answers: readonly CaddieAnswer[];
}

/** All that is given must hold. */
export interface TalkCondition {
  /** The hole has one of these kinds of tile, or of these surfaces. */
  readonly near?: readonly (TileName | FloorSurface)[];
  readonly style?: StrikeStyle;
  readonly mode?: GolfMode;
  readonly touch?: boolean;
  /** Whether a ball is hidden near the hole. */
  readonly hidden?: boolean;
  /** The hole has a free-form green that leans, or has a hill. */
  readonly sculpted?: true;
  /** Saved flags. A talk's own id becomes one as it starts. */
  readonly after?: string;
  readonly unless?: string;
}

export interface CaddieTalk {
  readonly id: string;
  readonly when: TalkCondition;
  /** It opens with `start`. */
  readonly lines: { readonly start: CaddieLine } & Readonly<Record<string, CaddieLine>>;
}
