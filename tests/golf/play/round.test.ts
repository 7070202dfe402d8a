import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { builtInCourse, COURSES } from '#content/courses.ts';
import { GuideLine } from '#golf/play/guide-line.ts';
import { achievementToUnlock } from '#golf/play/progress/achievements.ts';
import { PARTY } from '#golf/play/progress/party.ts';
import { holeKey } from '#golf/play/progress/scoring.ts';
import { GOLF_RECORDS, golfBest } from '#golf/play/records.ts';
import { planIn, roundAddress } from '#golf/play/round/address.ts';
import { setupOf } from '#golf/play/round/plan.ts';
import { restoreRound, SAVED_ROUNDS } from '#golf/play/round/saved-rounds.ts';
import { StrokeLog } from '#golf/play/round/stroke-log.ts';
import { scoreKind, scoreName, starsFor } from '#golf/play/scores.ts';
import { RouteError } from '#platform/screen.ts';
import { dateIn } from '#sharing/route-date.ts';
import { turn } from '#sim/golf/course/lay.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF, GOLF_GAMES } from '#sim/golf/rules/game.ts';
import { copyState } from '#sim/golf/rules/state.ts';
import { verifyReplay } from '#sim/index.ts';
import { latestRules } from '#sim/match/game.ts';
import { readReplay, writeReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { runSteps } from '#sim/replay/work.ts';
import { released } from '../../sim/replay/plays.ts';
import {
  CONTROLS,
  courseOf,
  GolfHarness,
  goOn,
  holeOf,
  ONE_METRE,
  planOf,
  rapier,
  savedGame,
  savesOn,
  straight,
  TWO_METRES,
} from './harness.ts';

const TWO_HOLES = [straight(1), straight(2)];

function playOut(game) {
  return goOn(goOn(game.putt(ONE_METRE)).putt(TWO_METRES));
}

function verify({ local }) {
  return verifyAgainst(GOLF_GAMES, rapier, readReplay(writeReplay(local.match.replay())));
}

const restore = (...round) => runSteps(restoreRound(...round));

test('a round goes from hole to hole to a total, sets records, and its replay verifies', () => {
  const { game, autosave, saves, awards, records } = savedGame(TWO_HOLES);
  expect(golfBest(saves)).toBeUndefined();
  playOut(game);
  autosave.update();
  expect(game.scenes.slice(2)).toEqual(['cheer', 'changing', 'flyover', 'play', 'cheer', 'results']);
  expect([records().rounds, autosave.newBest.value]).toEqual([
    { 'test/round': { strokes: 2, par: 4 } },
    true,
  ]);
  expect([awards, golfBest(saves)]).toEqual([['birdie', 'ace'], 'Best −2 · 6 stars']);
  expect([achievementToUnlock('star', records()), achievementToUnlock('gold', records()).id]).toEqual([
    undefined,
    'stars',
  ]);
  expect(verify(game)).toEqual({ ok: true, score: 2 });
});

test.each([
  [
    'physics that were changed, even if changed back',
    {},
    ({ local, round }) => {
      local.retune({ ...round.tuning, gravity: 5 });
      local.match.step();
      local.retune({ ...round.tuning, gravity: 9.81 });
    },
  ],
  ['practice', { mode: 'practice' }, () => {}],
  ['a course that is not built in', { courseId: undefined }, () => {}],
])('no record is set by %s', (_, plan, meddle) => {
  const { game, records } = savedGame(TWO_HOLES, plan);
  meddle(game);
  playOut(game);
  expect(game.local.setsRecords).toBe(false);
  expect([records(), verify(game)]).toEqual([GOLF_RECORDS.initial, { ok: true, score: 2 }]);
});

test('a round begun part-way, or with a later hole restarted, is no best round', () => {
  const late = savedGame(TWO_HOLES, { first: 1 });
  goOn(late.game.putt(TWO_METRES));
  const restarted = savedGame(TWO_HOLES);
  goOn(restarted.game.putt(ONE_METRE)).putt(0.5).flow.rewind('restart-hole');
  goOn(restarted.game.putt(TWO_METRES));
  for (const { records, game } of [late, restarted]) {
    expect([game.phase, records().rounds]).toEqual(['finished', {}]);
  }
  expect([late, restarted].map(({ records }) => Object.keys(records().holes))).toEqual([
    [holeKey('test', TWO_HOLES[1])],
    [holeKey('test', TWO_HOLES[0])],
  ]);
});

test('a reload at any point of a two-player round goes on to the same card and a whole replay', () => {
  const { game, autosave, reload } = savedGame(TWO_HOLES, { players: 2 });
  const reloaded = () => {
    autosave.save();
    return new GolfHarness([], { fps: 20, local: reload() });
  };
  game.strike(0.6);
  const rolling = reloaded();
  game.until(() => game.phase === 'aim');
  game.hold('Space', 0.01).run(0.3);
  const charging = reloaded();
  game.hold('Backspace', 0.01).run(0.1).putt(ONE_METRE);
  goOn(game).putt(ONE_METRE);
  const between = reloaded();
  expect([rolling.phase, charging.frame().phase, between.flow.scene.type]).toEqual([
    'rolling',
    'aim',
    'card',
  ]);
  expect(game.address).toMatch(/^#\/golf\/test\/1\?mode=round&players=2&round=\w+$/);

  for (const early of [rolling, charging]) goOn(goOn(early).putt(ONE_METRE)).putt(ONE_METRE);
  for (const each of [rolling, charging, between]) {
    expect(goOn(each).round.state.order).toEqual([1, 0]);
    goOn(goOn(each.putt(TWO_METRES)).putt(TWO_METRES));
    expect([each.round.state.cards, verify(each).ok]).toEqual([
      [
        [2, 1],
        [1, 1],
      ],
      true,
    ]);
  }
});

test('a stroke is saved as it is struck, and a save that no longer fits its course is refused', () => {
  const { game, saves, reload } = savedGame(TWO_HOLES);
  expect(game.run(1).address).toBeUndefined();
  game.strike(0.6);
  expect(reload().round.ball).toMatchObject({ strokes: 1, status: 'moving' });
  game.until(() => game.phase === 'aim');
  expect(
    restore(rapier, courseOf([{ ...straight(1), stimp: 9 }]), saves.read(SAVED_ROUNDS).value[0]),
  ).toBeUndefined();
});

test('practice undoes stroke by stroke, even out of the cup', () => {
  const game = new GolfHarness(TWO_HOLES, { mode: 'practice', fps: 20 }).putt(0.6);
  const lie = { ...game.round.ball.position };
  game.putt(ONE_METRE).run(3);
  expect(game.flow.scene.type).toBe('card');
  game.flow.rewind('undo');
  expect([game.round.ball.position, game.round.ball.strokes, game.striker.stage]).toEqual([lie, 1, 'aim']);
});

test('a great shot is replayed exactly while the round stands still, and a plain one is not', () => {
  const game = new GolfHarness(TWO_HOLES, { replays: true, fps: 20 }).putt(ONE_METRE);
  game.until(({ flow }) => flow.scene.type === 'rerun');
  const hash = game.round.hash();
  const { rerun } = game.flow.scene;
  game.until(({ flow }) => flow.ball.status === 'holed');
  expect([rerun.stroke.path, game.round.hash()]).toEqual([game.local.stroke.path, hash]);
  game.until(({ striker }) => striker.stage === 'aim');
  game
    .putt(1.2)
    .putt(ONE_METRE)
    .until(({ flow }) => flow.scene.type === 'results');
  expect(game.scenes.filter((scene) => scene === 'rerun')).toHaveLength(1);
});

test('an instant replay meets the movers as the stroke did', () => {
  const game = new GolfHarness([holeOf('floor', 'spinner', 'floor', 'floor', 'cup')], { fps: 20 })
    .mouse(30)
    .putt(2);
  const rerun = game.flow.rerun('replay');
  game.until(({ striker }) => striker.stage === 'aim');
  expect(game.local.stroke.events.some(({ type, tile }) => type === 'hit' && tile === 2)).toBe(true);
  expect(rerun.path).toEqual(game.local.stroke.path);
});

test('the aim starts along the lane, and not at a cup behind a wall', () => {
  const { heading } = new GolfHarness([
    holeOf('floor', 'floor', turn('right'), 'floor', turn('right'), 'floor', 'floor', 'cup'),
  ]).striker;
  expect(Math.abs(((heading + 180) % 360) - 180)).toBeLessThan(15);
});

test('repeating the last stroke uses the new physics, and leaves the ball and the aim as they were', () => {
  const game = new GolfHarness([straight(8)], { fps: 20 }).putt(1.5).mouse(40);
  const { position } = structuredClone(game.round.ball);
  game.local.retune({ ...game.round.tuning, greenSpeed: 2 });
  const rerun = game.flow.rerun('repeat');
  game.until(({ striker }) => striker.stage === 'aim');
  expect(rerun.path.at(-1).z / position.z).toBeCloseTo(2, 0);
  expect([game.round.ball.position, game.round.ball.strokes, game.striker.heading]).toEqual([position, 1, 6]);
});

test('the guide line ends at the first bounce', () => {
  const end = new GuideLine(CONTROLS).predict(new GolfHarness([straight(8)]).local, 3, 45).at(-1);
  expect([end.x, end.z]).toEqual([expect.closeTo(0.43, 1), expect.closeTo(-0.43, 1)]);
});

test('the guide line points with the arrow, even while a slow machine rests it', () => {
  const { flow, striker } = new GolfHarness([straight(8)]);
  const guide = new GuideLine(CONTROLS);
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  onTestFinished(() => clock.mockRestore());
  const { length } = guide.follow(flow);
  striker.turn(45);
  const path = guide.follow(flow);
  expect(path).toHaveLength(length);
  expect(path[5].x).toBeGreaterThan(0);
  expect(path[5].x).toBeCloseTo(-path[5].z);
});

test('the coin dash pays for coins and cups, adds time, and ends with the clock', () => {
  const hole = holeOf('floor', 'floor', 'floor', 'floor', 'floor', 'cup');
  const { game, records, reload } = savedGame([hole, hole], { mode: 'dash', fps: 4 });
  game.putt(3.35);
  const { dash } = game.local;
  expect([game.phase, dash.coins, dash.secondsLeft + game.round.tick / 120]).toEqual([
    'holed',
    7,
    expect.closeTo(78, 0),
  ]);
  game.run(70).until(({ flow }) => flow.scene.type === 'results');
  expect([records().coins, reload().dash.coins, reload().over]).toEqual([{ test: 7 }, 7, true]);
  expect(verify(game)).toEqual({ ok: true, score: 7 });
});

test('a round has none of its course’s coins', () => {
  for (const { course } of COURSES)
    expect(setupOf(course, planOf()).holes.some((hole) => 'coins' in hole)).toBe(false);
});

test('a dash that the first release saved resumes under its rules, and that release’s replay of it verifies', () => {
  const { course, saved, replay, coins, secondsLeft } = JSON.parse(
    readFileSync(new URL('released-dash.json', import.meta.url), 'utf8'),
  );
  const saves = savesOn(new Map([['birdie.golf-rounds', JSON.stringify({ version: 1, data: saved })]]));
  const local = restore(rapier, course, saves.read(SAVED_ROUNDS).value[0]);
  expect([local.dash.coins, local.dash.secondsLeft, local.match.rules]).toEqual([coins, secondsLeft, 1]);
  const game = new GolfHarness([], { local, fps: 4 }).run(secondsLeft + 1);
  expect([game.flow.scene.type, verify(game)]).toEqual(['results', { ok: true, score: coins }]);
  expect([replay.mode, verifyAgainst(GOLF_GAMES, rapier, replay)]).toEqual(['round', { ok: true, score: 2 }]);
});

test('a party’s round that the first release saved, with a restarted hole, resumes as it was and plays on', async () => {
  // The second player sent both `next-hole` and `restart-hole`, which version 2 takes only from the host.
  const { stored, state, result } = JSON.parse(released('party-round.json'));
  const saves = savesOn(new Map([['birdie.golf-rounds', JSON.stringify(stored)]]));
  const resume = () => restore(rapier, builtInCourse('meadow'), saves.read(SAVED_ROUNDS).value[0]);
  const local = resume();
  expect(JSON.parse(JSON.stringify(local.round.state))).toEqual(state);
  expect(local.match.replay()).toMatchObject({ rules: 1, result });
  expect([local.holeNumber, local.restarted, local.setsRecords]).toEqual([2, true, false]);

  const { game, autosave } = savedGame([], { local, saves });
  game.putt(1);
  expect(local.round.state.hole.balls.map(({ strokes }) => strokes)).toEqual([1, 1, 1]);
  autosave.save();
  const replay = resume().match.replay();
  expect([replay.rules, replay.result.hash]).toEqual([1, local.round.hash()]);
  expect(await verifyReplay(writeReplay(replay))).toEqual({ ok: true, score: local.round.score });
});

test('the round in the first release’s save file resumes', () => {
  const saves = savesOn(new Map(Object.entries(JSON.parse(released('local-storage.json')))));
  const [saved] = saves.read(SAVED_ROUNDS).value;
  const { match, round } = restore(rapier, builtInCourse('meadow'), saved);
  expect([match.rules, round.ball.strokes, round.hash()]).toEqual([1, 1, 'bcb2628a88f22285']);
});

test('an imported save that asks for too much work is refused', () => {
  const { game, saves } = savedGame(TWO_HOLES);
  game.strike(0.6);
  const [saved] = saves.read(SAVED_ROUNDS).value;
  const commands = Array.from({ length: 20_000 }, (_, tick) => [
    tick,
    { type: 'strike', speed: 7000, heading: 0 },
  ]);
  expect(() => restore(rapier, courseOf(TWO_HOLES), { ...saved, commands, ticks: 20_000 })).toThrow(
    'the limit',
  );
});

test('a save keeps its version of the rules, and one of an unknown version is refused', () => {
  const { game, saves, reload } = savedGame(TWO_HOLES);
  game.putt(0.6);
  const [saved] = saves.read(SAVED_ROUNDS).value;
  const under = (rules) => restore(rapier, courseOf(TWO_HOLES), { ...saved, rules })?.match.rules;
  expect([reload().match.rules, under(1), under(99)]).toEqual([latestRules(GOLF), 1, undefined]);
});

test('the match plays the same without its presentation, and the flow follows a match that is stepped for it', () => {
  const game = new GolfHarness(TWO_HOLES, { replays: true, fps: 20 });
  game.putt(ONE_METRE).until(({ striker }) => striker.stage === 'aim');
  expect([game.scenes.includes('rerun'), verify(game).ok]).toEqual([true, true]);
  game.local.send(strikeCommand(TWO_METRES, 0));
  game.local.match.advance(10);
  expect([game.round.state.cards, game.frame().flow.scene.type]).toEqual([[[1, 1]], 'cheer']);
});

test('a hint among movers waits for its moment, and leaves the round as it was', () => {
  const game = new GolfHarness([holeOf('floor', 'spinner', 'floor', 'cup')], { fps: 20 });
  const hash = game.round.hash();
  const shown = game.flow.show(new StrokeLog(copyState(game.round.state), strikeCommand(1, 0)), 'hint', 240);
  expect([game.run(2.5).flow.ball.strokes, game.run(0.2).flow.ball.strokes]).toEqual([0, 1]);
  game.until(() => shown.ended);
  expect([shown.path.length > 2, game.round.hash()]).toEqual([true, hash]);
  expect(game.until(({ striker }) => striker.stage === 'aim')).toBeLessThan(0.7);
});

test('scores have their names, marks and stars', () => {
  const onParFour = [1, 2, 3, 4, 5, 6, 9].map((strokes) =>
    [scoreName, scoreKind, starsFor].map((of) => of(strokes, 4)).join(),
  );
  expect(onParFour).toEqual([
    'Hole in one,ace,3',
    'Eagle,eagle,3',
    'Birdie,birdie,3',
    'Par,par,2',
    'Bogey,bogey,1',
    'Double bogey,worse,1',
    '5 over par,worse,1',
  ]);
});

function routeOf(address) {
  const [path, query] = address.split('?');
  return { parts: path.split('/').slice(2), query: new URLSearchParams(query) };
}

const EIGHTEEN = courseOf(Array.from({ length: 18 }, (_, hole) => ({ ...straight(1), name: `${hole + 1}` })));

test('an address holds its plan, and the nines hold their holes', () => {
  const plan = planOf({ mode: 'back', first: 9, players: 3 });
  expect({ ...planIn(routeOf(roundAddress(plan)), EIGHTEEN, PARTY.initial), courseId: 'test' }).toEqual(plan);
  const names = (changes) =>
    setupOf(EIGHTEEN, planOf(changes))
      .holes.map(({ name }) => name)
      .join();
  expect([names({ mode: 'front' }), names(plan)]).toEqual([
    '1,2,3,4,5,6,7,8,9',
    '10,11,12,13,14,15,16,17,18',
  ]);
});

test.each([
  ['19', 'no hole "19"'],
  ['0', 'no hole "0"'],
  ['1.5', 'no hole'],
  ['x', 'no hole'],
  ['1/2', 'no hole'],
  ['3?mode=back', '10 to 18'],
  ['1?mode=polo', 'no mode "polo"'],
  ['1?players=9', '1 to 8 players'],
  ['1?date=2027-02-30', 'not a date'],
  ['1?date=x', 'not a date'],
])('the address …/%s is refused', (tail, words) => {
  const route = routeOf(`#/golf/test/${tail}`);
  const read = () => dateIn(route) && planIn(route, EIGHTEEN, PARTY.initial);
  expect(read).toThrow(RouteError);
  expect(read).toThrow(words);
});
