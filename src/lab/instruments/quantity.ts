// What a game tells the instruments about the things that they measure.
import type { MessageDescriptor } from '@lingui/core';

/** The measurements of one tick. */
export interface Reading {
  readonly seconds: number;
}

export interface Quantity<R extends Reading> {
  /** With its unit. */
  readonly label: MessageDescriptor;
  readonly decimals: number;
  /** The least that its plot spans, so that rounding error is not blown up to fill it. */
  readonly minSpan: number;
  measured(reading: R): number;
  /** What a closed formula gives, where one applies. */
  formula?(reading: R): number | undefined;
}

export const INSTRUMENT_COLOURS = {
  velocity: '#ffc53d',
  spin: '#ff7fe0',
  contact: '#4fe3ff',
  measured: '#ffc53d',
  formula: '#ffffff',
  A: '#ffc53d',
  B: '#5db2f5',
} as const;

/** The first reading at or after a time, or else the last. */
export function readingAt<R extends Reading>(readings: readonly R[], seconds: number): R | undefined {
  return readings.find((reading) => reading.seconds >= seconds - 1e-6) ?? readings.at(-1);
}
