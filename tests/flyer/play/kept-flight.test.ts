import { expect, onTestFinished, test, vi } from 'vitest';
import { CAREER } from '#flyer/career/career.ts';
import { bestOnSeed } from '#flyer/career/ghosts.ts';
import { Announcer } from '#flyer/hud/announcer.ts';
import { FLYER_RECORDS } from '#flyer/play/records.ts';
import { FLYER_GAMES } from '#sim/flyer/index.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { openSaves, openVisit, Rig, rapier } from '../rig.ts';

/** Each call of the returned function is a reload. */
function openTab(options = {}) {
  const [shelf, visit] = [new Map(), openVisit()];
  const open = (others) => new Rig({ saves: openSaves(shelf), visit, fps: 20, ...options, ...others });
  return Object.assign(open, { visit, stored: (slot) => openSaves(shelf).read(slot).value });
}

test.each(['journey', 'endless', 'daily', 'calm', 'versus'])(
  'a reload goes on with a flight (%s), which verifies',
  (mode) => {
    const open = openTab({ mode });
    const first = open().takeOff().press('KeyA', 9000, 900).wait(1000);
    first.phases.hiddenChanged(true);
    const second = open();
    expect([second.phase, second.sim.hash()]).toEqual(['countdown', first.sim.hash()]);
    expect(second.wait(2200).plane.stick.x, 'the key is no longer held').toBe(0);
    const verdict = verifyAgainst(Object.values(FLYER_GAMES), rapier, second.phases.match.replay());
    expect(verdict.ok).toBe(true);
  },
);

test('a tab that is closed in mid-flight keeps the medals, the records and the ghost', () => {
  const open = openTab();
  const rig = open().takeOff().flyWellTo(650);
  rig.phases.hiddenChanged(true);
  expect(open.stored(CAREER).medals).toContain('distance-600');
  expect(open.stored(FLYER_RECORDS).distance).toBe(rig.plane.furthest);
  expect(bestOnSeed(rig.saves, 'rig', 'classic').score).toBe(rig.plane.score);
});

test('a flight that is saved at each medal and each second comes to the same as one saved at its end', () => {
  const [once, often] = [false, true].map((saving) => {
    const rig = new Rig({ fps: 20 });
    const announcer = new Announcer(rig.saves, () => {});
    let medalsSeen = 0;
    rig.afterTick = (attempt) => {
      const medal = saving && announcer.watch(attempt, rig.phases.saved);
      medalsSeen += Number(medal);
      if (medal || (saving && attempt.match.tick % 60 === 1)) rig.phases.save(!medal);
    };
    rig.takeOff().flyWellTo(900).crash();
    const { medals, totals } = rig.saves.read(CAREER).value;
    const { records, seedBest, progress } = rig.phases.result.value;
    const distance = totals.distance.toFixed(6);
    return { medalsSeen, kept: [medals.toSorted(), { ...totals, distance }, records, seedBest, progress] };
  });
  expect(often.kept).toEqual(once.kept);
  expect(often.medalsSeen).toBe(once.kept[0].length);
});

test('results come back, in their own mode, and are counted once; the lobby forgets them', () => {
  const open = openTab();
  const first = open({ mode: 'daily' }).takeOff().flyWellTo(100).crash();
  const career = open.stored(CAREER);
  const second = open({ mode: 'calm', seed: 'older address' }).wait(1000);
  expect([second.phase, second.attempt.plan, second.phases.result.value]).toEqual([
    'over',
    first.attempt.plan,
    first.phases.result.value,
  ]);
  second.phases.prepare();
  expect([open().phase, open.stored(CAREER)]).toEqual(['waiting', career]);
});

test('a flight that went on after the page was hidden is not taken up from there again', () => {
  const open = openTab();
  const { phases } = open().takeOff().wait(500);
  phases.hiddenChanged(true);
  phases.hiddenChanged(false);
  expect(open().phase).toBe('waiting');
});

test.each([
  ['another hash', ({ replay }) => Object.assign(replay.result, { hash: '0' })],
  ['unknown rules', ({ replay }) => Object.assign(replay, { rules: 999 })],
  ['another shape', (kept) => delete kept.result.records],
])('a kept flight with %s leads to the lobby', (_, change) => {
  const open = openTab();
  open().takeOff().crash();
  const kept = open.visit.read();
  change(kept);
  open.visit.write(kept);
  expect(open().phase).toBe('waiting');
});

test('past midnight the lobby and a retry have the new day’s course, and a flight under way stays yesterday’s', () => {
  onTestFinished(() => vi.useRealTimers());
  vi.setSystemTime('2026-03-01T23:59:59Z');
  const [waiting, flying] = [new Rig({ mode: 'daily' }), new Rig({ mode: 'daily' }).takeOff()];
  vi.setSystemTime('2026-03-02T00:00:01Z');
  expect(waiting.frame().attempt.plan.seed).toBe('daily-2026-03-02');
  const { saves } = flying.crash();
  expect([saves.read(CAREER).value.lastDaily, bestOnSeed(saves, 'daily-2026-03-02', 'classic')]).toEqual([
    'daily-2026-03-01',
    undefined,
  ]);
  expect(flying.wait(500).takeOff().attempt.plan.seed).toBe('daily-2026-03-02');
});
