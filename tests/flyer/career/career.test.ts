import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CAREER } from '#flyer/career/career.ts';
import { bestOnSeed, GHOSTS, MAX_GHOSTS } from '#flyer/career/ghosts.ts';
import {
  FLIGHT_GOALS,
  FLYER_ACHIEVEMENTS,
  flightGoalText,
  missionsOf,
  presentMissions,
} from '#flyer/career/goals.ts';
import { FlightTutorial } from '#flyer/career/tutorial.ts';
import { FlightReadouts } from '#flyer/hud/shared/readouts.ts';
import { FLYER_RECORDS, flyerBest } from '#flyer/play/records.ts';
import { FLYER_GAMES } from '#sim/flyer/index.ts';
import { latestRules } from '#sim/match/game.ts';
import { readRecordedMatch } from '#sim/replay/verify.ts';
import { recordFlight, released } from '../../sim/replay/plays.ts';
import { openSaves, Rig } from '../rig.ts';

describe('records', () => {
  test('the best score and distance outlast a worse flight and a reload', () => {
    const shelf = new Map();
    const rig = new Rig({ saves: openSaves(shelf) });
    expect(flyerBest(rig.saves)).toBeUndefined();
    const { score, furthest } = rig.takeOff().flyWellTo(200).crash().plane;
    rig.wait(500).takeOff().crash();
    expect(rig.phases.result.value.records).toEqual({ score, distance: furthest });
    expect(flyerBest(openSaves(shelf))).toBe(`Best ${score} · ${Math.floor(furthest)} m`);
  });

  test("a second tab's better record is neither overwritten nor claimed as beaten", () => {
    const shelf = new Map();
    const rig = new Rig({ saves: openSaves(shelf) });
    rig.saves.read(FLYER_RECORDS);
    openSaves(shelf).update(FLYER_RECORDS, () => ({ score: 9000, distance: 5000 }));
    rig.takeOff().crash();
    expect(rig.phases.result.value.records.score).toBe(9000);
    expect(openSaves(shelf).read(FLYER_RECORDS).value).toEqual({ score: 9000, distance: 5000 });
  });

  test.each(['calm', 'versus'])('a %s flight banks nothing', (mode) => {
    const shelf = new Map();
    const rig = new Rig({ mode, saves: openSaves(shelf) });
    const before = new Map(shelf);
    rig.takeOff().wait(3000).phases.finish();
    expect(shelf).toEqual(before);
  });
});

describe('ghosts', () => {
  test('after a reload the best run on a seed flies again exactly, and a worse one does not replace it', () => {
    const shelf = new Map();
    const first = new Rig({ saves: openSaves(shelf) });
    const path = [];
    first.afterTick = () => path.push({ ...first.plane.pose });
    first.takeOff().press('KeyE', 20, 300).press('ShiftLeft', 400).flyWellTo(250).crash();
    new Rig({ saves: openSaves(shelf) }).takeOff().crash();

    const later = new Rig({ saves: openSaves(shelf) });
    const ghostPath = [];
    later.afterTick = ({ ghost }) => ghost.ended || ghostPath.push({ ...ghost.sim.planes[0].pose });
    later.takeOff().flyWellTo(350);
    expect(later.attempt.ghost.sim.hash()).toBe(first.sim.hash());
    const readouts = new FlightReadouts();
    readouts.read(later.sim, later.plane, later.attempt.ghost.sim.score);
    expect(readouts.lead.value).toBe(later.plane.score - first.plane.score);
    expect(ghostPath).toEqual(path.slice(0, -1));
    expect(new Rig({ seed: 'another', saves: openSaves(shelf) }).attempt.ghost).toBeUndefined();
  });

  test('one from the first release flies under its own rules, beside a flight under the latest', () => {
    const [saved] = JSON.parse(released('save.json')).parts['flyer-ghosts'].data;
    const saves = openSaves();
    saves.update(GHOSTS, () => [saved]);
    const { match, ghost } = new Rig({ saves, seed: saved.seed }).takeOff().attempt;
    expect([ghost.rules, match.rules]).toEqual([1, latestRules(match.game)]);
    while (!ghost.ended) ghost.step();
    expect([ghost.sim.score, ghost.tick]).toEqual([saved.score, saved.ticks]);
  });

  test('a challenge is flown under its rules, and its ghost by its own tuning, until the course changes', () => {
    const replay = { ...recordFlight({ startSpeed: 30 }), rules: 1 };
    const challenge = { recorded: readRecordedMatch(FLYER_GAMES.classic, replay) };
    const rig = new Rig({ seed: 'weave', challenge }).takeOff();
    const { match, ghost } = rig.until(() => rig.sim.tick === 120).attempt;
    const { distance } = ghost.sim.planes[0].pose;
    expect(distance).toBeCloseTo(-replay.path.find(([tick]) => tick === 120)[3], 2);
    expect(rig.plane.pose.distance).toBeLessThan(distance - 1);
    expect(match.replay().rules).toBe(1);
    rig.mode.plan = { mode: 'endless', seed: 'another' };
    rig.phases.prepare();
    expect([rig.attempt.match.rules, rig.attempt.ghost]).toEqual([latestRules(match.game), undefined]);
  });

  test('one from unknown rules is passed over, and the longest unflown is forgotten', () => {
    const saves = openSaves();
    const old = (_, index) => ({
      seed: `${index}`,
      rules: 0,
      score: 1e6,
      distance: 9,
      ticks: 9,
      commands: [],
    });
    saves.update(GHOSTS, () => Array.from({ length: MAX_GHOSTS }, old));
    expect(bestOnSeed(saves, '0', 'classic')).toBeUndefined();
    new Rig({ saves }).takeOff().crash();
    const seeds = saves.read(GHOSTS).value.map(({ seed }) => seed);
    expect([seeds.length, seeds[0], seeds.at(-1)]).toEqual([MAX_GHOSTS, 'rig', `${MAX_GHOSTS - 2}`]);
  });
});

describe('medals', () => {
  test('every goal has an id of its own, as saves hold them', () => {
    const ids = FLIGHT_GOALS.map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test('a goal’s words give its target', () => {
    const MISSIONS = missionsOf('classic');
    const goals = [
      MISSIONS[0][0],
      MISSIONS[1][0],
      MISSIONS[1][1],
      MISSIONS[1][2],
      MISSIONS[2][0],
      FLYER_ACHIEVEMENTS[9],
    ];
    expect(goals.map(flightGoalText)).toEqual([
      'Fly through 5 rings',
      'Fly 600 m',
      'Score 3,000',
      'Fly 2 km',
      'Barrel roll twice',
      'Collect 1,000 stars in all',
    ]);
  });

  test('no distance is rounded in a goal’s words', () => {
    for (const goal of FLIGHT_GOALS.filter(({ id }) => id.includes('distance')))
      expect(flightGoalText(goal)).toMatch(
        new RegExp(`^Fly (${goal.target} m|${goal.target / 1000} km)|the `),
      );
  });

  test('a flight earns its present missions and any achievement, once', () => {
    const rig = new Rig().takeOff().flyWellTo(1450).crash();
    const career = rig.saves.read(CAREER);
    expect(career.value.medals).toEqual(expect.arrayContaining(['rings-5', 'distance-600', 'distance-1400']));
    expect(presentMissions(career.value, 'classic').map(({ id }) => id)).toEqual([
      'bullseyes-6',
      'score-3000',
      'rolls-2',
    ]);
    const { medals, totals } = career.value;
    rig.wait(500).takeOff().crash();
    expect(career.value.medals).toEqual(medals);
    expect(career.value.totals.distance).toBe(totals.distance + rig.plane.furthest);
  });

  test('the daily counts once a day', () => {
    const saves = openSaves();
    onTestFinished(() => vi.useRealTimers());
    for (const day of ['2026-03-01', '2026-03-01', '2026-03-02']) {
      vi.setSystemTime(day);
      new Rig({ mode: 'daily', saves }).takeOff().crash();
    }
    expect(saves.read(CAREER).value.totals.dailies).toBe(2);
  });
});

test('the tutorial gives each lesson in turn, and repeats only those not taken up', () => {
  const saves = openSaves();
  const lessonsOf = (fly) => {
    const rig = new Rig({ saves });
    const tutorial = new FlightTutorial(saves);
    const given = new Set();
    tutorial.begin(rig.sim);
    tutorial.lesson.subscribe((lesson) => lesson && given.add(lesson.id));
    rig.afterTick = ({ match }) => tutorial.watch(match.sim);
    fly(rig.takeOff()).flyWellTo(900);
    return [...given];
  };
  expect(lessonsOf((rig) => rig.press('KeyA', 150))).toEqual(['steer', 'rings', 'roll', 'boost']);
  expect(lessonsOf((rig) => rig)).toEqual(['roll', 'boost']);
});
