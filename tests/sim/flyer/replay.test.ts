import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endingInEnglish } from '#cli/flyer/endings.ts';
import { tuneCommand } from '#sim/core/tuning.ts';
import * as flyer from '#sim/flyer/index.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { readReplay, writeReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { journey } from './journeys.ts';
import { rapier, Stage } from './stage.ts';

const { Autopilot, FLYER_GAMES, SKILLS, stickCommand } = flyer;
const verify = (replay) => verifyAgainst(Object.values(FLYER_GAMES), rapier, readReplay(writeReplay(replay)));

function record(seed, goal, skill = SKILLS.steady, rules) {
  const match = new Match(FLYER_GAMES.classic, rapier, { setup: { seed, goal }, rules });
  match.addSource(new Autopilot(match.sim, skill));
  while (!match.ended) match.step();
  return match.replay();
}

const replay = record('replay', 1500);

// Players' replays rest on these. A change that fails here needs a new row in versions.ts, and a switch.
test.each([
  [1, '003bb08671a731b3'],
  [2, '003bb08671a731b3'],
])('version %i of the rules always gives the same flight', (rules, hash) => {
  expect(record('birdie', 10_000, SKILLS.ace, rules)).toMatchObject({ rules, result: { hash } });
});

test('version 3 of the rules always gives the same journey', () => {
  expect(journey('birdie', 7200, { style: 'bold' }).hash).toBe('970497c50143ed7b');
});

test('a replay verifies, but not with another score, stick or seed', () => {
  expect(verify(replay)).toEqual({ ok: true, score: replay.result.score });
  const commands = replay.commands.map((command, index) => (index === 40 ? { ...command, x: 99 } : command));
  for (const change of [
    { result: { ...replay.result, score: 1e6 } },
    { commands },
    { setup: { seed: 'x', goal: 1500 } },
  ])
    expect(verify({ ...replay, ...change }).ok).toBe(false);
});

test('a malformed setup or command is refused by name', () => {
  expect(() => verify({ ...replay, setup: { seed: 7 } })).toThrow('setup, seed: expected text, found 7');
  const commands = [{ ...stickCommand(0, 0), x: 101, tick: 0, player: 0 }];
  expect(() => verify({ ...replay, commands })).toThrow(
    'command 1, x: expected a whole number from -100 to 100',
  );
});

test('any text is a seed, and each gives its own flight', () => {
  const texts = ['', ' ', '0', '00', '__proto__', '🐦', '\ud800', '<script>', 'x'.repeat(2000)];
  const replays = texts.map((seed) => record(seed, 400, SKILLS.ace));
  expect(replays.map((flown) => verify(flown).ok)).toEqual(texts.map(() => true));
  expect(new Set(replays.map(({ path }) => JSON.stringify(path))).size).toBe(texts.length);
});

test('the daily seed follows the date in UTC', () => {
  expect(flyer.dailySeed(new Date('2027-03-01T00:30:00+02:00').toISOString())).toBe('daily-2027-02-28');
});

test('two planes fly one course apart, and the flight ends with the last; a live change of tuning is replayed', () => {
  const host = new CommandQueue();
  const match = new Match(FLYER_GAMES.classic, rapier, { setup: { seed: 'pair', players: 2, goal: 2500 } }, [
    host,
  ]);
  const flight = match.sim;
  const story = [];
  match.addSource(new Autopilot(flight, SKILLS.ace, 1));
  host.push(stickCommand(0, -1));
  while (!match.ended) {
    if (flight.tick === 600) host.push(tuneCommand('startSpeed', 33));
    match.step();
    for (const { type, player, world, ending } of flight.events)
      if (type === 'world' || type === 'over') story.push(`${player} ${world ?? endingInEnglish(ending)}`);
  }
  expect(flight.tuning.startSpeed).toBe(33);
  expect(story).toEqual(['0 hit the ground', '1 canyon', '1 reached the goal']);
  expect(flight.planes[0].score).toBe(0);
  expect(verify(match.replay())).toEqual({ ok: true, score: flight.planes[1].score });
});

// Under version 3 the goal lies beyond a fork of each kind.
test.each([
  [2, 700, 20],
  [3, 2100, 6],
])(
  'under any tuning and any stick, a calm flight of version %i stays in its way and reaches its goal',
  (rules, goal, numRuns) => {
    const ends = Object.entries(flyer.FLYER_TUNING).map(([key, { min, max, value }]) => [
      key,
      fc.constantFrom(min, value, max),
    ]);
    const axis = fc.integer({ min: -1, max: 1 });
    const sticks = fc.array(fc.tuple(axis, axis, fc.boolean(), axis), { minLength: 1 });
    fc.assert(
      fc.property(fc.string(), fc.record(Object.fromEntries(ends)), sticks, (seed, tuning, moves) => {
        const flight = FLYER_GAMES.calm.start(rapier, { seed, goal }, tuning, rules);
        const way = blankWay();
        const { pose } = flight.planes[0];
        let inside = true;
        for (let tick = 0; tick < 60_000 && !flight.finished; tick++) {
          flight.step(
            tick % 20 ? [] : [{ ...stickCommand(...moves[(tick / 20) % moves.length]), tick, player: 0 }],
          );
          const y = flight.course.track.floorAt(pose.distance) + pose.height;
          const { left, right, ceiling, ground } = flight.course.wayAt(way, pose.distance, pose.offset);
          inside &&= pose.offset >= left && pose.offset <= right && pose.height <= ceiling && y > ground;
        }
        expect([inside, flight.planes[0].phase.ending]).toEqual([true, { outcome: 'finished' }]);
      }),
      { seed: 1, numRuns },
    );
  },
);

/** A short flight that meets every rule, as the story of all that happened and where it ended. */
function everyRule(tuning) {
  const stage = new Stage(tuning).ring(1, { motion: 'shift', sway: 2, phase: 0.75, offset: 0.5 }).ring(2);
  stage.pickup('shield', 5, 1).pickup('magnet', 10).pickup('speed', 60).pickup('star', 70, 6);
  stage
    .wallAt(-5, 130)
    .wallAt(-5, 195)
    .pickup('shield', 185)
    .things.gusts.push({ id: 0, distance: 80, length: 30, push: 0.02 });
  stage.plane.streak = 3;
  const banks = [];
  stage.fly(9).fly(1.7, 0, 0, true, 1).fly(0.5, 0, 0, false, -1);
  for (const way of [1, 0, -1]) banks.push(stage.fly(0.4, way, way).plane.pose.bank);
  stage.fly(20, 0, 0);
  const story = stage.log.map(({ type, seconds, points }) => [type, seconds, points]);
  return JSON.stringify([story, banks, stage.plane.pose]);
}

test.each(Object.entries(flyer.FLYER_TUNING))('tuning %s changes a flight', (key, { value, min, max }) => {
  const usual = everyRule({ [key]: value });
  expect([min, max].some((other) => everyRule({ [key]: other }) !== usual)).toBe(true);
});
