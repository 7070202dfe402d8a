import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hashData } from '#sim/core/hash.ts';
import { fromAxisAngle, multiply, quat, rotate, unrotate } from '#sim/core/quat.ts';
import { nextInteger, seededRandom } from '#sim/core/random.ts';
import { atan2, cos, headingOf, sin } from '#sim/core/trig.ts';
import { changedTuning, createTuning } from '#sim/core/tuning.ts';
import { distance, vec3 } from '#sim/core/vec3.ts';

const anyNumber = fc.integer({ min: -1e8, max: 1e8 }).map((n) => n / 1e6);

describe('trig', () => {
  test('agrees with Math to twelve places', () => {
    fc.assert(
      fc.property(anyNumber, anyNumber, (a, b) => {
        expect(sin(a)).toBeCloseTo(Math.sin(a), 12);
        expect(cos(a)).toBeCloseTo(Math.cos(a), 12);
        expect(atan2(a, b)).toBeCloseTo(Math.atan2(a, b), 12);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test('headings run clockwise from north', () => {
    expect([headingOf(0, -1), headingOf(1, 0), headingOf(0, 1), headingOf(-1, 0)]).toEqual([0, 90, 180, 270]);
  });
});

test('quaternions compose right to left, and undo', () => {
  const yaw = fromAxisAngle(quat(), vec3(0, 1, 0), Math.PI / 2);
  const pitch = fromAxisAngle(quat(), vec3(1, 0, 0), Math.PI / 2);
  const both = multiply(quat(), yaw, pitch);
  const turned = rotate(vec3(), vec3(0, 1, 0), both);
  expect(distance(turned, vec3(1, 0, 0))).toBeLessThan(1e-12);
  expect(distance(unrotate(turned, turned, both), vec3(0, 1, 0))).toBeLessThan(1e-12);
});

test('a hash ignores key order and -0, and sees the last bit', () => {
  expect(hashData({ a: 0, b: [1, 'x'] })).toBe(hashData({ b: [1, 'x'], a: -0 }));
  expect(hashData([1])).not.toBe(hashData([1 + Number.EPSILON]));
  expect(hashData([[1], 2])).not.toBe(hashData([[1, 2]]));
});

test('random streams repeat by seed and spread evenly', () => {
  const roll = (seed) => {
    const random = seededRandom(seed, 7);
    return Array.from({ length: 6000 }, () => nextInteger(random, 1, 6));
  };
  expect(roll('a')).toEqual(roll('a'));
  expect(roll('a')).not.toEqual(roll('b'));
  for (let face = 1; face <= 6; face++) {
    expect(Math.abs(roll('a').filter((n) => n === face).length - 1000)).toBeLessThan(100);
  }
});

test('tuning keeps to its ranges and reports what changed', () => {
  const tunable = { label: '', group: '', value: 1, min: 0, max: 2, unit: 'm' };
  const table = { a: tunable, b: tunable };
  expect(changedTuning(table, createTuning(table, { a: 5, unknown: 1 }))).toEqual({ a: 2 });
});
