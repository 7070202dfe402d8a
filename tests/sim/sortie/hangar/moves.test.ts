import { expect, test } from 'vitest';
import { bank } from '#sim/sortie/hangar/hangar.ts';
import { HOLD_CELLS } from '#sim/sortie/hangar/hold.ts';
import { equip, moveStack, sortHold, splitStack, unequip } from '#sim/sortie/hangar/moves.ts';
import { stocked } from './ledger.ts';

const full = stocked(...Array(HOLD_CELLS).fill(['cog', 50]));

test('a stack moves to an empty cell, swaps with another kind, and merges with its own up to the limit', () => {
  const start = stocked(['scrap', 60], ['cog', 3], ['scrap', 50]);
  expect(moveStack(start, 0, 3)).toEqual(stocked(null, ['cog', 3], ['scrap', 50], ['scrap', 60]));
  expect(moveStack(start, 0, 1)).toEqual(stocked(['cog', 3], ['scrap', 60], ['scrap', 50]));
  expect(moveStack(start, 0, 2)).toEqual(stocked(['scrap', 11], ['cog', 3], ['scrap', 99]));
  expect(moveStack(start, 0, 2, 5)).toEqual(stocked(['scrap', 55], ['cog', 3], ['scrap', 55]));
});

test.each([
  [0, 0],
  [5, 0],
  [0, -1],
  [0, HOLD_CELLS],
  [0, 1.5],
  [0, 1, 5],
  [0, 3, 0],
  [0, 3, 61],
  [0, 3, 0.5],
  [0, 3, Number.NaN],
  [0, 'gun'],
  ['gun', 0],
  ['gun', 'tool'],
])('a move from %s to %s of %s does nothing', (from, to, count = undefined) => {
  const start = stocked(['scrap', 60], ['cog', 3]);
  expect(moveStack(start, from, to, count)).toBe(start);
});

test('a split takes the smaller half, and needs two of a thing and an empty cell', () => {
  expect(splitStack(stocked(['scrap', 7]), 0)).toEqual(stocked(['scrap', 4], ['scrap', 3]));
  for (const hangar of [stocked(['scrap', 1]), full]) expect(splitStack(hangar, 0)).toBe(hangar);
});

test('sorting joins stacks and puts salvage before gear', () => {
  const sorted = sortHold(stocked(['saw'], null, ['scrap', 60], ['cog', 2], ['scrap', 50]));
  expect(sorted).toEqual(stocked(['scrap', 99], ['scrap', 11], ['cog', 2], ['saw']));
});

test('gear goes to the slot that its tags fit, and what was there comes to the hold', () => {
  const armed = equip(equip(equip(stocked(['scatter'], ['swarm'], ['medic']), 0), 1), 2);
  expect(armed.loadout).toEqual({
    gun: 'scatter',
    pods: 'swarm',
    tool: 'drill',
    leftDrone: 'scout',
    rightDrone: 'medic',
  });
  expect(armed.hold).toEqual(stocked(['popgun']).hold);
});

test('a full hold keeps the rest beside it, and takes it in when there is room', () => {
  const over = bank(unequip(full, 'gun'), 'run', { scrap: 120 });
  expect(over.hold.slice(HOLD_CELLS)).toEqual([
    { id: 'popgun', count: 1 },
    { id: 'scrap', count: 99 },
    { id: 'scrap', count: 21 },
  ]);
  const eased = equip(moveStack(over, HOLD_CELLS, 0), 0);
  expect(eased.loadout.gun).toBe('popgun');
  expect(eased.hold[0]).toEqual({ id: 'cog', count: 50 });
  expect(eased.hold).toHaveLength(HOLD_CELLS + 2);
});

test('a run pays once', () => {
  const paid = bank(bank(stocked(), 'first', { scrap: 5 }), 'second', { scrap: 1, cog: 0 });
  expect(bank(paid, 'first', { scrap: 5 }).hold).toEqual(stocked(['scrap', 6]).hold);
});
