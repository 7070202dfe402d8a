import { expect, test, vi } from 'vitest';
import { countOf } from '#sim/sortie/hangar/hold.ts';
import { dropChest } from '#sim/sortie/loot/drops.ts';
import { HANGAR } from '#sortie/hangar/save.ts';
import { SortieMode } from '#sortie/play/mode.ts';
import { SORTIE_RECORDS } from '#sortie/play/records.ts';
import { SORTIE_RULES } from '#sortie/tunables.ts';
import { openSaves, openVisit, Rig, rapier } from '../flyer/rig.ts';

function sortieRig(fps = 60, rules, tab = {}) {
  const createMode = (services) => new SortieMode(services, rapier, { seed: 'rig', rules });
  const rig = Object.assign(new Rig({ fps, rules: SORTIE_RULES, createMode, ...tab }), { hashes: [] });
  rig.afterTick = ({ match }) => match.tick === 240 && rig.hashes.push(match.sim.hash());
  return rig;
}

test('the same fingers give the same fight at any frame rate', () => {
  const hashes = [5, 60, 144].flatMap(
    (fps) =>
      sortieRig(fps)
        .press('Space', 2505)
        .press('KeyD', 305, 1006)
        .press('KeyQ', 20, 2006)
        .press('ShiftLeft', 405, 3006)
        .wait(4400).hashes,
  );
  expect(hashes).toEqual(Array(3).fill(hashes[0]));
});

test.each(['Space', 'Mouse0', 'PadRT', 'PadA', 'Screen-fire-0'])(
  '%s fires, and does not boost',
  (control) => {
    const rig = sortieRig().takeOff().wait(200);
    const { battle, plane } = rig.sim;
    expect(battle.firing).toBe(false);
    rig.press(control, 200).wait(100);
    expect([battle.firing, plane.boosting]).toEqual([true, false]);
    expect(rig.wait(200) && battle.firing).toBe(false);
  },
);

test('a thumb that steers fires only at what is in the sights', () => {
  const rig = sortieRig();
  const { battle } = rig.sim;
  rig.touch(100, 500);
  expect([rig.wait(500).phase, battle.firing]).toEqual(['flying', false]);
  expect(rig.until(() => battle.lock !== 0).frame() && battle.firing).toBe(true);
});

test.each([
  [1003, 180],
  [1002, 180],
  [1001, 0],
])('under rules %i a chest holds the fight, ignores a hasty press, and pays once', (rules, ticksInWait) => {
  const rig = sortieRig(60, rules).takeOff();
  const { sim } = rig;
  const [pilot] = rig.mode.pilots;
  const refusals = [];
  pilot.refused = (refusal) => refusals.push(refusal);
  dropChest(sim, sim.battle.ship.at);
  const offer = rig.until(() => pilot.offer.value) && pilot.offer.value;
  const [tick, hash] = [sim.tick, sim.hash()];
  expect(pilot.choose(0)).toBe(false);
  rig.press('KeyE', 20, 500).press('KeyD', 9000, 600).wait(3000);
  expect([sim.tick - tick, sim.hash(), pilot.offer.value]).toEqual([ticksInWait, hash, offer]);
  expect([pilot.choose(2), pilot.choose(1)]).toEqual([true, false]);
  rig.phases.countDown();
  rig.wait(2200);
  expect([rig.phase, pilot.offer.value, sim.battle.upgrades, refusals]).toEqual([
    'flying',
    null,
    [offer[2]],
    [],
  ]);
  expect([sim.plane.stick.x, sim.plane.tally.rolls]).toEqual([1, 0]);
});

test('a thumb that is still tapping does not skip the results', () => {
  const rig = sortieRig().takeOff();
  rig.phases.finish();
  expect(rig.press('Space', 20, 600).wait(690).phase).toBe('over');
  expect(rig.press('Space', 20, 30).wait(100).phase).toBe('flying');
});

test('each attempt banks its haul once, whether it is lost, restarted or left', () => {
  const rig = sortieRig(10).press('Space', 9000);
  const { phases } = rig;
  const scrap = () => countOf(rig.saves.read(HANGAR).value.hold, 'scrap');
  const before = scrap();
  rig.until(() => rig.phase === 'over').wait(1000);
  const { haul, score } = rig.sim;
  expect(haul.scrap).toBeGreaterThan(0);
  expect([rig.phase, scrap()]).toEqual(['over', before + haul.scrap]);
  rig.rules.setValue('firepower', 5);
  phases.takeOff();
  rig.sim.plane.score = 1e6;
  rig.sim.battle.haul.scrap = 2;
  phases.prepare();
  phases.takeOff();
  rig.sim.battle.haul.scrap = 3;
  phases.dispose();
  expect(scrap()).toBe(before + haul.scrap + 5);
  expect(rig.saves.read(SORTIE_RECORDS).value, 'changed rules set no record').toMatchObject({
    score,
    runs: 3,
  });
});

test('a reload goes on with the sortie, and its haul is paid once, however often it is saved', () => {
  const [shelf, visit] = [new Map(), openVisit()];
  const open = () => sortieRig(10, undefined, { saves: openSaves(shelf), visit });
  const scrap = () => countOf(openSaves(shelf).read(HANGAR).value.hold, 'scrap');
  const first = open().press('Space', 9000);
  first.until(() => first.sim.haul.scrap > 0).phases.hiddenChanged(true);
  expect(scrap()).toBe(first.sim.haul.scrap);
  const second = open();
  expect([second.phase, second.sim.hash()]).toEqual(['countdown', first.sim.hash()]);
  second.press('Space', 20_000).until(() => second.phase === 'over');
  expect(scrap()).toBe(second.sim.haul.scrap);
  expect([open().phase, scrap()]).toEqual(['over', second.sim.haul.scrap]);
  expect(openSaves(shelf).read(SORTIE_RECORDS).value.runs).toBe(1);
});

test.each(['sortie', 'endless', 'journey', 'calm'])(
  'a flight in %s grows the garden once, through a pause and a reload, and not before it takes off',
  async (mode) => {
    const [shelf, visit] = [new Map(), openVisit()];
    const garden = [{ seed: 'chilliSeed', stage: 0, wet: false }];
    openSaves(shelf).update(HANGAR, (hangar) => ({ ...hangar, garden }));
    const load = (tab = { saves: openSaves(shelf), visit }) =>
      mode === 'sortie' ? sortieRig(10, undefined, tab) : new Rig({ mode, fps: 10, ...tab });
    const stage = async () => {
      await vi.dynamicImportSettled();
      return openSaves(shelf).read(HANGAR).value.garden[0].stage;
    };
    const rig = load();
    rig.phases.prepare();
    expect(await stage()).toBe(0);
    rig.takeOff().wait(300).phases.countDown();
    rig.until(() => rig.phase === 'flying').phases.hiddenChanged(true);
    const reloaded = load();
    reloaded.until(() => reloaded.phase === 'flying').phases.finish();
    expect(await stage()).toBe(1);
    reloaded.phases.prepare();
    reloaded.phases.takeOff();
    expect(await stage()).toBe(2);
  },
);

test('a flight stores no hangar for a player who has none', async () => {
  const shelf = new Map();
  const { saves } = new Rig({ saves: openSaves(shelf) }).takeOff();
  await vi.dynamicImportSettled();
  expect([saves.has('hangar'), shelf.has('birdie.hangar')]).toEqual([false, false]);
});

test('seeds come home with the haul', () => {
  const rig = sortieRig(10).takeOff();
  rig.sim.battle.haul.pumpkinSeed = 2;
  rig.phases.finish();
  expect(countOf(rig.saves.read(HANGAR).value.hold, 'pumpkinSeed')).toBe(2);
});

test('after a refit in another tab, neither the lobby nor a retry flies the old gear', () => {
  const shelf = new Map();
  const rig = sortieRig(60, undefined, { saves: openSaves(shelf) });
  const refit = (loadout) => {
    openSaves(shelf).update(HANGAR, (hangar) => ({ ...hangar, loadout }));
    rig.saves.refresh('birdie.hangar');
  };
  refit({ gun: 'scatter' });
  expect(rig.frame().sim.loadout).toEqual({ gun: 'scatter' });
  rig.takeOff().phases.finish();
  refit({ gun: 'popgun' });
  expect(rig.wait(1000).takeOff().sim.loadout).toEqual({ gun: 'popgun' });
});
