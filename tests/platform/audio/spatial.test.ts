import { expect, test } from 'vitest';
import { CENTRE, spatialize } from '#platform/audio/spatial.ts';
import { fromAxisAngle, quat } from '#sim/core/quat.ts';
import { vec3 } from '#sim/core/vec3.ts';

const facingNorth = { position: vec3(10, 0, 10), rotation: quat() };
const facingWest = { ...facingNorth, rotation: fromAxisAngle(quat(), vec3(0, 1, 0), Math.PI / 2) };

test('left and right turn with the listener', () => {
  expect(spatialize(facingNorth, vec3(7, 0, 10), 2).pan).toBeCloseTo(-0.85);
  expect(spatialize(facingWest, vec3(7, 0, 10), 2).pan).toBeCloseTo(0);
  expect(spatialize(facingWest, vec3(10, 0, 7), 2).pan).toBeCloseTo(0.85);
});

test('a sound is whole within its reach, and half as strong at twice that', () => {
  expect([1, 2, 4].map((metres) => spatialize(facingNorth, vec3(10, 0, 10 - metres), 2).gain)).toEqual([
    1, 1, 0.5,
  ]);
});

test('a sound at the listener, or at no real place, is in the middle', () => {
  for (const x of [10, Number.NaN, Infinity])
    expect(spatialize(facingNorth, vec3(x, 0, 10), 2)).toEqual(CENTRE);
});
