// The player's words for each reason why a room cannot be entered, or a request was refused.
import type { MessageDescriptor } from '@lingui/core';
import { i18n } from '#i18n/i18n.ts';
import type { RoomRefusalCode } from '#protocol/limits.ts';

/** `not-named` is a site that has no server. */
export type RoomObstacle = RoomRefusalCode | 'not-named';

const REFUSALS: Readonly<Record<RoomObstacle, MessageDescriptor>> = {
  'not-named': /*i18n*/ {
    id: 'This copy of Birdie has no server, and rooms need one. Friends can still play on one device, or send each other challenges.',
  },
  unreachable: /*i18n*/ {
    id: 'The server does not answer. Check your connection. Everything but rooms and boards works without it.',
  },
  'unknown-code': /*i18n*/ { id: 'No room has this code. Check its letters. The room may also have closed.' },
  full: /*i18n*/ { id: 'This room is full. You can join once someone leaves.' },
  locked: /*i18n*/ { id: 'This room is locked. Ask its host to unlock it.' },
  removed: /*i18n*/ { id: 'The host has removed you from this room.' },
  replaced: /*i18n*/ { id: 'Your seat in this room is now open in another tab.' },
  version: /*i18n*/ {
    id: 'This page and the server have different versions of the rules. Reload to get the same.',
  },
  'too-many': /*i18n*/ {
    id: 'There have been too many tries from your network. Wait a minute, and try again.',
  },
  busy: /*i18n*/ { id: 'The server is too busy just now. Try again in a moment.' },
  origin: /*i18n*/ { id: 'The server does not take players from this site.' },
  'bad-request': /*i18n*/ { id: 'A room cannot have those settings.' },
  'not-host': /*i18n*/ { id: 'Only the host can do that.' },
  'wrong-moment': /*i18n*/ { id: 'That cannot be done just now.' },
  'too-many-players': /*i18n*/ { id: 'The room has too many players for that way to play.' },
  'unknown-course': /*i18n*/ { id: 'The server does not have that course.' },
  'bad-course': /*i18n*/ { id: 'That course cannot be played. The editor shows what is wrong with it.' },
  'too-large': /*i18n*/ { id: 'That course is too large for a room.' },
};

export function refusalText(code: RoomObstacle): string {
  return i18n._(REFUSALS[code]);
}
