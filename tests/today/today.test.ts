import { afterEach, describe, expect, test, vi } from 'vitest';
import { exportSave, importSave } from '#app/save/file.ts';
import { GHOSTS } from '#flyer/career/ghosts.ts';
import { FlyerMode } from '#flyer/play/mode.ts';
import { GOLF_RECORDS } from '#golf/play/records.ts';
import { RoundAutosave } from '#golf/play/round/autosave.ts';
import { flightTargets } from '#sim/flyer/pilot/targets.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';
import { golfTargets } from '#sim/golf/daily/targets.ts';
import { unpackClaim } from '#sim/replay/challenge-link.ts';
import { adoptEarlierDailies } from '#today/earlier.ts';
import { medalFor } from '#today/medals.tsx';
import { DAILY_PLAYS, recordDaily, withDaily } from '#today/record.ts';
import { DAILIES, streakOn } from '#today/save.ts';
import { playAddress, resultLines } from '#today/words.ts';
import { openSaves, Rig, rapier } from '../flyer/rig.ts';
import { pickedUpNine } from './nine.ts';

const DAY = '2027-01-10';
const dailiesIn = (saves) => saves.read(DAILIES).value;

afterEach(() => vi.useRealTimers());

function play(saves, time, day, score = 100, game = 'flyer') {
  vi.setSystemTime(time);
  const claim = () => ({ setup: {}, commands: [] });
  recordDaily(saves, { game, day, score, claim }, undefined);
}

function playNine(saves, options) {
  const services = { saves, showAddress() {}, notify() {} };
  const watch = (local) => new RoundAutosave(services, local, { golfers: [], id: 'a', award() {} });
  return pickedUpNine(DAY, { ...options, watch });
}

describe('the streak', () => {
  test('grows with either daily, waits through today, and ends with a missed day', () => {
    const saves = openSaves();
    play(saves, '2027-12-30T00:00Z', '2027-12-30');
    play(saves, '2027-12-31T23:59Z', '2027-12-31', 30, 'golf');
    play(saves, '2028-01-01T12:00Z', '2028-01-01');
    const days = ['2027-12-29', '2027-12-31', '2028-01-01', '2028-01-02', '2028-01-03'];
    expect(days.map((day) => streakOn(dailiesIn(saves), day))).toEqual([0, 2, 3, 3, 0]);
  });

  test.each([
    ['2027-01-09T23:59Z', 0],
    ['2027-01-11T00:59Z', 1],
    ['2027-01-11T01:00Z', 0],
  ])('a result at %s adds %i, and keeps its score', (time, streak) => {
    const saves = openSaves();
    play(saves, time, DAY);
    expect([streakOn(dailiesIn(saves), DAY), dailiesIn(saves)[DAY].flyer.score]).toEqual([streak, 100]);
  });

  test('outlasts a better late score, and a clock that was wrong either way', () => {
    const saves = openSaves();
    play(saves, `${DAY}T12:00Z`, DAY);
    play(saves, '2035-05-05T12:00Z', '2035-05-05');
    play(saves, '1970-01-01T00:05Z', '1970-01-01');
    play(saves, '2027-01-11T12:00Z', DAY, 900);
    play(saves, '2027-01-11T12:00Z', '2027-01-11');
    expect([streakOn(dailiesIn(saves), '2027-01-11'), dailiesIn(saves)[DAY].flyer.score]).toEqual([2, 900]);
  });
});

test('two tabs both keep their results, the best play stands, and all is in the export', () => {
  const shelf = new Map();
  const [first, second, other] = [openSaves(shelf), openSaves(shelf), openSaves()];
  play(first, `${DAY}T12:00Z`, DAY, 25, 'golf');
  play(second, `${DAY}T12:00Z`, DAY, 500);
  play(first, `${DAY}T12:00Z`, DAY, 26, 'golf');
  play(first, `${DAY}T12:00Z`, DAY, 400);
  importSave(other, exportSave(openSaves(shelf)));
  expect(dailiesIn(other)[DAY]).toMatchObject({ golf: { score: 25 }, flyer: { score: 500 } });
  expect(other.read(DAILY_PLAYS).value.map(({ score }) => score)).toEqual([500, 25]);
});

describe('an older save', () => {
  function olderSave() {
    const saves = openSaves();
    const best = { strokes: 24, par: 26 };
    const rounds = { [`daily/${DAY}`]: best, 'meadow/round': best, 'daily/never': best };
    saves.update(GOLF_RECORDS, (records) => ({ ...records, rounds }));
    const ghost = (seed) => ({ seed, rules: 1, score: 700, distance: 9, ticks: 9, commands: [] });
    saves.update(GHOSTS, () => ['daily-2027-01-09', 'mine-2027-01-08'].map(ghost));
    vi.setSystemTime('2027-01-12T12:00Z');
    return saves;
  }

  test('brings its dailies, which count for the streak', () => {
    const saves = olderSave();
    adoptEarlierDailies(saves);
    expect(dailiesIn(saves)).toEqual({
      [DAY]: { golf: { score: 24, onTime: true } },
      '2027-01-09': { flyer: { score: 700, onTime: true } },
    });
  });

  test('loses nothing to a late round that comes first', () => {
    const saves = olderSave();
    playNine(saves);
    expect(dailiesIn(saves)[DAY].golf).toEqual({ score: 24, onTime: true });
  });

  test('is not what a new late round is taken for', () => {
    const saves = openSaves();
    vi.setSystemTime('2027-01-12T12:00Z');
    const { round } = playNine(saves);
    adoptEarlierDailies(saves);
    expect(dailiesIn(saves)[DAY].golf).toEqual({ score: round.score, onTime: false });
  });
});

const CHALLENGE = { courseId: undefined, date: undefined };

test.each([
  ['a friend’s challenge', true, { plan: CHALLENGE }],
  ['a round from the second hole', false, { plan: { first: 1 } }],
  ['a round with chips', false, { plan: { chips: true } }],
  [
    'other holes under its name',
    false,
    { plan: CHALLENGE, course: { ...dailyCourse('2027-01-11'), name: dailyCourse(DAY).name } },
  ],
])('whether %s counts as the daily nine: %s', (_, counts, options) => {
  const saves = openSaves();
  playNine(saves, options);
  expect(DAY in dailiesIn(saves)).toBe(counts);
});

test('a round’s text has its medal, holes and streak, and its link holds the round', () => {
  const saves = openSaves();
  play(saves, '2027-01-09T12:00Z', '2027-01-09');
  vi.setSystemTime(`${DAY}T12:00Z`);
  const { score } = playNine(saves).round;
  const [kept] = saves.read(DAILY_PLAYS).value;
  expect(resultLines(kept, withDaily(dailiesIn(saves), kept, { targets: [99, score, 20] }))).toEqual([
    '⛳ Birdie · Daily nine · 10 Jan 2027',
    `🥈 Silver · ${score} strokes · +45`,
    '🟥'.repeat(9),
    '🔥 2 days in a row',
  ]);
  expect(unpackClaim(playAddress(kept).replace('#/challenge/', '')).result).toMatchObject({ score });
});

test.each([
  ['2027-02-28', 'classic'],
  ['2027-03-01', 'journey'],
])('the flight of %s is kept as a %s replay', (date, mode) => {
  vi.setSystemTime('2027-03-01T12:00Z');
  const plan = { mode: 'daily', seed: `daily-${date}`, date };
  const rig = new Rig({ createMode: (services) => new FlyerMode(services, rapier, plan) });
  rig.takeOff().crash();
  rig.until(() => rig.phase === 'over');
  expect(dailiesIn(rig.saves)[date].flyer).toEqual({ score: rig.plane.score, onTime: mode === 'journey' });
  expect(unpackClaim(rig.saves.read(DAILY_PLAYS).value[0].replay).mode).toBe(mode);
});

test('a score that equals a target wins its medal', () => {
  const won = (game, targets, scores) => scores.map((score) => medalFor(game, { score, targets })?.id);
  const medals = [undefined, 'bronze', 'silver', 'gold'];
  expect(won('golf', [30, 25, 20], [31, 30, 25, 20])).toEqual(medals);
  expect(won('flyer', [10, 20, 30], [9, 10, 29, 30])).toEqual(medals);
});

// The `today` bench sweeps whole days of each kind.
test('golf’s targets stay in order on a hole where skill makes no difference', () => {
  const tiles = lane([0, 0, 0], 'north', 'tee', 'cup');
  const holes = [{ name: 'Tap-in', par: 2, tiles }];
  expect(golfTargets(rapier, holes)).toEqual([3, 2, 1]);
});

test('a flight’s targets are the same on every machine', () => {
  expect(flightTargets(rapier, '2027-01-02')).toEqual([1050, 10_400, 73_600]);
});
