// Scores and distances are always rounded down, so that no goal looks reached before it is.
import { formatNumber, formatUnit } from '#i18n/format.ts';

export function formatCount(count: number): string {
  return formatNumber(Math.floor(count));
}

export function formatDistance(metres: number): string {
  return metres < 1000
    ? formatUnit(Math.floor(metres), 'meter')
    : formatUnit(Math.floor(metres / 10) / 100, 'kilometer', 2);
}
