// The name that others see, in rooms and on boards.
import * as v from 'valibot';
import { i18n } from '#i18n/i18n.ts';
import { randomWords } from '#platform/random-words.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';

export const ONLINE_NAME: SaveSlot<string> = {
  name: 'online-name',
  label: /*i18n*/ { id: 'online name' },
  schema: v.string(),
  initial: '',
};

/** It is not saved, so two tabs are told apart. */
let suggested: string | undefined;

/** An adjective must agree with its noun in most languages, so those have a bird and a number. */
function suggestName(): string {
  if (i18n.locale === 'en')
    return randomWords()
      .map((word) => word[0]!.toUpperCase() + word.slice(1))
      .join(' ');
  const birds = i18n
    ._({
      id: 'name.birds',
      message: 'Crane, Falcon, Finch, Heron, Lark, Magpie, Owl, Robin, Swallow, Swan',
      comment: 'Names suggested to players. Any ten pleasant birds of up to 12 letters, with commas between.',
    })
    .split(/[,，、]/);
  const bird = birds[Math.floor(Math.random() * birds.length)]!;
  return `${bird.trim()} ${10 + Math.floor(Math.random() * 90)}`;
}

/** The name that the player last gave, or else a suggestion. */
export function playerName(saves: Saves): string {
  suggested ??= suggestName();
  return saves.read(ONLINE_NAME).value || suggested;
}

export function setPlayerName(saves: Saves, name: string): void {
  saves.update(ONLINE_NAME, () => name.trim());
}
