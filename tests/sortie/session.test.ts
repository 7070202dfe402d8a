import { expect, test } from 'vitest';
import { FLYER_CONTROLS } from '#flyer/play/dials.ts';
import { Dials } from '#platform/dials/dials.ts';
import { STARTING_LOADOUT } from '#sim/sortie/loadout.ts';
import { dropChest } from '#sim/sortie/loot/drops.ts';
import { SORTIE_RULES } from '#sortie/dials.ts';
import { SORTIE_RECORDS } from '#sortie/play/records.ts';
import { SortieSession } from '#sortie/play/session.ts';
import { Rig, rapier } from '../flyer/rig.ts';

function sortieRig(fps = 60) {
  const rig = Object.assign(new Rig({ fps }), { rules: new Dials(SORTIE_RULES), banked: [], hashes: [] });
  const { saves, input, size, rules } = rig;
  const bankHaul = (haul) => rig.banked.push(haul);
  const afterTick = (sortie) => sortie.tick === 240 && rig.hashes.push(sortie.hash());
  const tuning = new Dials(FLYER_CONTROLS).values;
  rig.session = new SortieSession(
    { rapier, saves, input, size, rules, tuning, loadout: STARTING_LOADOUT, bankHaul, afterTick },
    'rig',
  );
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
    const { battle, plane } = rig.session.sortie;
    expect(battle.firing).toBe(false);
    rig.press(control, 200).wait(100);
    expect([battle.firing, plane.boosting]).toEqual([true, false]);
    expect(rig.wait(200) && battle.firing).toBe(false);
  },
);

test('a thumb that steers fires only at what is in the sights', () => {
  const rig = sortieRig();
  const { battle } = rig.session.sortie;
  rig.touch(100, 500);
  expect([rig.wait(500).phase, battle.firing]).toEqual(['flying', false]);
  expect(rig.until(() => battle.lock !== 0).frame() && battle.firing).toBe(true);
});

test('a chest holds the fight, ignores a hasty press, and pays once', () => {
  const rig = sortieRig().takeOff();
  const { session } = rig;
  dropChest(session.sortie, session.sortie.battle.ship.at);
  rig.until(() => session.offer.value);
  const { tick } = session.sortie;
  const offer = session.offer.value;
  session.choose(0);
  expect([rig.wait(3000) && session.sortie.tick, session.offer.value]).toEqual([tick, offer]);
  session.choose(2);
  session.choose(1);
  expect(rig.phase).toBe('countdown');
  rig.wait(2200);
  expect([rig.phase, session.offer.value, session.sortie.battle.upgrades]).toEqual([
    'flying',
    null,
    [offer[2]],
  ]);
});

test('each run banks its haul once, whether it is lost, restarted or left', () => {
  const rig = sortieRig(10).press('Space', 9000);
  const { session } = rig;
  rig.until(() => rig.phase === 'over').wait(1000);
  const { haul, score } = session.sortie;
  expect(haul.scrap).toBeGreaterThan(0);
  expect([rig.phase, rig.banked]).toEqual(['over', [haul]]);
  rig.rules.turn('firepower', 5);
  session.takeOff();
  session.sortie.plane.score = 1e6;
  session.prepare();
  session.takeOff();
  session.dispose();
  expect(rig.banked).toEqual([haul, {}, {}]);
  expect(rig.saves.read(SORTIE_RECORDS).value, 'changed rules set no record').toMatchObject({
    score,
    runs: 3,
  });
});
