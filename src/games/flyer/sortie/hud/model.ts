import type { Signal } from '@preact/signals';
import type { MenuModel } from '../../hud/parts.tsx';
import type { SortieSession } from '../play/session.ts';
import type { Instruments } from './instruments.ts';

/** What a sortie's HUD and menus read, and all that they may ask for. */
export interface SortieModel extends MenuModel {
  readonly session: SortieSession;
  readonly instruments: Instruments;
  readonly sheet: Signal<'seed' | undefined>;
  /** An empty seed draws a random one. */
  changeSeed(seed: string): void;
  newCourse(): void;
  openSheet(sheet: 'seed'): void;
  openHangar(): void;
  saveReplay(): void;
}

export interface SortieProps {
  readonly model: SortieModel;
}
