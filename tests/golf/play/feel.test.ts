import { expect, test } from 'vitest';
import { meterAt, speedOf, swingAt, turnAfter } from '#golf/play/controls/curves.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { yard } from '#sim/golf/course/lay.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { METER_MILLISECONDS, speedAt } from '#sim/golf/solver/meter.ts';
import { CONTROLS, GolfHarness, holeOf, ONE_METRE, rapier, straight } from './harness.ts';

const LONG = holeOf(...Array(33).fill('floor'), 'cup');

/** A cup with room around it, so that no rail helps a miss. */
function openGreen(metres) {
  const [tee, cup] = [
    { at: [0, 0, 0], tile: 'tee' },
    { at: [0, 0, -metres], tile: 'cup' },
  ];
  return { name: 'Green', par: 2, tiles: yard([-1, 0, 0], [1, 0, -metres - 5], tee, cup) };
}

function strokesOn(hole) {
  const sim = new HoleSim(rapier, compileHole(hole));
  return (speed, heading = 0) => playStroke(sim, startOfHole(sim.hole), { speed, heading });
}

/** The width of the unbroken run around `inside` for which `holds`, to within `step`. */
function windowAround(inside, step, holds) {
  expect(holds(inside)).toBe(true);
  let [low, high] = [inside, inside];
  while (holds(low - step)) low -= step;
  while (holds(high + step)) high += step;
  return high - low;
}

test('the quarters of the meter roll 0.8, 3.3, 10.4 and 29 m', () => {
  const stroke = strokesOn(LONG);
  [0.8, 3.3, 10.4, 29].forEach((metres, quarter) => {
    const rolled = -stroke(speedOf((quarter + 1) / 4, CONTROLS)).ball.position.z;
    expect(Math.abs(rolled / metres - 1)).toBeLessThan(0.03);
  });
});

test('the solver judges strokes on the same meter', () => {
  for (const power of [0, 0.3, 0.6, 1]) expect(speedOf(power, CONTROLS)).toBeCloseTo(speedAt(power), 2);
  expect(CONTROLS.meterSeconds * 1000).toBe(METER_MILLISECONDS);
});

test('the meter takes 2 s up and 2 s down, again and again', () => {
  expect([0, 1, 2, 3, 4, 4.5].map((seconds) => meterAt(seconds, CONTROLS))).toEqual([
    0, 0.5, 1, 0.5, 0, 0.25,
  ]);
});

test('a straight 1 m putt leaves over 300 ms of meter', () => {
  const stroke = strokesOn(openGreen(1));
  const drops = (seconds) => stroke(speedOf(meterAt(seconds, CONTROLS), CONTROLS)).outcome === 'holed';
  expect(windowAround(0.7, 0.01, drops)).toBeGreaterThan(0.3);
});

test('the same putt leaves over 24 px of pull, and 160 px is full power', () => {
  const stroke = strokesOn(openGreen(1));
  const game = new GolfHarness([straight(1)], { style: 'pull' });
  const finger = game.touch();
  let pulled = 0;
  const powerAt = (pixels) => {
    finger.move(0, pixels - pulled);
    pulled = pixels;
    return game.striker.power;
  };
  expect(
    windowAround(65, 0.5, (pixels) => stroke(speedOf(powerAt(pixels), CONTROLS)).outcome === 'holed'),
  ).toBeGreaterThan(24);
  expect([powerAt(159) < 1, powerAt(160), powerAt(300)]).toEqual([true, 1, 1]);
});

test('a 30 cm putt is easy: over 400 ms of meter', () => {
  const sim = new HoleSim(rapier, compileHole(openGreen(1)));
  const from = playStroke(sim, startOfHole(sim.hole), { speed: 1.09, heading: 0 }).state;
  expect(from.balls[0].position.z).toBeCloseTo(-0.7, 1);
  const drops = (seconds) =>
    playStroke(sim, from, { speed: speedOf(seconds / 2, CONTROLS), heading: 0 }).outcome === 'holed';
  expect(windowAround(0.5, 0.02, drops)).toBeGreaterThan(0.4);
});

test.each([4, 20, 240])('a 100 ms tap turns the aim 0.3° at %i frames a second', (fps) => {
  expect(
    new GolfHarness([straight(3)], { fps }).hold('ArrowRight', 0.1, 0.013).run(0.5).striker.heading,
  ).toBeCloseTo(0.3, 6);
});

test('a held key reaches 90°/s at 0.8 s, and Shift makes any aim five times finer', () => {
  expect(turnAfter(1.8, CONTROLS) - turnAfter(0.8, CONTROLS)).toBeCloseTo(90, 6);
  const game = new GolfHarness([straight(3)]).mouse(100);
  expect(game.striker.heading).toBeCloseTo(15, 6);
  expect(game.hold('ShiftLeft', 1).frame().mouse(100).striker.heading).toBeCloseTo(18, 6);
});

test('the swinging arrow covers ±90° at 60°/s, and leaves a 4 m putt over 140 ms', () => {
  const times = Array.from({ length: 8000 }, (_, ms) => ms / 1000);
  const angles = times.map((seconds) => swingAt(seconds, CONTROLS));
  expect([Math.min(...angles), Math.max(...angles)].map(Math.round)).toEqual([-90, 90]);
  expect((angles[101] - angles[100]) * 1000).toBeCloseTo(60, 4);
  const stroke = strokesOn(openGreen(4));
  const onLine = times[angles.findIndex((angle) => angle >= 0)];
  expect(
    windowAround(onLine, 0.003, (seconds) => stroke(2.615, swingAt(seconds, CONTROLS)).outcome === 'holed'),
  ).toBeGreaterThan(0.14);
});

test('a flat stroke at full power is over within 6 s, and sooner on fast-forward', () => {
  const rollSeconds = (game) => game.strike(7).until(() => game.phase === 'aim');
  const game = new GolfHarness([LONG]);
  expect(rollSeconds(game)).toBeLessThan(6);
  expect(game.round.state.hole.tick / 120 - 2).toBeGreaterThan(8);
  expect(rollSeconds(new GolfHarness([LONG]).hold('KeyF', 30))).toBeLessThan(2);
});

test('a long roll is back to real time within 1 m of the cup', () => {
  const game = new GolfHarness([straight(12)]).strike(4.6);
  const rates = [];
  game.until(
    ({ round, flow }) => rates.push([round.ball.position.z, flow.speed]) && game.phase !== 'rolling',
  );
  expect(Math.max(...rates.map(([, rate]) => rate))).toBe(3);
  expect(new Set(rates.filter(([z]) => z < -11).map(([, rate]) => rate))).toEqual(new Set([1]));
});

test('from the ball’s stop to aiming takes under 0.5 s', () => {
  const game = new GolfHarness([straight(4)]).strike(1);
  game.until(({ round: { ball } }) => Math.hypot(ball.velocity.x, ball.velocity.z) < 0.005);
  expect(game.until(() => game.striker.stage === 'aim')).toBeLessThan(0.5);
});

test('from the cup to the next tee takes under 3 s, and a press cuts that short', () => {
  const holeOut = () => {
    const game = new GolfHarness([straight(1), straight(2)]).strike(ONE_METRE);
    game.until(({ events }) => events.some(({ type }) => type === 'holed'));
    return game;
  };
  const onSecond = ({ local }) => local.holeNumber === 2;
  expect(holeOut().until(onSecond)).toBeLessThan(3);
  expect(holeOut().hold('Space', 0.05, 0.3).until(onSecond)).toBeLessThan(0.4);
});

test('a hole ends at par + 5, and a restart has no second fly-over', () => {
  const game = new GolfHarness([straight(9)], { fps: 10, flyOver: true });
  expect(game.until(({ flow }) => flow.scene.type === 'play')).toBeLessThan(2.5);
  game.putt(0.4).flow.rewind('restart-hole');
  expect([game.round.ball.strokes, game.striker.stage]).toEqual([0, 'aim']);
  for (let stroke = 0; stroke < 7; stroke++) game.putt(0.4);
  expect(game.round.state.cards).toEqual([[7]]);
  expect(game.scenes.filter((scene) => scene === 'flyover')).toHaveLength(1);
});
