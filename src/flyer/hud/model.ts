import type { ReadonlySignal, Signal } from '@preact/signals';
import type { Coach } from '#flyer/career/coach.ts';
import type { MenuAction } from '#flyer/play/bindings.ts';
import type { Plan } from '#flyer/play/plan.ts';
import type { Session } from '#flyer/play/session.ts';
import type { Outfit } from '#flyer/view/plane/outfits.ts';
import type { Actions } from '#platform/input/actions.ts';
import type { Services } from '#platform/screen.ts';
import type { Replay } from '#sim/replay/format.ts';
import type { Gauges } from './gauges.ts';
import type { News } from './news.ts';

export type Sheet = 'planes' | 'medals' | 'seed';

/** What the HUD and the menus read, and all that they may ask for. */
export interface HudModel {
  readonly services: Services;
  readonly session: Session;
  readonly menu: Actions<MenuAction>;
  readonly coach: Coach;
  readonly news: News;
  /** By player. */
  readonly gauges: readonly Gauges[];
  readonly outfits: ReadonlySignal<readonly Outfit[]>;
  /** What is open over the waiting screen. */
  readonly sheet: ReadonlySignal<Sheet | undefined>;
  /** A locked plane or paint, worn only while it is looked at. */
  readonly tryingOn: Signal<Outfit | undefined>;
  choose(plan: Plan): void;
  newCourse(): void;
  openSheet(sheet: Sheet): void;
  closeSheet(): void;
  replay(): Replay;
  saveReplay(): void;
}

export interface ModelProps {
  readonly model: HudModel;
}

export interface SeatProps extends ModelProps {
  readonly player: number;
}
