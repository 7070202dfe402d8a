import { CAREER } from '../../games/flyer/career/career.ts';
import { GHOSTS } from '../../games/flyer/career/ghosts.ts';
import { PREFERENCES as FLYER_PREFERENCES } from '../../games/flyer/play/preferences.ts';
import { RECORDS as FLYER_RECORDS } from '../../games/flyer/play/records.ts';
import { HANGAR } from '../../games/flyer/sortie/hangar/save.ts';
import { SORTIE_RECORDS } from '../../games/flyer/sortie/play/records.ts';
import { CADDIE_FLAGS } from '../../games/golf/caddie/caddie.ts';
import { PREFERENCES as GOLF_PREFERENCES } from '../../games/golf/play/preferences.ts';
import { PARTY } from '../../games/golf/play/progress/party.ts';
import { RECORDS as GOLF_RECORDS } from '../../games/golf/play/records.ts';
import { SAVED_ROUNDS } from '../../games/golf/play/round/saved-rounds.ts';
import type { SaveSlot } from '../../platform/storage/saves.ts';
import { OWN_PRESETS } from '../../tuning/preset-library.ts';
import { SETTINGS } from '../settings/slot.ts';

/** All that is remembered, but for the player's courses, which each have a slot in the editor's library. */
export const SAVE_SLOTS: readonly SaveSlot<unknown>[] = [
  SETTINGS,
  OWN_PRESETS,
  GOLF_PREFERENCES,
  GOLF_RECORDS,
  PARTY,
  SAVED_ROUNDS,
  CADDIE_FLAGS,
  FLYER_PREFERENCES,
  FLYER_RECORDS,
  CAREER,
  GHOSTS,
  SORTIE_RECORDS,
  HANGAR,
];
