import { expect, test } from 'vitest';
import { nextInteger, pick, seededRandom } from '#sim/core/random.ts';
import { HOLD_CELLS } from '#sim/sortie/hangar/hold.ts';
import { RECIPE_IDS, RECIPES } from '#sim/sortie/hangar/recipes.ts';
import { ITEMS, SALVAGE_IDS } from '#sim/sortie/items.ts';
import { fitsSlot, SLOT_NAMES } from '#sim/sortie/loadout.ts';
import { bankHaul, savedLoadout } from '#sortie/hangar/save.ts';
import { census, plus, stocked } from '../../sim/sortie/hangar/ledger.ts';
import { createBrowser } from './browser.ts';

const actionIds = (inventory) => inventory.actions.map(({ id }) => id);

test('the first thing that can be built is ready on arrival, and two presses put it on the plane', () => {
  const browser = createBrowser(stocked(['scrap', 6], ['spring', 1]));
  const { inventory } = browser.openTab();
  expect(inventory.preview.gun).toBe('scatter');
  for (const id of ['build', 'fit']) {
    expect(inventory.actions).toMatchObject([{ id, primary: true }]);
    inventory.actions[0].run();
  }
  expect(savedLoadout(browser.openTab().saves).gun).toBe('scatter');
});

test('a refusal says why, and what is carried can be let go', () => {
  const { inventory } = createBrowser(stocked(['cog', 4])).openTab();
  inventory.press(0);
  expect(actionIds(inventory)).toEqual(['move', 'split']);
  inventory.actions[0].run();
  inventory.press('gun');
  expect(inventory.banners.current.value.text).toBe('Brass cog does not fit the gun slot.');
  expect(actionIds(inventory)).toEqual(['cancel']);
  inventory.back();
  inventory.press('pods');
  expect(inventory.filter.value).toBe('weapon.rocket');
  expect(inventory.hangar.value).toEqual(stocked(['cog', 4]));
});

/** Does one thing that a player might, and gives its name and what it must add to all that is owned. */
function act(random, { saves, inventory }, run) {
  const { hold } = inventory.hangar.value;
  const place = () =>
    nextInteger(random, 0, 2) ? nextInteger(random, 0, hold.length) : pick(random, SLOT_NAMES);
  const roll = nextInteger(random, 0, 19);
  if (roll < 2) {
    const haul = Object.fromEntries(SALVAGE_IDS.map((id) => [id, nextInteger(random, 0, ITEMS[id].stack)]));
    for (let times = 0; times < 2; times++) bankHaul(saves, run, haul);
    return ['bank', haul];
  }
  if (roll < 7) inventory.drop(place(), place(), pick(random, [undefined, nextInteger(random, 0, 30)]));
  if (roll === 7) inventory.sort();
  if (roll < 8) return [roll < 7 ? 'drag' : 'sort', {}];
  if (roll < 12) inventory.select({ recipe: pick(random, RECIPE_IDS) });
  else inventory.press(place());
  const id = inventory.selectedItem;
  const action = pick(random, inventory.actions);
  const owned = census(inventory.hangar.value);
  action?.run();
  const built = plus({ [id]: 1 }, RECIPES[id] ?? {}, -1);
  if (action?.id === 'takeApart') return [action.id, plus({}, built, -1)];
  if (action?.id !== 'build') return [action?.id ?? 'nothing', {}];
  return Object.values<number>(plus(owned, built)).every((count) => count > 0)
    ? ['build', built]
    : ['refused', {}];
}

function faults({ hold, loadout, setAside }) {
  return [
    ...hold.filter((cell) => cell && !(cell.count >= 1 && cell.count <= ITEMS[cell.id].stack)),
    ...Object.entries(loadout).filter(([slot, id]) => !fitsSlot(id, slot)),
    ...(hold.length < HOLD_CELLS || (hold.length > HOLD_CELLS && hold.includes(null)) ? [hold] : []),
    ...setAside,
  ];
}

test('no sequence of actions, with reloads between them and in the middle of them, creates or loses an item', () => {
  const seen = new Set();
  for (let seed = 0; seed < 20; seed++) {
    const random = seededRandom('hangar', seed);
    const browser = createBrowser();
    let tab = browser.openTab();
    let ledger = census(tab.inventory.hangar.value);
    for (let step = 0; step < 160; step++) {
      // The tab dies before the action's first write, between its two, or after both.
      const writes = nextInteger(random, 0, 14);
      if (writes < 3) browser.writesLeft = writes;
      const [name, change] = act(random, tab, `run ${step}`);
      if (writes > 0) ledger = plus(ledger, change);
      if (writes < 3) tab = browser.openTab();
      const hangar = tab.inventory.hangar.value;
      expect([census(hangar), faults(hangar)], `seed ${seed}, step ${step}: ${name}`).toEqual([ledger, []]);
      seen.add(name).add(hangar.hold.length > HOLD_CELLS ? 'overflow' : 'room');
    }
    expect(browser.told).toEqual([]);
  }
  const wanted = [
    'bank',
    'drag',
    'sort',
    'build',
    'refused',
    'fit',
    'remove',
    'move',
    'split',
    'takeApart',
    'overflow',
  ];
  expect([...seen]).toEqual(expect.arrayContaining(wanted));
});
