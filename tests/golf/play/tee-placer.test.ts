import { expect, test } from 'vitest';
import { LocalRound } from '#golf/play/round/local-round.ts';
import { oblong } from '#sim/golf/course/outlines.ts';
import { courseOf, GolfHarness, planOf, savedGame, straight } from './harness.ts';

function laneWith(area = {}) {
  return {
    name: 'Lane',
    par: 2,
    tiles: [],
    greens: [oblong(-0.45, -4, 0.45, 0.45)],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'tee-area', position: [0, 0], width: 0.7, depth: 0.4, ...area },
      { tile: 'cup', position: [0, -3.5] },
    ],
  };
}

function tap(game, ...controls) {
  for (const control of controls) game.hold(control, 0.05).run(0.1);
  return game;
}

function placing(hole = laneWith(), options = {}) {
  const game = new GolfHarness([hole], options);
  game.flow.placer.toggle();
  return game;
}

function millimetres({ round: { ball } }) {
  return [ball.position.x, ball.position.z].map((metres) => Math.round(1000 * metres) + 0);
}

function moves(game) {
  return game.local.match.replay().commands.filter(({ type }) => type === 'place').length;
}

test.each(['meter', 'pull'])('the arrows step the ball, and neither aim nor set power (%s)', (style) => {
  const game = tap(placing(laneWith(), { style }), 'ArrowRight', 'PadRight', 'ArrowUp');
  expect([...millimetres(game), game.striker.line, game.striker.stage]).toEqual([100, -50, 0, 'aim']);
  game.hold('ArrowLeft', 2).run(2.1);
  expect(millimetres(game)).toEqual([-350, -50]);
  expect(moves(game)).toBe(12);
});

test('the stick and the mouse move it too', () => {
  const game = placing();
  game.input.strengths = new Map([['PadStickDown', 0.9]]);
  tap(game, 'PadStickDown').mouse(-40).run(0.1);
  expect([...millimetres(game), game.striker.line]).toEqual([-100, 50, 0]);
});

test('Putt ends the placing without a stroke, and the next stroke starts from there', () => {
  const game = tap(placing(), 'ArrowRight', 'Space');
  expect([game.flow.placer.active, game.striker.stage]).toEqual([false, 'aim']);
  game.putt(1.5);
  expect(millimetres(game)[0]).toBe(50);
  game.flow.placer.toggle();
  expect([game.flow.placer.active, game.flow.placer.reach]).toEqual([false, undefined]);
});

test('right is the player’s right, however the area is turned', () => {
  const game = placing(laneWith({ heading: 90 }));
  game.hold('ArrowRight', 2).run(2.1);
  expect(millimetres(game)).toEqual([200, 0]);
});

test('the ball can be placed before the physics have arrived', () => {
  const local = new LocalRound(undefined, courseOf([laneWith()]), planOf());
  expect(millimetres(tap(placing(laneWith(), { local }), 'ArrowLeft'))).toEqual([-50, 0]);
});

test('a ball that is placed before the first stroke is still there after a reload', () => {
  const { game, autosave, rounds, reload } = savedGame([laneWith()]);
  game.run(0.2);
  autosave.save();
  expect(rounds()).toEqual([]);
  game.flow.placer.moveTo([0.3, 0]);
  game.run(0.2);
  expect(game.address).toContain(rounds()[0].id);
  expect(millimetres(reload())).toEqual([300, 0]);
  game.flow.placer.moveTo([-0.2, 0.1]);
  game.run(0.2);
  autosave.save();
  expect(millimetres(new GolfHarness([laneWith()], { local: reload() }).run(0.2))).toEqual([-200, -100]);
});

test('a hole with no tee area keeps its arrows', () => {
  expect(tap(placing(straight(3)), 'ArrowRight').striker.line).toBeGreaterThan(0);
});

test('a room hears of a sweep once, and of only so many moves on a hole', () => {
  const game = placing();
  game.local.link = { inControl: true, progress: 'playing', elapse() {}, pace: (speed) => speed };
  for (const right of [0.1, 0.2, 0.3]) game.frame().flow.placer.moveTo([right, 0]);
  expect([...millimetres(game.run(0.3)), moves(game)]).toEqual([300, 0, 1]);
  for (let move = 0; move < 200; move++) {
    game.flow.placer.moveTo([move % 2 ? 0.1 : -0.1, 0]);
    game.flow.placer.finish();
    game.frame();
  }
  expect(moves(game)).toBe(150);
  expect(game.putt(1).strikes).toHaveLength(1);
});
