import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findDestination } from '#app/routes.ts';
import { brightSeed } from '#flyer/play/first-seed.ts';
import { dailyFlightDay, flightAddress, flightModeOf, planFor, readFlightPlan } from '#flyer/play/plan.ts';
import { formatDistance } from '#flyer/text/figures.ts';
import { JourneyRoute } from '#sim/flyer/journey/route.ts';

function planAt(hash) {
  return readFlightPlan(findDestination(hash).route);
}

test('any text is a seed, and survives its address', () => {
  const awkward = fc.constantFrom('a/b', '/', ' ', '100%', '?mode=calm', '<b>#</b>', '..', '__proto__');
  const seeds = fc.oneof(awkward, fc.string({ minLength: 1, unit: 'binary' }));
  fc.assert(
    fc.property(fc.constantFrom('journey', 'endless', 'calm', 'versus'), seeds, (mode, seed) => {
      expect(planAt(flightAddress({ mode, seed }))).toEqual({ mode, seed });
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(planAt('#/flyer/up/and away').seed).toBe('up/and away');
  expect(planAt(flightAddress({ mode: 'endless', seed: 'a\ud800' })).seed).toBe('a\ufffd');
});

test('without a seed the course is random', () => {
  expect(new Set([1, 2, 3, 4].map(() => planAt('#/flyer').seed)).size).toBeGreaterThan(1);
});

test('a newcomer’s journey is in daylight at its second gate, under a clear sky', () => {
  for (const route of Array.from({ length: 10 }, () => new JourneyRoute(brightSeed(), false))) {
    expect(Math.abs(route.hourAt(1380) - 13)).toBeLessThan(4);
    expect(route.weatherAt(1380, 1)).toBe('clear');
  }
});

test('the daily flight follows the UTC date alone', () => {
  const seedAt = (time) => {
    vi.setSystemTime(time);
    return planFor('daily', 'ignored').seed;
  };
  onTestFinished(() => vi.useRealTimers());
  expect(seedAt('2031-03-04T00:00:00Z')).toBe(seedAt('2031-03-05T08:59:00+09:00'));
  expect(seedAt('2031-03-04T23:59:59Z')).not.toBe(seedAt('2031-03-05T00:00:00Z'));
  expect(flightAddress(planFor('daily'))).toBe('#/flyer?mode=daily');
});

test('an address may name another day’s daily, which flies the course of that day', () => {
  const [before, after] = ['2027-02-28', '2027-03-01'].map((date) =>
    planAt(`#/flyer?mode=daily&date=${date}`),
  );
  expect([before, after].map(flightModeOf)).toEqual(['classic', 'journey']);
  expect(planAt(flightAddress(after))).toEqual(after);
  const days = ['daily', 'journey', 'endless', 'calm', 'versus'].map((mode) =>
    dailyFlightDay({ ...after, mode }),
  );
  expect(days).toEqual(['2027-03-01', '2027-03-01', undefined, undefined, undefined]);
  expect(() => planAt('#/flyer?mode=daily&date=2027-02-30')).toThrow(/not a date/);
});

test('an unknown mode is named, with those that exist', () => {
  expect(planAt('#/flyer/x?mode=Classic').mode).toBe('endless');
  expect(() => planAt('#/flyer/x?mode=turbo')).toThrow(/no mode “turbo”.*calm/);
});

test('a distance is never rounded up to a goal', () => {
  expect([0, 999.9, 1000, 1999.9].map(formatDistance)).toEqual(['0 m', '999 m', '1.00 km', '1.99 km']);
});
