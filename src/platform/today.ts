// The date that the dailies go by. It follows the clock, because a page may stay open past midnight.
import { signal } from '@preact/signals';

export const DAY_MS = 86_400_000;

/** The UTC date at a time in milliseconds. */
export function dayAt(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

const date = signal(dayAt(Date.now()));

/** The UTC date, such as `2026-03-14`. A component or effect that calls this runs again when the day changes. */
export function today(): string {
  // Reading the signal subscribes the caller. The clock gives the answer, since a timer may be late.
  void date.value;
  return dayAt(Date.now());
}

/** Starts the timer for midnight. Timers stop while a device sleeps, so it also looks whenever the page is shown. */
export function followMidnight(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const look = (): void => {
    date.value = dayAt(Date.now());
    clearTimeout(timer);
    timer = setTimeout(look, DAY_MS - (Date.now() % DAY_MS));
  };
  document.addEventListener('visibilitychange', look);
  window.addEventListener('focus', look);
  look();
}
