import { Box3, Ray, Vector3 } from 'three/webgpu';
import { expect, test } from 'vitest';
import { clearOf, pinAt } from '#golf/play/hud/pins.ts';
import { boundsOf } from '#sim/golf/course/bounds.ts';
import { placedCorners } from '#sim/golf/course/geometry/solids.ts';
import { tile, turn, yard } from '#sim/golf/course/lay.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { GolfHarness, holeOf, straight } from './harness.ts';

const SCREENS = [
  [1280, 720],
  [390, 844],
  [844, 390],
];

function project({ camera }, point) {
  return new Vector3().copy(point).project(camera);
}

function offCentre(game, point) {
  const { x, y } = project(game, point);
  return Math.max(Math.abs(x), Math.abs(y));
}

test('it stands 1.6 m behind the aim and 30° up, looks 18° down, and turns with the aim', () => {
  const game = new GolfHarness([straight(6)]).mouse(600).run(1);
  const boom = game.camera.position.clone().sub(game.round.ball.position);
  expect(boom.toArray()).toEqual(
    [-1.6 * Math.cos(Math.PI / 6), 0.8, 0].map((value) => expect.closeTo(value, 3)),
  );
  expect(Math.asin(game.camera.getWorldDirection(new Vector3()).y) * (180 / Math.PI)).toBeCloseTo(-18, 3);
});

test.each([
  [1280, 720, 50, 21],
  [390, 844, 70, 16],
])('at %i×%i the view is %i° and the ball %i px', (width, height, fov, pixels) => {
  const game = new GolfHarness([straight(6)], { aspect: width / height });
  const { position } = game.round.ball;
  expect(game.camera.fov).toBe(fov);
  expect(Math.round(project(game, { ...position, x: BALL_RADIUS }).x * width)).toBe(pixels);
});

test.each(SCREENS)(
  'at %i×%i the ball stays on screen through full-power rebounds, and the heading holds',
  (width, height) => {
    const pen = {
      name: 'Pen',
      par: 2,
      tiles: yard([-2, 0, 1], [2, 0, -2], tile('tee', [0, 0, 0]), tile('cup', [0, 0, -2])),
    };
    const game = new GolfHarness([pen], { aspect: width / height, fps: 30 }).mouse(500).strike(7);
    const { y: yaw } = game.camera.rotation;
    game.until(({ round: { ball }, eye }) => {
      if (game.phase !== 'rolling') return true;
      expect(offCentre(game, ball.position)).toBeLessThan(0.95);
      expect(eye.orbit.target.distanceTo(ball.position)).toBeLessThan(0.3001);
      expect(game.camera.rotation.y).toBeCloseTo(yaw, 6);
    });
    expect(game.events.filter(({ type }) => type === 'hit').length).toBeGreaterThan(3);
  },
);

test('pitch and zoom are clamped, and it never rolls', () => {
  const game = new GolfHarness([straight(6)], { fps: 10 });
  const limits = [
    ['KeyW', 'KeyQ'],
    ['KeyS', 'KeyE'],
  ].map((keys) => {
    for (const key of [...keys, 'KeyA']) game.hold(key, 4);
    game.run(4.2);
    expect(new Vector3().setFromMatrixColumn(game.camera.matrixWorld, 0).y).toBeCloseTo(0, 9);
    return [game.eye.gimbal.pitch, game.eye.gimbal.distance];
  });
  expect(limits).toEqual([
    [85, expect.closeTo(9)],
    [8, expect.closeTo(0.6)],
  ]);
});

test.each(['windmill', 'castle', 'arch', 'pendulum', 'tunnel', 'steep-ramp'])(
  'orbiting beside a %s, it never enters it, never jumps and keeps the ball in view',
  (kind) => {
    const game = new GolfHarness([holeOf(kind, 'floor', 'cup')], { fps: 30 });
    const { solids, movers, tiles } = game.round.hole;
    const boxes = [
      ...solids.map((solid) => boundsOf(placedCorners(solid))),
      ...[...movers, ...tiles].map(({ bounds }) => bounds),
    ].map(({ min, max }) => new Box3().set(min, max));
    let [nearest, longestStep, furthestOut] = [Infinity, 0, 0];
    for (const keys of [[], ['KeyS'], ['KeyE']]) {
      for (const key of keys) game.hold(key, 0.4);
      game.hold('KeyA', 3.7);
      for (let frame = 0; frame < 3.8 * 30; frame++) {
        const before = game.camera.position.clone();
        const { position } = game.frame().camera;
        nearest = Math.min(nearest, ...boxes.map((box) => box.distanceToPoint(position)));
        longestStep = Math.max(longestStep, position.distanceTo(before));
        furthestOut = Math.max(furthestOut, offCentre(game, game.round.ball.position));
      }
    }
    expect(nearest).toBeGreaterThan(0.09);
    expect(longestStep).toBeLessThan(0.3);
    expect(furthestOut).toBeLessThan(0.8);
  },
);

test.each(['windmill', 'castle', 'pendulum'])(
  'from every side of a %s, it finds a clear line to the ball',
  (kind) => {
    const game = new GolfHarness([holeOf(kind, 'floor', 'cup')], { fps: 20 });
    const ball = new Vector3().copy(game.round.ball.position);
    const boxes = game.round.hole.solids
      .map((solid) => boundsOf(placedCorners(solid)))
      .map(({ min, max }) => new Box3().set(min, max));
    const hidden = [];
    for (let yaw = 0; yaw < 360; yaw += 5) {
      game.eye.gimbal.yaw = yaw;
      const eye = game.run(2).camera.position;
      const sight = new Ray(ball, eye.clone().sub(ball).normalize());
      const hits = boxes.map((box) => sight.intersectBox(box, new Vector3())).filter(Boolean);
      if (hits.some((hit) => hit.distanceTo(ball) < eye.distanceTo(ball))) hidden.push(yaw);
    }
    expect(hidden).toEqual([]);
  },
);

test.each(SCREENS)(
  'at %i×%i the overhead view holds the whole hole, and the cup’s marker stays on screen',
  (width, height) => {
    const game = new GolfHarness([holeOf('floor', 'floor', 'floor', turn('right'), 'floor', 'ramp', 'cup')], {
      aspect: width / height,
      fps: 10,
    });
    const {
      cups,
      bounds: { min, max },
    } = game.round.hole;
    for (let turn = 0; turn < 8; turn++) {
      const { x, y } = pinAt(cups[0].position, game.mouse(300).run(0.3).camera, { x: width, y: height });
      expect(Math.min(x, y, width - x, height - y)).toBeGreaterThan(24);
    }
    game.overhead = true;
    game.run(1);
    for (const x of [min.x, max.x])
      for (const z of [min.z, max.z]) expect(offCentre(game, { x, y: max.y, z })).toBeLessThan(0.95);
  },
);

test('a fly-over takes longer over a longer hole', () => {
  const scenes = [4, 20].map(
    (length) => new GolfHarness([straight(length)], { flyOver: true }).run(2).flow.scene.type,
  );
  expect(scenes).toEqual(['play', 'flyover']);
});

test('a fly-over ends where play begins', () => {
  const game = new GolfHarness([straight(8)], { flyOver: true });
  const start = game.camera.position.clone();
  game.until(({ flow }) => flow.scene.type === 'play');
  const home = new GolfHarness([straight(8)]).camera.position;
  expect(start.distanceTo(home)).toBeGreaterThan(5);
  expect(game.camera.position.distanceTo(home)).toBeLessThan(0.02);
});

test.each([
  ['sideways', 844, { right: 290, bottom: 98 }, { left: 620, bottom: 60 }],
  ['upright', 390, { right: 250, bottom: 66 }, { left: 334, bottom: 220 }],
])('the cup’s marker keeps out from under the corners of a phone held %s', (_, width, card, tools) => {
  for (let x = 44; x <= width - 44; x += 7) {
    for (let y = 64; y < 280; y += 7) {
      const pin = clearOf({ x, y }, card, tools);
      const top = pin.y - 36;
      expect(pin.x - 44 > card.right || top > card.bottom).toBe(true);
      expect(pin.x + 44 < tools.left || top > tools.bottom).toBe(true);
    }
  }
  expect(clearOf({ x: width / 2, y: 150 }, card, tools)).toEqual({ x: width / 2, y: 150 });
});
