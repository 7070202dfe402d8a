// The busiest moment that a hole can have, seen from every kind of place that the game's camera goes.
import { PLAYER_LOOKS } from '#golf/view/balls/looks.ts';
import { GolfCamera } from '#golf/view/camera/golf-camera.ts';
import { GOLF_CAMERA } from '#golf/view/camera/tunables.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';

/** Eight balls, the aim, every line, a trail and an ace's confetti. It yields once the scene is posed for each frame. */
export function* tourOf({ stage, tunables }, view, hole, flightFrames = 4) {
  const camera = new GolfCamera(stage.camera, tunables.of(GOLF_CAMERA).values);
  const state = startOfHole(hole, PLAYER_LOOKS.length);
  const cup = hole.cups[0].position;
  for (const ball of state.balls) Object.assign(ball, { status: 'moving', velocity: { x: 0, y: 0, z: -4 } });
  view.setAim(0, 1);
  for (const line of ['guide', 'previous', 'hint']) view.setLine(line, [hole.tee, cup]);
  view.ticked(state, [{ type: 'holed', cup: 0, strokes: 1, player: 0, position: cup }]);
  const shots = [
    ...Array.from({ length: flightFrames }, (_, i) => [{ type: 'flyover', share: i / flightFrames }, 0]),
    ...[0, 90, 180, 270].map((heading) => [{ type: 'follow' }, heading]),
    [{ type: 'overhead' }, 0],
    [{ type: 'admire', at: cup, distance: 2 }, 0],
  ];
  for (const [shot, heading] of shots) {
    camera.enter(hole, view.venue);
    // In the second frame of a shot the still shadows are drawn again, to be kept.
    for (let frame = 0; frame < 2; frame++) {
      view.pose(state, 0, 1, 0.01);
      camera.update(0.01, shot, view.ballPosition(0), heading);
      view.followCamera(0.01);
      yield;
    }
  }
}
