// The name that others see, in rooms and on boards.
import * as v from 'valibot';
import { randomWords } from '#platform/random-words.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';

export const ONLINE_NAME: SaveSlot<string> = {
  name: 'online-name',
  label: /*i18n*/ { id: 'online name' },
  schema: v.string(),
  initial: '',
};

/** It is not saved, so two tabs are told apart. */
const SUGGESTED = randomWords()
  .map((word) => word[0]!.toUpperCase() + word.slice(1))
  .join(' ');

/** The name that the player last gave, or else a suggestion. */
export function playerName(saves: Saves): string {
  return saves.read(ONLINE_NAME).value || SUGGESTED;
}

export function setPlayerName(saves: Saves, name: string): void {
  saves.update(ONLINE_NAME, () => name.trim());
}
