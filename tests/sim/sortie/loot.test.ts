import { expect, test } from 'vitest';
import { seededRandom } from '#sim/core/random.ts';
import { applyHit } from '#sim/sortie/combat/harm.ts';
import { isGear } from '#sim/sortie/hangar/crafting.ts';
import { ITEM_IDS, ITEMS, SALVAGE_IDS } from '#sim/sortie/items.ts';
import { fitsSlot, SLOT_NAMES } from '#sim/sortie/loadout.ts';
import { addDeposit } from '#sim/sortie/loot/deposits.ts';
import { dropLoot } from '#sim/sortie/loot/drops.ts';
import { LOOT, rollLoot } from '#sim/sortie/loot/tables.ts';
import { UPGRADES } from '#sim/sortie/loot/upgrades.ts';
import { hasTag } from '#sim/sortie/tags.ts';
import { Range } from './range.ts';

test('a tag is also each of its parents, and all gear fits some slot', () => {
  const tags = ['weapon', 'weapon.rocket', 'weapon.rocket.homing', 'weapon.rock', 'weapon.gun', 'rocket'];
  expect(tags.map((tag) => hasTag(ITEMS.rockets, tag))).toEqual([true, true, true, false, false, false]);
  expect(ITEM_IDS.filter((id) => !SLOT_NAMES.some((slot) => fitsSlot(id, slot)))).toEqual(
    ITEM_IDS.filter((id) => !isGear(id)),
  );
});

test('a table pays as its weights say, and every kind of salvage is in one', () => {
  const random = seededRandom('loot');
  const prizes = Array.from({ length: 4000 }, () => rollLoot(random, 'drone')[0]?.[0] ?? null);
  for (const [prize, weight] of LOOT.drone.entries)
    expect(prizes.filter((each) => each === prize).length / 40).toBeCloseTo(weight, -0.7);
  const paid = Object.values(LOOT).flatMap(({ entries, always }) => [
    always,
    ...entries.map(([prize]) => prize),
  ]);
  expect(paid).toEqual(expect.arrayContaining([...SALVAGE_IDS, 'repair', 'energy']));
});

test('what is dropped ahead is collected once, and repairs overheal only to the cap', () => {
  const range = new Range();
  for (let wreck = 0; wreck < 40; wreck++) dropLoot(range.sortie, 'phase', { ...range.ship.at, z: 12 });
  const dropped = (prize) =>
    range.battle.drops.reduce((sum, drop) => sum + (drop.prize === prize) * drop.amount, 0);
  const haul = { cog: dropped('cog'), scrap: dropped('scrap') };
  range.wait(150);
  expect([range.sortie.haul, range.battle.drops, range.ship.health.hull, range.battle.energy]).toEqual([
    haul,
    [],
    125,
    100,
  ]);
});

test.each([
  [undefined, []],
  ['drill', ['geode']],
  ['saw', ['logs']],
  ['torch', ['safe']],
  ['multitool', ['geode', 'logs', 'safe']],
])('with the tool %s, %s opens', (tool, opened) => {
  const range = new Range(tool ? { tool } : {});
  for (const kind of ['geode', 'logs', 'safe']) addDeposit(range.sortie, kind);
  range.wait(420);
  const met = range.all('deposit').map(({ deposit }) => deposit);
  expect(met).toHaveLength(3);
  expect(met.filter(({ state }) => state === 'open').map(({ kind }) => kind)).toEqual(opened);
  expect(Object.keys(range.sortie.haul).length > 0).toBe(opened.length > 0);
});

test("a boss's chest offers three different upgrades, and pays once", () => {
  const range = new Range().send({ type: 'choose', option: 0 });
  const { battle } = range;
  const boss = range.add('owl', 25, 10, 8);
  const before = { ...battle.stats };
  boss.weakPoint.exposed = 1;
  for (const _ of [0, 1]) applyHit(range.sortie, boss, { damage: 1e4, at: boss.at });
  const { offer } = range.wait(240).battle;
  expect([new Set(offer).size, battle.tally.bosses, battle.haul.core]).toEqual([3, 1, 1]);
  range
    .send({ type: 'choose', option: 2 }, { type: 'choose', option: 2 })
    .wait(60)
    .send({ type: 'choose', option: 1 });
  const gained = Object.entries(battle.stats).flatMap(([name, value]) =>
    value === before[name] ? [] : [[name, expect.closeTo(value - before[name])]],
  );
  expect(battle.upgrades).toEqual([offer[2]]);
  expect(UPGRADES[offer[2]]).toEqual(Object.fromEntries(gained));
});

test.each([
  [1002, []],
  [1003, ['chilliSeed', 'pumpkinSeed', 'sunflowerSeed']],
])('under rules %i wrecks drop the seeds %j', (rules, seeds) => {
  const range = new Range({}, {}, rules);
  for (let wreck = 0; wreck < 150; wreck++) {
    const enemy = range.add(['drone', 'sentry', 'rock'][wreck % 3], 20);
    applyHit(range.sortie, enemy, { damage: 1e4, at: enemy.at });
  }
  const prizes = new Set(range.battle.drops.map(({ prize }) => prize));
  expect([...prizes].filter((prize) => prize.endsWith('Seed')).sort()).toEqual(seeds);
});
