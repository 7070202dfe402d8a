import { expect, test } from 'vitest';
import { STARTING_LOADOUT } from '#sim/sortie/loadout.ts';
import { bankHaul, savedLoadout } from '#sortie/hangar/save.ts';
import { describeSetAside } from '#sortie/text/hangar.ts';
import { census, stocked } from '../../sim/sortie/hangar/ledger.ts';
import { createBrowser, KEY } from './browser.ts';

const DAMAGED = [
  { id: 'laser', count: 1, colour: 'red' },
  { id: 'constructor', count: 1 },
  { id: 'cog', count: -2 },
  { id: 'cog', count: 1.5 },
  { id: 'cog', count: 1e15 },
  { id: 'cog', count: '3' },
  { id: 'saw', count: 2 },
  { count: 4 },
  'scrap',
  7,
  [],
];

test('a newcomer flies the starting loadout', () => {
  expect(savedLoadout(createBrowser().openTab().saves)).toEqual(STARTING_LOADOUT);
});

test('damaged and unknown items are set aside as found, through any number of writes, and the rest is kept', () => {
  const browser = createBrowser({
    hold: [...DAMAGED, { id: 'scrap', count: 9 }],
    loadout: { gun: 'railgun', tool: 'saw' },
  });
  for (const run of ['a', 'b', 'c']) bankHaul(browser.openTab().saves, run, { scrap: 1 });
  const hangar = browser.openTab().inventory.hangar.value;
  expect(census(hangar)).toEqual({ scrap: 12, saw: 1 });
  expect(hangar.setAside).toEqual([...DAMAGED, { id: 'railgun', count: 1 }]);
  expect([0, 2, 7].map((index) => describeSetAside(hangar.setAside[index]))).toEqual([
    '“laser” (unknown item)',
    'Brass cog (damaged count)',
    'a damaged entry',
  ]);
});

test('a good item comes to the hold from a wrong slot, an unknown slot, or from being set aside', () => {
  const stored = { hold: [], loadout: { gun: 'saw', tail: 'bomb' }, setAside: [{ id: 'medic', count: 1 }] };
  expect(createBrowser(stored).openTab().inventory.hangar.value).toEqual({
    ...stocked(['medic'], ['saw'], ['bomb']),
    loadout: {},
  });
});

test('a save that is cut short gives way to its last good copy, and says so', () => {
  const browser = createBrowser();
  bankHaul(browser.openTab().saves, 'run', { cog: 4 });
  browser.keys.set(KEY, browser.keys.get(KEY).slice(0, 60));
  expect(browser.openTab().inventory.hangar.value.hold).toEqual(stocked(['cog', 4]).hold);
  expect(browser.told).toEqual([expect.stringContaining('(hangar) was damaged')]);
});

test('two tabs cannot spend the same salvage, or be paid for the same run', () => {
  const browser = createBrowser(stocked(['scrap', 10]));
  const tabs = [browser.openTab(), browser.openTab()];
  for (const { inventory } of tabs) inventory.actions[0].run();
  for (const { saves } of tabs) bankHaul(saves, 'run', { cog: 1 });
  expect(browser.openTab().inventory.hangar.value.hold).toEqual(stocked(['plating'], ['cog', 1]).hold);
});
