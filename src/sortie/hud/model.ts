import type { ReadonlySignal } from '@preact/signals';
import type { MenuModel } from '#flyer/hud/parts.tsx';
import type { Replay } from '#sim/replay/format.ts';
import type { SortieSession } from '#sortie/play/session.ts';
import type { Instruments } from './instruments.ts';

/** What a sortie's HUD and menus read, and all that they may ask for. */
export interface SortieModel extends MenuModel {
  readonly session: SortieSession;
  readonly instruments: Instruments;
  readonly sheet: ReadonlySignal<'seed' | undefined>;
  /** An empty seed draws a random one. */
  changeSeed(seed: string): void;
  newCourse(): void;
  openSheet(sheet: 'seed'): void;
  closeSheet(): void;
  openHangar(): void;
  replay(): Replay;
  saveReplay(): void;
}

export interface SortieProps {
  readonly model: SortieModel;
}
