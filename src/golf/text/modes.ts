import type { MessageDescriptor } from '@lingui/core';
import type { GolfMode } from '#golf/play/round/plan.ts';

export const GOLF_MODE_NAMES: Readonly<Record<GolfMode, MessageDescriptor>> = {
  round: /*i18n*/ { id: 'golf-mode.round', message: 'Round' },
  front: /*i18n*/ { id: 'Front 9', comment: 'The first nine holes of a course.' },
  back: /*i18n*/ { id: 'Back 9', comment: 'The last nine holes of a course.' },
  practice: /*i18n*/ { id: 'Practice' },
  dash: /*i18n*/ { id: 'Coin dash' },
};
