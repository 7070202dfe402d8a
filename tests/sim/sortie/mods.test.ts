import { expect, test } from 'vitest';
import { chooseUpgrade, openChest } from '#sim/sortie/loot/upgrades.ts';
import { isMod, WEAPON_MODS } from '#sim/sortie/weapons/mods.ts';
import { Range } from './range.ts';

const GUNS = ['popgun', 'scatter', 'needle', 'bouncer', 'sparker'];

function modded(gun, ...mods) {
  const range = new Range({ gun }, { enemyDamage: 0 });
  for (const mod of mods) {
    range.battle.offer = [mod];
    chooseUpgrade(range.sortie, 0);
  }
  return range;
}

/** The damage that one pull of the trigger does to each of a row of targets. */
function damages(range, ...offsets) {
  const targets = offsets.map((across) => range.dummy(20, across));
  range.wait(5).tap().wait(80);
  return targets.map((target) => range.wounds(target).reduce((sum, damage) => sum + damage, 0));
}

test.each([
  [[], [6, 0, 0, 0]],
  [['ricochet'], [6, 6, 0, 6]],
  [['splash'], [8.1, 2.1, 0, 0]],
  [['fork'], [6, 4.2, 0, 0]],
])('with the mods %j, one shot of the popgun does %j', (mods, expected) => {
  expect(damages(modded('popgun', ...mods), 0, 8, -12, 17)).toEqual(
    expected.map((each) => expect.closeTo(each)),
  );
});

test.each(GUNS)('each mod for the gun adds to what the %s does to a group', (gun) => {
  const total = (...mods) => damages(modded(gun, ...mods), 0, 8, -12).reduce((sum, each) => sum + each);
  // The ball already bounces through three.
  for (const mod of gun === 'bouncer' ? ['splash', 'fork'] : ['ricochet', 'splash', 'fork'])
    expect(total(mod), mod).toBeGreaterThan(total());
  expect(total('ricochet', 'splash', 'fork')).toBeGreaterThan(total('splash'));
});

test('an enemy that is hit with ice takes twice as long to wind up, and strikes once', () => {
  const windUp = (...mods) => {
    const range = modded('popgun', ...mods);
    range.add('sentry', 20);
    range.wait(5).tap().until('struck');
    expect(range.wait(10).all('struck')).toHaveLength(1);
    return range.all('struck')[0].tick - range.all('windUp')[0].tick;
  };
  expect(windUp('freeze')).toBe(2 * windUp());
});

test('the wheel throws fireworks at a roll, with no gun and no energy', () => {
  const range = modded(undefined, 'wheel');
  range.battle.energy = 0;
  range.send({ type: 'stick', x: 0, y: 0, boost: 0, roll: 1 }).wait(5);
  expect(range.battle.shots.map(({ kind }) => kind)).toEqual(Array(6).fill('firework'));
});

test("one run's mods leave the next run's weapons alone", () => {
  modded('popgun', 'splash');
  expect(damages(modded('popgun'), 0, 8)).toEqual([6, 0]);
});

test.each([
  [1002, [0, 0, 0, 0, 0, 0]],
  [1003, [2, 2, 2, 2, 1, 0]],
])('under rules %i, chest after chest offers %j mods, and none twice', (rules, counts) => {
  const { sortie, battle } = new Range({ gun: 'popgun' }, {}, rules);
  const offered = counts.map(() => {
    openChest(sortie);
    const { offer } = battle;
    expect(new Set(offer).size).toBe(3);
    chooseUpgrade(sortie, 0);
    return offer.filter(isMod).length;
  });
  expect(offered).toEqual(counts);
  expect(battle.upgrades.filter(isMod).sort()).toEqual(counts[0] ? Object.keys(WEAPON_MODS).sort() : []);
});
