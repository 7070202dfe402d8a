import { expect, test } from 'vitest';
import { lane, tile } from '#sim/golf/course/lay.ts';
import { caseHole } from '../cases.ts';
import { Green } from '../green.ts';

const north = (...steps) => lane([0, 0, 0], 'north', 'tee', ...steps);
const BELT = ['conveyor', { speed: 3 }];
const hitsOf = ({ log }) => log.filter((type) => type === 'hit' || type === 'bumper').length;

test('a belt that ends at a rail brings the ball to rest against it within 4 s', () => {
  const shot = new Green(caseHole('belt-rattle').tiles).shot(1.5);
  expect([shot.outcome, shot.z]).toEqual(['rest', expect.closeTo(-1.428, 2)]);
  expect(shot.ticks).toBeLessThan(4 * 120);
  expect(hitsOf(shot)).toBeLessThan(10);
});

test('under the second rules it still rattles for 20 s', () => {
  expect(hitsOf(new Green(caseHole('belt-rattle').tiles, { rules: 2 }).shot(1.5))).toBe(1298);
});

test.each([
  ['a slow belt into a rail', north(['conveyor', { speed: 0.4 }]), 5],
  ['a belt across the lane', north(['conveyor', { speed: 3, facing: 'east' }]), 4],
  ['a belt into a cut corner', north(BELT, 'diagonal'), 6],
  ['a belt into a shut gate', [...north(BELT, 'gate'), tile('plate', [0, 0, 1])], 6],
  ['a belt into a bumper', north(BELT, ['bumper', { z: 0.2, radius: 0.25 }]), 8],
  ['a belt into a ramp', north(['conveyor', { speed: 1.5 }], 'steep-ramp'), 8],
  ['a belt into another', north(BELT, ['conveyor', { speed: 3, facing: 'south' }]), 6],
  ['a fan into a rail, on ice', north(['fan', { strength: 10, surface: 'ice' }]), 4],
  ['a fan into a rounded corner', north(['fan', { strength: 10, reach: 2 }], 'corner'), 6],
  [
    'a fan into another, on ice',
    north(...['north', 'south'].map((facing) => ['fan', { facing, strength: 10, surface: 'ice' }])),
    6,
  ],
  [
    'a magnet behind a rail',
    [...north('floor'), tile('magnet', [0, 1, -2], { strength: 10, radius: 2 }), tile('magnet', [0, -1, -2])],
    4,
  ],
  ['a magnet that repels into a rail', north(['magnet', { strength: -10, radius: 2, z: 0.3 }]), 6],
  ['two boosters between rails', north('booster', ['booster', { facing: 'south' }]), 12],
  [
    'a pipe that feeds itself',
    north('outlet', 'pipe').with(1, tile('outlet', [0, 0, -1], { speed: 1.3 })),
    12,
  ],
])('%s settles', (_, tiles, seconds) => {
  const green = new Green(tiles);
  const from = tiles[1].tile === 'outlet' ? [0, -1.4] : undefined;
  for (const heading of [0, 9]) {
    const shot = green.shot(2.6, heading, { from });
    expect(shot.outcome).toBe('rest');
    expect(shot.ticks / 120).toBeLessThan(seconds);
    expect(hitsOf(shot)).toBeLessThan(20);
  }
});

test('a ball that a side wind holds to the rail rolls on along it', () => {
  const fans = [1, 2, 3, 4].map(() => ['fan', { facing: 'east', strength: 10 }]);
  expect(new Green(north(...fans, 'floor')).shot(3.2).z).toBeLessThan(-4.5);
});

test('a ball that a fan holds against a gate goes on when the gate opens', () => {
  const gate = ['gate', { inverted: true }];
  const green = new Green(
    north(['plate', { seconds: 6 }], ['fan', { strength: 6, reach: 3 }], gate, 'floor'),
  );
  const { state, z } = green.shot(2);
  expect(z).toBeCloseTo(-2.96, 1);
  green.wait(state, 6);
  expect(state.balls[0].position.z).toBeLessThan(-3.5);
});
