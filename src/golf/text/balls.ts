// The names of the balls' colours, patterns and trails.
import type { MessageDescriptor } from '@lingui/core';
import type { Pattern, PLAYER_COLOURS, TrailName } from '#golf/view/balls/looks.ts';

export const BALL_COLOUR_NAMES: Readonly<Record<(typeof PLAYER_COLOURS)[number]['name'], MessageDescriptor>> =
  {
    White: /*i18n*/ { id: 'colour.white', message: 'White' },
    Coral: /*i18n*/ { id: 'colour.coral', message: 'Coral' },
    Lemon: /*i18n*/ { id: 'colour.lemon', message: 'Lemon' },
    Sky: /*i18n*/ { id: 'colour.sky', message: 'Sky' },
    Pink: /*i18n*/ { id: 'colour.pink', message: 'Pink' },
    Orange: /*i18n*/ { id: 'colour.orange', message: 'Orange' },
    Violet: /*i18n*/ { id: 'colour.violet', message: 'Violet' },
    Mint: /*i18n*/ { id: 'colour.mint', message: 'Mint' },
  };

export const BALL_PATTERN_NAMES: Readonly<Record<Pattern, MessageDescriptor>> = {
  band: /*i18n*/ { id: 'pattern.band', message: 'Band' },
  dots: /*i18n*/ { id: 'pattern.dots', message: 'Dots' },
  halves: /*i18n*/ { id: 'pattern.halves', message: 'Halves' },
  rings: /*i18n*/ { id: 'pattern.rings', message: 'Rings' },
  cross: /*i18n*/ { id: 'pattern.cross', message: 'Cross' },
  checks: /*i18n*/ { id: 'pattern.checks', message: 'Checks' },
  zigzag: /*i18n*/ { id: 'pattern.zigzag', message: 'Zigzag' },
  spiral: /*i18n*/ { id: 'pattern.spiral', message: 'Spiral' },
  beach: /*i18n*/ { id: 'pattern.beach', message: 'Beach' },
  marble: /*i18n*/ { id: 'pattern.marble', message: 'Marble' },
  star: /*i18n*/ { id: 'pattern.star', message: 'Star' },
  globe: /*i18n*/ { id: 'pattern.globe', message: 'Globe' },
  chrome: /*i18n*/ { id: 'pattern.chrome', message: 'Chrome' },
  gold: /*i18n*/ { id: 'pattern.gold', message: 'Gold' },
  royal: /*i18n*/ { id: 'pattern.royal', message: 'Royal' },
  jade: /*i18n*/ { id: 'pattern.jade', message: 'Jade' },
  target: /*i18n*/ { id: 'pattern.target', message: 'Target' },
};

export const BALL_TRAIL_NAMES: Readonly<Record<TrailName, MessageDescriptor>> = {
  plain: /*i18n*/ { id: 'ball-trail.plain', message: 'Plain' },
  petals: /*i18n*/ { id: 'ball-trail.petals', message: 'Petals' },
  bubbles: /*i18n*/ { id: 'ball-trail.bubbles', message: 'Bubbles' },
  sparks: /*i18n*/ { id: 'ball-trail.sparks', message: 'Sparks' },
  rainbow: /*i18n*/ { id: 'ball-trail.rainbow', message: 'Rainbow' },
  comet: /*i18n*/ { id: 'ball-trail.comet', message: 'Comet' },
};
