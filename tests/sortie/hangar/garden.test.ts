import { Ray, Vector3 } from 'three/webgpu';
import { expect, test } from 'vitest';
import { GARDEN_PLOTS, growGarden, harvest, sow, waterPlot } from '#sim/sortie/hangar/garden.ts';
import { plotPlace, plotUnder } from '#sortie/hangar/scene/garden.ts';
import { census, stocked } from '../../sim/sortie/hangar/ledger.ts';
import { createBrowser } from './browser.ts';

const plant = (stage, wet = false, seed = 'chilliSeed') => ({ seed, stage, wet });
const planted = (...garden) => ({ ...stocked(), garden });
const actionIds = (inventory) => inventory.actions.map(({ id, seed }) => seed ?? id);

test('a plot takes one seed from the hold, and no second', () => {
  const hangar = sow(stocked(['chilliSeed', 2]), 3, 'chilliSeed');
  expect([hangar.garden[3], census(hangar)]).toEqual([
    plant(0),
    { popgun: 1, drill: 1, scout: 1, chilliSeed: 1 },
  ]);
  for (const plot of [3, -1, GARDEN_PLOTS]) expect(sow(hangar, plot, 'chilliSeed')).toBe(hangar);
  expect(sow(hangar, 0, 'pumpkinSeed')).toBe(hangar);
  expect(harvest(hangar, 3)).toBe(hangar);
});

test('a plant grows a stage with each sortie, two when wet, and never withers', () => {
  let hangar = planted(plant(0), plant(0), plant(0));
  hangar = waterPlot(hangar, 1);
  const stages = Array.from({ length: 50 }, () => {
    hangar = growGarden(waterPlot(hangar, 2));
    return hangar.garden.map(({ stage }) => stage).join('');
  });
  expect([...new Set(stages)]).toEqual(['122', '234', '344', '444']);
});

test('the menu sows, waters and harvests, and each is saved', () => {
  const browser = createBrowser({
    ...stocked(['chilliSeed', 2], ['pumpkinSeed']),
    garden: [null, plant(4), plant(1)],
  });
  const { inventory } = browser.openTab();
  expect([inventory.tab.value, inventory.selectedPlot]).toEqual(['garden', 1]);
  for (const ids of [['harvest'], ['chilliSeed', 'pumpkinSeed'], ['water', 'waterAll']]) {
    expect(actionIds(inventory)).toEqual(ids);
    inventory.actions.at(-1).run();
  }
  inventory.showTab('hold');
  inventory.press(0);
  inventory.actions[0].run();
  expect([inventory.tab.value, inventory.selectedPlot]).toEqual(['garden', 0]);
  const hangar = browser.openTab().inventory.hangar.value;
  expect(hangar.garden.slice(0, 4)).toEqual([plant(0), plant(0, true, 'pumpkinSeed'), plant(1, true), null]);
  expect(census({ ...hangar, loadout: {} })).toEqual({ chilliSeed: 1, chilli: 3 });
});

test('two tabs cannot harvest the same plant', () => {
  const browser = createBrowser(planted(plant(4)));
  const tabs = [browser.openTab(), browser.openTab()];
  for (const { inventory } of tabs) inventory.actions[0].run();
  expect(census(browser.openTab().inventory.hangar.value).chilli).toBe(3);
  expect(tabs[1].inventory.banners.current.value.text).toBe('The garden has changed in another tab.');
});

test('a save from before the garden opens whole, with empty plots', () => {
  const { garden: _, ...released } = stocked(['cog', 4]);
  expect(createBrowser(released).openTab().inventory.hangar.value).toEqual(stocked(['cog', 4]));
});

test('a damaged garden loses no seed, and nothing else', () => {
  const garden = [plant(99, 'yes'), plant(2, true, 'beanSeed'), 7, null, null, plant(3), plant(1)];
  const hangar = createBrowser({ ...stocked(['cog', 4]), garden }).openTab().inventory.hangar.value;
  expect(hangar).toEqual({
    ...stocked(['cog', 4], ['chilliSeed']),
    garden: [plant(0), null, null, null, null, plant(3)],
    setAside: [{ id: 'beanSeed', count: 1 }, 7],
  });
});

test('a press on a bed in the picture finds its plot, and one on the grass or the sky finds none', () => {
  const seenAt = (place) => plotUnder(new Ray(new Vector3(0, 6, 10)).lookAt(new Vector3(...place)));
  for (let plot = 0; plot < GARDEN_PLOTS; plot++) {
    const [x, y, z] = plotPlace(plot);
    expect([seenAt([x - 0.7, y, z - 0.7]), seenAt([x + 0.7, y, z + 0.7])]).toEqual([plot, plot]);
  }
  expect([seenAt([5, 0, 0]), seenAt([0, 9, 0])]).toEqual([undefined, undefined]);
});
