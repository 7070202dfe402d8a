import { expect, onTestFinished, test, vi } from 'vitest';
import { COURSES } from '#content/courses.ts';
import { GuideLine } from '#golf/play/guide-line.ts';
import { lockOn } from '#golf/play/progress/achievements.ts';
import { Keeper } from '#golf/play/progress/keeper.ts';
import { PARTY } from '#golf/play/progress/party.ts';
import { golfBest, RECORDS } from '#golf/play/records.ts';
import { addressOf, dateIn, planIn } from '#golf/play/round/address.ts';
import { setupOf } from '#golf/play/round/plan.ts';
import { restoreRound, SAVED_ROUNDS, saveRound } from '#golf/play/round/saved-rounds.ts';
import { scoreKind, scoreName, starsFor } from '#golf/play/scores.ts';
import { RouteError } from '#platform/screen.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { readReplay, writeReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import {
  CONTROLS,
  courseOf,
  holeOf,
  ONE_METRE,
  planOf,
  rapier,
  savesOn,
  straight,
  Table,
  TWO_METRES,
} from './table.ts';

const TWO_HOLES = [straight(1), straight(2)];

/** A table whose round is kept as the screen keeps it. */
function keptTable(holes, options = {}) {
  const table = new Table(holes, { fps: 20, ...options });
  const stored = new Map();
  const saves = savesOn(stored);
  const awards = [];
  const keeper = new Keeper(
    { saves, showAddress: (address) => Object.assign(table, { address }) },
    table.session,
    undefined,
    ({ id }) => awards.push(id),
  );
  table.onEvents = (events) => keeper.hear(events);
  const reload = () => restoreRound(rapier, courseOf(holes), savesOn(stored).read(SAVED_ROUNDS).value[0]);
  return { table, saves, keeper, awards, reload, records: () => saves.read(RECORDS).value };
}

function goOn(table) {
  table.until(({ play, striker }) => {
    play.skip();
    if (play.scene.type === 'card') play.nextHole();
    return striker.stage === 'aim' || play.scene.type === 'results';
  });
  return table;
}

function playOut(table) {
  return goOn(goOn(table.putt(ONE_METRE)).putt(TWO_METRES));
}

function verify({ session }) {
  return verifyAgainst([GOLF], rapier, readReplay(writeReplay(session.replay())));
}

test('a round goes from hole to hole to a total, sets records, and its replay verifies', () => {
  const { table, keeper, saves, awards, records } = keptTable(TWO_HOLES);
  expect(golfBest(saves)).toBeUndefined();
  playOut(table);
  keeper.keep();
  keeper.keep();
  expect(table.scenes.slice(2)).toEqual(['cheer', 'changing', 'flyover', 'play', 'cheer', 'results']);
  expect([records().rounds, keeper.newBest]).toEqual([{ 'test/round': { strokes: 2, par: 4 } }, true]);
  expect([awards, golfBest(saves)]).toEqual([['birdie', 'ace'], 'Best −2 · 6 stars']);
  expect([lockOn('star', records()), lockOn('gold', records()).id]).toEqual([undefined, 'stars']);
  expect(verify(table)).toEqual({ ok: true, score: 2 });
});

test.each([
  [
    'physics that were changed, even if changed back',
    {},
    ({ session, round }) => {
      session.retune({ ...round.tuning, gravity: 5 });
      session.step();
      session.retune({ ...round.tuning, gravity: 9.81 });
    },
  ],
  ['practice', { mode: 'practice' }, () => {}],
  ['a course that is not built in', { courseId: undefined }, () => {}],
])('no record is set by %s', (_, plan, meddle) => {
  const { table, keeper, records } = keptTable(TWO_HOLES, plan);
  meddle(table);
  playOut(table);
  keeper.keep();
  expect([records(), verify(table)]).toEqual([RECORDS.initial, { ok: true, score: 2 }]);
});

test('a round begun part-way, or with a later hole restarted, is no best round', () => {
  const late = keptTable(TWO_HOLES, { first: 1 });
  goOn(late.table.putt(TWO_METRES));
  const restarted = keptTable(TWO_HOLES);
  goOn(restarted.table.putt(ONE_METRE)).putt(0.5).play.rewind('restart-hole');
  goOn(restarted.table.putt(TWO_METRES));
  for (const { keeper, records, table } of [late, restarted]) {
    keeper.keep();
    expect([table.phase, records().rounds]).toEqual(['finished', {}]);
  }
  expect([late, restarted].map(({ records }) => Object.keys(records().holes))).toEqual([
    ['test/2'],
    ['test/1'],
  ]);
});

test('a reload at any point of a two-player round goes on to the same card and a whole replay', () => {
  const { table, keeper, reload } = keptTable(TWO_HOLES, { players: 2 });
  const reloaded = () => {
    keeper.save();
    return new Table([], { fps: 20, session: reload() });
  };
  table.strike(0.6);
  const rolling = reloaded();
  table.until(() => table.phase === 'aim');
  table.hold('Space', 0.01).run(0.3);
  const charging = reloaded();
  table.hold('Backspace', 0.01).run(0.1).putt(ONE_METRE);
  goOn(table).putt(ONE_METRE);
  const between = reloaded();
  expect([rolling.phase, charging.frame().phase, between.play.scene.type]).toEqual([
    'rolling',
    'aim',
    'card',
  ]);
  expect(table.address).toMatch(/^#\/golf\/test\/1\?mode=round&players=2&round=\w+$/);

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
  const { table, saves, reload } = keptTable(TWO_HOLES);
  expect(table.run(1).address).toBeUndefined();
  table.strike(0.6);
  expect(reload().round.ball).toMatchObject({ strokes: 1, status: 'moving' });
  table.until(() => table.phase === 'aim');
  expect(
    restoreRound(rapier, courseOf([{ ...straight(1), stimp: 9 }]), saves.read(SAVED_ROUNDS).value[0]),
  ).toBeUndefined();
});

test('looks at single holes do not push out a round in progress', () => {
  const saves = savesOn();
  saveRound(saves, 'evening', goOn(new Table(TWO_HOLES, { fps: 10 }).putt(ONE_METRE)).session);
  for (let look = 0; look < 6; look++) saveRound(saves, `look${look}`, new Table(TWO_HOLES).session);
  expect(saves.read(SAVED_ROUNDS).value.map(({ id }) => id)).toEqual(['look5', 'look4', 'look3', 'evening']);
});

test('practice undoes stroke by stroke, even out of the cup', () => {
  const table = new Table(TWO_HOLES, { mode: 'practice', fps: 20 }).putt(0.6);
  const lie = { ...table.round.ball.position };
  table.putt(ONE_METRE).run(3);
  expect(table.play.scene.type).toBe('card');
  table.play.rewind('undo');
  expect([table.round.ball.position, table.round.ball.strokes, table.striker.stage]).toEqual([lie, 1, 'aim']);
});

test('a great shot is replayed exactly while the round stands still, and a plain one is not', () => {
  const table = new Table(TWO_HOLES, { replays: true, fps: 20 }).putt(ONE_METRE);
  table.until(({ play }) => play.scene.type === 'rerun');
  const hash = table.round.hash();
  table.until(({ play }) => play.ball.status === 'holed');
  expect([table.play.rehearsal.stroke.path, table.round.hash()]).toEqual([table.session.stroke.path, hash]);
  table.until(({ striker }) => striker.stage === 'aim');
  table
    .putt(1.2)
    .putt(ONE_METRE)
    .until(({ play }) => play.scene.type === 'results');
  expect(table.scenes.filter((scene) => scene === 'rerun')).toHaveLength(1);
});

test('an instant replay meets the movers as the stroke did', () => {
  const table = new Table([holeOf('floor', 'spinner', 'floor', 'floor', 'cup')], { fps: 20 })
    .mouse(30)
    .putt(2);
  table.play.rerun('replay');
  table.until(({ striker }) => striker.stage === 'aim');
  expect(table.session.stroke.events.some(({ type, tile }) => type === 'hit' && tile === 2)).toBe(true);
  expect(table.play.rehearsal.stroke.path).toEqual(table.session.stroke.path);
});

test('the aim starts along the lane, and not at a cup behind a wall', () => {
  const { heading } = new Table([
    holeOf('floor', 'floor', 'right', 'floor', 'right', 'floor', 'floor', 'cup'),
  ]).striker;
  expect(Math.abs(((heading + 180) % 360) - 180)).toBeLessThan(15);
});

test('repeating the last stroke uses the new physics, and leaves the ball and the aim as they were', () => {
  const table = new Table([straight(8)], { fps: 20 }).putt(1.5).mouse(40);
  const { position } = structuredClone(table.round.ball);
  table.session.retune({ ...table.round.tuning, greenSpeed: 2 });
  table.play.rerun('repeat');
  table.until(({ striker }) => striker.stage === 'aim');
  expect(table.play.rehearsal.stroke.path.at(-1).z / position.z).toBeCloseTo(2, 0);
  expect([table.round.ball.position, table.round.ball.strokes, table.striker.heading]).toEqual([
    position,
    1,
    6,
  ]);
});

test('the guide line ends at the first bounce', () => {
  const end = new Table([straight(8)]).play.rehearsal.guide(3, 45).at(-1);
  expect([end.x, end.z]).toEqual([expect.closeTo(0.43, 1), expect.closeTo(-0.43, 1)]);
});

test('the guide line points with the arrow, even while a slow machine rests it', () => {
  const { play, striker } = new Table([straight(8)]);
  const guide = new GuideLine(CONTROLS);
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  onTestFinished(() => clock.mockRestore());
  const { length } = guide.follow(play);
  striker.turn(45);
  const path = guide.follow(play);
  expect(path).toHaveLength(length);
  expect(path[5].x).toBeGreaterThan(0);
  expect(path[5].x).toBeCloseTo(-path[5].z);
});

test('the coin dash pays for coins and cups, adds time, and ends with the clock', () => {
  const hole = holeOf('floor', 'floor', 'floor', 'floor', 'floor', 'cup');
  const { table, keeper, records, reload } = keptTable([hole, hole], { mode: 'dash', fps: 4 });
  table.putt(3.35);
  const { dash } = table.session;
  expect([table.phase, dash.coins, dash.secondsLeft + table.round.tick / 120]).toEqual([
    'holed',
    7,
    expect.closeTo(78, 0),
  ]);
  table.run(70).until(({ play }) => play.scene.type === 'results');
  keeper.keep();
  expect([records().coins, reload().dash.coins, reload().over]).toEqual([{ test: 7 }, 7, true]);
});

test('every built-in course makes a valid dash with coins to collect, and a round without any', () => {
  for (const { course } of COURSES) {
    const { holes } = GOLF.readSetup(setupOf(course, planOf({ mode: 'dash' })));
    expect(holes.flatMap(({ coins }) => coins).length).toBeGreaterThan(holes.length);
    expect(setupOf(course, planOf()).holes.some((hole) => 'coins' in hole)).toBe(false);
  }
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
  expect({ ...planIn(routeOf(addressOf(plan)), EIGHTEEN, PARTY.initial), courseId: 'test' }).toEqual(plan);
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
