import { expect, test } from 'vitest';
import { GOLF_BINDINGS } from '#golf/play/bindings.ts';
import { speedOf } from '#golf/play/controls/curves.ts';
import { StrokeLog } from '#golf/play/round/stroke-log.ts';
import { Actions } from '#platform/input/actions.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { copyState } from '#sim/golf/rules/state.ts';
import { CONTROLS, GolfHarness, holeOf, straight } from './harness.ts';

const HOLES = [straight(6)];

test('the same key presses give the same commands and hash at 20, 60, 144 and 240 frames a second', () => {
  const holes = [holeOf('floor', 'windmill', 'floor', 'floor', 'floor', 'cup')];
  const results = [20, 60, 144, 240].map((fps) => {
    const game = new GolfHarness(holes, { fps });
    game.hold('ArrowLeft', 0.4321, 0.1013).hold('Space', 0.0717, 0.9041).hold('Space', 0.6113, 2.6137);
    game
      .hold('KeyF', 0.3121, 4.1031)
      .hold('ArrowRight', 0.2213, 11.003)
      .hold('Space', 0.01, 11.503)
      .hold('Space', 0.01, 12.211);
    game.run(16).frame(0.001);
    return {
      commands: game.local.match.replay().commands,
      tick: game.round.tick,
      hash: game.round.hash(),
    };
  });
  expect(results[0].commands.map(({ type }) => type)).toEqual([
    'begin-power',
    'strike',
    'begin-power',
    'strike',
  ]);
  for (const result of results) expect(result).toEqual(results[0]);
});

test.each(['meter', 'swing', 'pull'])(
  'Space, and Space again, shoots in the %s style, even within one frame',
  (style) => {
    const game = new GolfHarness(HOLES, { fps: 4, style });
    expect(game.hold('Space', 0.001, 0.1).frame().phase).toBe('power');
    expect(game.hold('Space', 0.001, 0.1).frame().phase).toBe('rolling');
    const hasty = new GolfHarness(HOLES, { fps: 4, style })
      .hold('Space', 0.001, 0.1)
      .hold('Space', 0.001, 0.102)
      .frame();
    expect([hasty.phase, hasty.round.ball.strokes]).toEqual(['rolling', 1]);
  },
);

test('the second press locks the power, and only its release strikes', () => {
  const game = new GolfHarness(HOLES).hold('Mouse0', 0.05).hold('Mouse0', 2, 1).run(2.5);
  expect([game.phase, game.striker.stage]).toEqual(['power', 'locked']);
  expect(game.run(1).strikes).toMatchObject([
    { speed: Math.round(speedOf(0.5, CONTROLS) * 1000), tick: 360 },
  ]);
});

test.each(['Backspace', 'Mouse2', 'PadB'])(
  '%s cancels the meter, and a locked one too, at no cost',
  (control) => {
    const game = new GolfHarness(HOLES).hold('Space', 0.05).hold(control, 0.05, 0.3).run(0.5);
    expect(game.phase).toBe('aim');
    game.hold('Space', 0.05).hold('Space', 0.5, 0.3).hold(control, 0.05, 0.5).run(1);
    expect([game.phase, game.strikes]).toEqual(['aim', []]);
  },
);

test('Backspace keeps the aim when it cancels the meter, and otherwise puts it back on the line', () => {
  const game = new GolfHarness(HOLES).mouse(100).hold('Space', 0.05).hold('Backspace', 0.05, 0.2).run(0.4);
  expect([game.striker.heading, game.hold('Backspace', 0.05).frame().striker.heading]).toEqual([15, 0]);
});

test('the aim holds still once the meter runs', () => {
  expect(
    new GolfHarness(HOLES).hold('Space', 0.05).frame().mouse(80).hold('ArrowLeft', 0.5).run(1).striker
      .heading,
  ).toBe(0);
});

test('looking around moves the camera, and never the aim or the ball', () => {
  const game = new GolfHarness(HOLES);
  const looks = [
    ...['KeyW', 'KeyA', 'KeyS', 'KeyD', 'KeyQ', 'KeyE'].map((key) => () => game.hold(key, 0.2).run(0.3)),
    () => game.hold('Mouse2', 0.2).mouse(90, 20).hold('Mouse0', 0.05).mouse(40).run(0.3),
    () => game.hold('Mouse2', 0.001).mouse(90),
    () => {
      game.input.pointers.mouse.wheel = 200;
      game.frame();
    },
  ];
  for (const look of looks) {
    const before = game.camera.position.clone();
    look();
    expect(game.camera.position.distanceTo(before)).toBeGreaterThan(0.1);
  }
  expect([game.striker.heading, game.local.match.replay().commands]).toEqual([0, []]);
});

test('a pause lets go of a held arrow and a locked meter without a stroke', () => {
  const game = new GolfHarness(HOLES).hold('ArrowRight', 9).run(0.5).pause();
  const { heading } = game.striker;
  expect(game.run(1).striker.heading).toBe(heading);
  game.hold('Space', 0.05).hold('Space', 1, 0.3).run(0.5).pause().run(1);
  expect([game.phase, game.strikes]).toEqual(['aim', []]);
});

test('a pause in the middle of a pull, by finger or by mouse, is no stroke', () => {
  const game = new GolfHarness(HOLES, { style: 'pull' });
  game.touch().move(0, 90);
  expect([game.phase, game.pause().frame().phase]).toEqual(['power', 'aim']);
  expect([game.hold('Mouse0', 1).frame().mouse(0, 90).phase, game.pause().run(2).phase]).toEqual([
    'power',
    'aim',
  ]);
  expect(game.strikes).toEqual([]);
});

test('keys go by place, and prompts by what the keyboard prints', () => {
  const { input } = new GolfHarness(HOLES);
  input.layout.value.set('KeyW', 'z');
  expect(new Actions(input, GOLF_BINDINGS).label('lookUp')).toBe('Z');
});

test('the key that skips a fly-over does nothing else', () => {
  for (const key of ['Space', 'KeyZ', 'Mouse0']) {
    const game = new GolfHarness(HOLES, { flyOver: true }).hold(key, 0.05, 0.2).run(0.4);
    expect([game.flow.scene.type, game.phase]).toEqual(['play', 'aim']);
  }
});

test('a pull aims like a catapult and strikes on release', () => {
  const game = new GolfHarness(HOLES, { style: 'pull' });
  const finger = game.touch();
  finger.move(0, 80);
  finger.move(-40, 0);
  finger.lift();
  expect(game.strikes).toMatchObject([{ heading: 600, speed: Math.round(speedOf(0.5, CONTROLS) * 1000) }]);
  const byMouse = new GolfHarness(HOLES, { style: 'pull' })
    .mouse(50)
    .hold('Mouse0', 0.2)
    .frame()
    .mouse(-40, 80)
    .run(0.3);
  expect(byMouse.strikes).toMatchObject([{ heading: 600 }]);
});

test.each([
  ['ArrowUp', 'ArrowDown', 'ArrowRight', 'Space'],
  ['PadUp', 'PadDown', 'PadRight', 'PadA'],
])('%s sets a pull that waits, so a putt needs no timing', (more, less, right, putt) => {
  const game = new GolfHarness(HOLES, { style: 'pull', fps: 10 }).hold(more, 1, 0.01).run(2);
  expect(game.striker.power).toBeCloseTo(0.275, 6);
  game.hold(less, 0.1, 0.01).hold(right, 0.1, 0.01).hold(putt, 0.05, 3).run(3.2);
  expect(game.strikes).toMatchObject([{ heading: 30, speed: Math.round(speedOf(0.265, CONTROLS) * 1000) }]);
});

test('each axis of the camera can be inverted', () => {
  const looks = [
    [false, false],
    [true, false],
    [false, true],
  ].map(([invertX, invertY]) => {
    const { gimbal } = new GolfHarness(HOLES).eye;
    gimbal.inverts = { invertX, invertY };
    gimbal.drag(100, 50);
    return [gimbal.yaw, gimbal.pitch];
  });
  expect(looks).toEqual([
    [30, 45],
    [-30, 45],
    [30, 15],
  ]);
});

test('a tap, a drifting swipe, a pull slid back and a second finger are not strokes', () => {
  const game = new GolfHarness(HOLES, { style: 'pull' });
  const gestures = [
    [[2, 3]],
    [
      [120, 10],
      [60, 25],
    ],
    [
      [0, 100],
      [0, -95],
    ],
  ];
  for (const moves of gestures) {
    const finger = game.touch();
    for (const move of moves) finger.move(...move);
    finger.lift();
  }
  const first = game.touch();
  first.move(0, 80);
  const { heading } = game.striker;
  const second = game.touch(300, 380);
  second.move(100, 0);
  second.lift();
  first.move(30, 60);
  first.lift();
  expect([game.strikes, game.phase, game.striker.heading]).toEqual([[], 'aim', heading]);
  expect(game.eye.gimbal.distance).toBeCloseTo(0.8, 5);
});

test.each([2, 60])(
  'a hint’s aim survives the mouse’s way back from the button, at %i frames a second',
  (fps) => {
    const game = new GolfHarness(HOLES, { fps });
    game.striker.suggest(12);
    game.run(3).mouse(-200).mouse(-200).mouse(-100);
    expect(game.striker.heading).toBe(12);
    expect(game.run(2).mouse(-220).striker.heading).toBe(12);
    game.hold('Mouse0', 0.05).run(1).hold('Mouse2', 0.05).run(1);
    expect(game.mouse(20).striker.heading).toBeCloseTo(15);
  },
);

test('a hint’s aim survives the mouse’s way back after the hint has been played through', () => {
  const game = new GolfHarness(HOLES, { fps: 20 });
  game.striker.suggest(12);
  game.flow.show(new StrokeLog(copyState(game.round.state), strikeCommand(1, 12)), 'hint');
  game.mouse(-3).until(({ striker }) => striker.stage === 'aim');
  expect(game.mouse(-200).mouse(-50).striker.heading).toBe(12);
});
