// The party rules in words.
import type { MessageDescriptor } from '@lingui/core';
import { i18n } from '#i18n/i18n.ts';
import type { PartyFormat } from '#sim/golf/party.ts';
import type { Surprise } from '#sim/golf/party-surprise.ts';

interface Described {
  readonly name: MessageDescriptor;
  readonly description: MessageDescriptor;
}

export const PARTY_FORMAT_TEXT: Readonly<Record<PartyFormat, Described>> = {
  strokes: {
    name: /*i18n*/ { id: 'Stroke play' },
    description: /*i18n*/ { id: 'The fewest strokes over the whole round wins.' },
  },
  match: {
    name: /*i18n*/ { id: 'Match play' },
    description: /*i18n*/ { id: 'The lowest score wins the hole. Win the most holes.' },
  },
  skins: {
    name: /*i18n*/ { id: 'Skins', comment: 'A golf format, in which each hole is played for a prize.' },
    description: /*i18n*/ { id: 'Win a hole outright to take its skin. A tie carries it over.' },
  },
  fastest: {
    name: /*i18n*/ { id: 'Fastest in', comment: 'A golf format: the quickest into the cup wins.' },
    description: /*i18n*/ { id: 'A point for holing out, and one for each slower player.' },
  },
};

export const SURPRISE_TEXT: Readonly<Record<Surprise, Described>> = {
  moon: {
    name: /*i18n*/ { id: 'Low gravity' },
    description: /*i18n*/ { id: 'The ball floats, and rolls a long way' },
  },
  ice: {
    name: /*i18n*/ { id: 'Ice rink' },
    description: /*i18n*/ { id: 'The ball slides on and on' },
  },
  pinball: {
    name: /*i18n*/ { id: 'Pinball' },
    description: /*i18n*/ { id: 'Rails and bumpers hit back' },
  },
  shag: {
    name: /*i18n*/ { id: 'Deep carpet' },
    description: /*i18n*/ { id: 'The green is slow, so hit harder' },
  },
  rubber: {
    name: /*i18n*/ { id: 'Rubber ball' },
    description: /*i18n*/ { id: 'It bounces off everything' },
  },
  beanbag: {
    name: /*i18n*/ { id: 'Beanbag' },
    description: /*i18n*/ { id: 'The ball hardly bounces' },
  },
};

/** A total in its format's own unit. */
export function partyTotalText(format: PartyFormat, total: number): string {
  switch (format) {
    case 'strokes':
      return i18n._('{strokes, plural, one {# stroke} other {# strokes}}', { strokes: total });
    case 'match':
      return i18n._('{total, plural, one {# hole} other {# holes}}', { total });
    case 'skins':
      return i18n._('{total, plural, one {# skin} other {# skins}}', { total });
    case 'fastest':
      return i18n._('{total, plural, one {# point} other {# points}}', { total });
  }
}
