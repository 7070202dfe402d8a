// Loads a command's argument, which may be a file's path or a link.
import { existsSync } from 'node:fs';
import { COURSES } from '#content/courses.ts';
import { findLink } from '#sim/files/link-text.ts';
import { nearestWord } from '#sim/files/nearest.ts';
import { refuse } from '#sim/files/problems.ts';
import { MAX_REPLAY_BYTES } from '#sim/replay/format.ts';
import { readSharedItem, type SharedItem } from '#sim/replay/shared-item.ts';
import { nameOfInput, readBytes } from './files.ts';

function isLink(argument: string): boolean {
  return /^\s*https?:\/\//i.test(argument) || findLink(argument) !== undefined;
}

/** The argument as a message names it. A link is cut short, or it would fill the screen. */
export function labelOf(argument: string): string {
  return isLink(argument) ? `${argument.trim().slice(0, 40).replace(/\s/g, ' ')}…` : nameOfInput(argument);
}

/** A link, or a file that holds a course, a replay or a link. Nothing is fetched. Throws a FileError. */
export function loadSharedItem(argument: string): SharedItem {
  const ids = COURSES.map(({ id }) => id);
  const nearId = nearestWord(argument, ids);
  if (nearId && !existsSync(argument)) refuse({ code: 'no-such-file', suggestion: nearId });
  if (/^[a-z]+$/i.test(argument) && !existsSync(argument)) refuse({ code: 'no-such-course', ids });
  return readSharedItem(isLink(argument) ? argument : readBytes(argument, MAX_REPLAY_BYTES));
}
