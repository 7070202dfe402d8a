import { SETTINGS } from '#app/settings/slot.ts';
import { CAREER } from '#flyer/career/career.ts';
import { GHOSTS, JOURNEY_GHOSTS } from '#flyer/career/ghosts.ts';
import { LOGBOOK } from '#flyer/career/logbook.ts';
import { FLYER_PREFERENCES } from '#flyer/play/preferences.ts';
import { FLYER_RECORDS, JOURNEY_RECORDS } from '#flyer/play/records.ts';
import { CADDIE_FLAGS } from '#golf/caddie/caddie.ts';
import { GOLF_PREFERENCES } from '#golf/play/preferences.ts';
import { PARTY } from '#golf/play/progress/party.ts';
import { GOLF_RECORDS } from '#golf/play/records.ts';
import { SAVED_ROUNDS } from '#golf/play/round/saved-rounds.ts';
import { BOARD_SAVE } from '#online/boards/save.ts';
import { ONLINE_NAME } from '#online/player-name.ts';
import type { SaveSlot } from '#platform/storage/saves.ts';
import { HANGAR } from '#sortie/hangar/save.ts';
import { SORTIE_RECORDS } from '#sortie/play/records.ts';
import { DAILY_PLAYS } from '#today/record.ts';
import { DAILIES } from '#today/save.ts';
import { OWN_PRESETS } from '#tuning/preset-library.ts';

/** Every save slot, except for the player's courses, which each have a slot in the editor's library. */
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
  JOURNEY_RECORDS,
  JOURNEY_GHOSTS,
  LOGBOOK,
  SORTIE_RECORDS,
  HANGAR,
  DAILIES,
  DAILY_PLAYS,
  BOARD_SAVE,
  ONLINE_NAME,
];
