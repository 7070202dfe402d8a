import { expect, test } from 'vitest';
import { findDestination } from '#app/routes.ts';
import { RouteError } from '#platform/screen.ts';

test.each([
  ['', []],
  ['#/', []],
  ['#/golf/meadow/3/', ['meadow', '3']],
  ['#/Flyer/a%2Fb%20%E9%B3%A5', ['a/b 鳥']],
  ['#/flyer/100%', ['100%']],
])('%s has the parts %j', (hash, parts) => {
  expect(findDestination(hash).route.parts).toEqual(parts);
});

test('a query follows the parts', () => {
  expect(findDestination('#/flyer/x?mode=calm').route.query.get('mode')).toBe('calm');
});

test.each(['#/nowhere', '#/constructor', '#//x'])('%s leads nowhere', (hash) => {
  expect(() => findDestination(hash)).toThrow(RouteError);
});
