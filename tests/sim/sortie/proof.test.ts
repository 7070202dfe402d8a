import { expect, test } from 'vitest';
import { verifyReplay } from '#sim/api/replay.ts';
import { hashData } from '#sim/core/hash.ts';
import { SKILLS, stickCommand } from '#sim/flyer/index.ts';
import { FLYER_TUNING } from '#sim/flyer/tuning.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { writeReplay } from '#sim/replay/format.ts';
import { applyHit } from '#sim/sortie/combat/harm.ts';
import { ENEMIES } from '#sim/sortie/enemies/kinds.ts';
import { SORTIE } from '#sim/sortie/game.ts';
import { STARTING_LOADOUT } from '#sim/sortie/loadout.ts';
import { botSortie, Fighter } from '#sim/sortie/pilot/fighter.ts';
import { SORTIE_TUNING } from '#sim/sortie/tuning.ts';
import { holdFire } from './holding-fire.ts';
import { rapier } from './range.ts';

/** The bench flies many more. */
const SEEDS = ['1', '2', '3'];
const FULL = {
  gun: 'sparker',
  pods: 'swarm',
  bay: 'bomb',
  tool: 'saw',
  hull: 'plating',
  engine: 'turbo',
  leftDrone: 'medic',
  rightDrone: 'decoy',
};

function flyToEnd(setup, skill, rules) {
  const match = botSortie(rapier, { setup, rules }, skill);
  while (!match.ended) match.step();
  return match;
}

test('the autopilot passes 3 km on every seed, with every body within its bounds', () => {
  let strays = 0;
  const met = new Set();
  const outcomes = SEEDS.map((seed) => {
    const match = botSortie(rapier, { setup: { seed, loadout: STARTING_LOADOUT, goal: 3000 } }, SKILLS.ace);
    const sortie = match.sim;
    while (!sortie.finished) {
      match.step();
      for (const { kind } of sortie.battle.enemies) met.add(kind);
      for (const { health } of [...sortie.friends, ...sortie.battle.enemies])
        strays += !(health.hull >= 0 && health.hull <= 1.25 * health.most);
    }
    return [sortie.plane.phase.ending.outcome, sortie.battle.tally.bosses];
  });
  expect(outcomes).toEqual(SEEDS.map(() => ['finished', 2]));
  expect(strays).toBe(0);
  // The coast's boss lies beyond 3 km.
  expect(Object.keys(ENEMIES).filter((kind) => !met.has(kind))).toEqual(['puffer']);
}, 60_000);

test('an idle pilot dies on every seed', () => {
  const fly = (seed) => flyToEnd({ seed, loadout: STARTING_LOADOUT, goal: 3000 }, null).sim;
  expect(SEEDS.map((seed) => fly(seed).plane.phase.ending.outcome)).toEqual(SEEDS.map(() => 'crashed'));
});

test('a pilot who holds fire and never steers beats no boss, though that was enough under rules 1002', () => {
  const fly = (rules) => SEEDS.map((seed) => holdFire(rapier, seed, { from: 880, goal: 1400, rules }));
  expect(fly(undefined)).toEqual(SEEDS.map(() => ({ met: 1, beaten: 0 })));
  expect(fly(1002)).toContainEqual({ met: 1, beaten: 1 });
});

test('a replay holds its loadout and verifies, and with any other it does not', async () => {
  const match = flyToEnd({ seed: 'birdie', loadout: FULL, goal: 1400 }, SKILLS.steady);
  const { score, battle } = match.sim;
  const replay = match.replay();
  const wearing = (gear) =>
    verifyReplay(writeReplay({ ...replay, setup: { ...replay.setup, loadout: { ...FULL, ...gear } } }));
  expect(battle.upgrades).toHaveLength(1);
  expect(await wearing({})).toEqual({ ok: true, score });
  expect((await wearing({ hull: 'bulwark' })).ok).toBe(false);
  await expect(wearing({ gun: 'drill' })).rejects.toThrow(/loadout, gun: expected .*found "drill"/);
  await expect(
    verifyReplay(writeReplay({ ...replay, commands: [{ tick: 0, player: 0, type: 'choose', option: 3 }] })),
  ).rejects.toThrow(/option/);
}, 60_000);

test.each([
  [1001, 'ac74a06a2535f316'],
  [1002, 'ac74a06a2535f316'],
])('version %i of the rules always gives the same sortie', (rules, hash) => {
  expect(flyToEnd({ seed: 'birdie', loadout: FULL, goal: 1000 }, SKILLS.ace, rules).sim.hash()).toBe(hash);
});

test('version 1003 of the rules always gives the same boss, chest and mod', () => {
  const { sim } = flyToEnd({ seed: 'birdie', loadout: FULL, goal: 1800 }, SKILLS.ace, 1003);
  expect([sim.battle.upgrades.length, sim.hash()]).toEqual([1, '76dc53fb01faa905']);
});

test("each of the fight's own tunables changes a fight", () => {
  const fly = (tuning) => {
    const queue = new CommandQueue();
    const setup = { seed: 'birdie', loadout: { ...FULL, bay: undefined } };
    const match = new Match(SORTIE, rapier, { setup, tuning }, [queue]);
    const sortie = match.sim;
    const dismissFighter = match.addSource(new Fighter(sortie, SKILLS.ace));
    const seen = [];
    sortie.battle.ship.health.hull = 150;
    for (let tick = 0; tick < 1100; tick++) {
      if (tick === 120) applyHit(sortie, sortie.battle.ship, { damage: 50, at: sortie.battle.ship.at });
      if (tick === 600) sortie.plane.pose.distance = 880;
      if (tick === 360) dismissFighter();
      if (tick >= 360) queue.push(stickCommand(0, tick < 520 ? -1 : 0, tick < 400));
      match.step();
      if (tick % 10 === 0)
        seen.push(
          sortie.battle.energy,
          { ...sortie.battle.ship.health },
          sortie.plane.speed,
          sortie.battle.tally.damageDealt,
          sortie.battle.nextId,
        );
    }
    return hashData(seen);
  };
  const usual = fly({});
  const own = Object.entries(SORTIE_TUNING).filter(([key]) => !(key in FLYER_TUNING));
  expect(own.filter(([key, { min }]) => fly({ [key]: min }) === usual).map(([key]) => key)).toEqual([]);
}, 60_000);
