import { expect, test } from 'vitest';
import { GOLF_CONTROLS } from '#golf/play/controls/tunables.ts';
import { GOLF_CAMERA } from '#golf/view/camera/tunables.ts';
import { createTuning } from '#sim/core/tuning.ts';
import { GolfHarness, straight } from './harness.ts';

/** Uses every control once, and notes the aim, the power, the tick and the camera on the way. */
function tour(options) {
  const game = new GolfHarness([straight(11)], { fps: 4, aspect: 0.5, ...options });
  const seen = [];
  const watch = (frames) => {
    for (let frame = 0; frame < frames; frame++) {
      const { striker, round, camera } = game.frame();
      seen.push([striker.heading, striker.power, round.tick, ...camera.matrixWorld.elements, camera.fov]);
    }
  };
  game.hold('ArrowLeft', 0.4).hold('KeyA', 0.2).hold('ShiftLeft', 0.1);
  watch(2);
  game.hold('Mouse2', 0.1).mouse(20);
  game.style = 'swing';
  watch(4);
  game.style = 'pull';
  const finger = game.touch();
  finger.move(-10, 0);
  watch(1);
  finger.move(0, 60);
  finger.move(5, 0);
  watch(1);
  game.pause().flow.resetAim();
  game.hold('Space', 0.01).hold('Space', 0.01, 1.4).hold('KeyF', 0.1, 4.6);
  watch(6);
  game.fps = 40;
  watch(10);
  game.fps = 4;
  watch(12);
  game.overhead = true;
  watch(1);
  game.flow.dispose();
  return seen;
}

const USUAL = tour();

test('the tour repeats exactly', () => {
  expect(tour()).toEqual(USUAL);
});

for (const [option, { id, table }] of Object.entries({ controls: GOLF_CONTROLS, camera: GOLF_CAMERA })) {
  test.each(Object.keys(table))(`${id}: %s changes the play`, (key) => {
    expect(tour({ [option]: createTuning(table, { [key]: table[key].value * 0.7 }) })).not.toEqual(USUAL);
  });
}
