import type { MessageDescriptor } from '@lingui/core';
import type { QualityLevel } from '#platform/render/quality.ts';

export const QUALITY_NAMES: Readonly<Record<QualityLevel, MessageDescriptor>> = {
  low: /*i18n*/ { id: 'Low', comment: 'Picture quality.' },
  medium: /*i18n*/ { id: 'Medium', comment: 'Picture quality.' },
  high: /*i18n*/ { id: 'High', comment: 'Picture quality.' },
};
