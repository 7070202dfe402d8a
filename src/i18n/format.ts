// Numbers, measures, dates and lists in the player's language.
import { formats } from '@lingui/core';
import { i18n } from './i18n.ts';

type Unit =
  'meter' | 'kilometer' | 'centimeter' | 'second' | 'degree' | 'meter-per-second' | 'kilometer-per-hour';

/** With exactly this many decimals. */
export function formatNumber(value: number, decimals = 0, options?: Intl.NumberFormatOptions): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return formats.number(i18n.locales!, value, { ...digits, ...options });
}

/** Such as "+3" or "-1". Zero has no sign. */
export function formatSigned(value: number, decimals = 0): string {
  return formatNumber(value, decimals, { signDisplay: 'exceptZero' });
}

/** `share` runs from 0 to 1. */
export function formatPercent(share: number): string {
  return formatNumber(share, 0, { style: 'percent' });
}

export function formatUnit(value: number, unit: Unit, decimals = 0): string {
  return formatNumber(value, decimals, {
    style: 'unit',
    unit,
    unitDisplay: unit === 'degree' ? 'narrow' : 'short',
  });
}

export function formatDate(
  date: Date,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' },
): string {
  return formats.date(i18n.locales!, date, options);
}

/** A UTC date such as `2027-03-14`, which is the same day in every time zone. */
export function formatDay(day: string, options: Intl.DateTimeFormatOptions): string {
  return formatDate(new Date(day), { ...options, timeZone: 'UTC' });
}

/** Such as "Ada, Ben and Cy", or with `disjunction` "Ada, Ben or Cy". */
export function formatList(items: readonly string[], type: Intl.ListFormatType = 'conjunction'): string {
  return new Intl.ListFormat(i18n.locales, { type }).format(items);
}
