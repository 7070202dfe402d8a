/** The same for everyone on one UTC day. Pass `new Date().toISOString()`. */
export function dailySeed(isoTime: string): string {
  return `daily-${isoTime.slice(0, 10)}`;
}

/** Earlier days keep the classic course, so that their records and boards stand. */
const FIRST_DAILY_JOURNEY = '2027-03-01';

/** The mode of a day's daily flight. It takes a time, a day or a daily seed. */
export function dailyFlightMode(isoTime: string): 'classic' | 'journey' {
  return isoTime.replace('daily-', '') >= FIRST_DAILY_JOURNEY ? 'journey' : 'classic';
}
