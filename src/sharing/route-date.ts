import { i18n } from '#i18n/i18n.ts';
import { type Route, RouteError } from '#platform/screen.ts';
import { today } from '#platform/today.ts';
import { quote } from '#sim/files/english.ts';

/** The day of the daily that an address names; today, if it names none. */
export function dateIn({ query }: Route): string {
  const date = query.get('date') ?? today();
  if (new Date(date).toJSON()?.slice(0, 10) !== date)
    throw new RouteError(() => i18n._('{text} is not a date like 2027-01-31.', { text: quote(date) }));
  return date;
}
