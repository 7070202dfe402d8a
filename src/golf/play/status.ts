import type { PerspectiveCamera } from 'three/webgpu';
import { totalStrokes } from '#sim/golf/rules/turns.ts';
import type { Play } from './play.ts';

/** Golf's fields of `window.birdie.status()`. */
export function statusOf(play: Play, camera: PerspectiveCamera): Record<string, unknown> {
  const { scene, striker, session, player } = play;
  const { state, hole } = session.round;
  const { strokes, position } = state.hole.balls[player]!;
  const phases: Partial<Record<typeof scene.type, string>> = { cheer: 'holed', results: 'finished' };
  const replaying = scene.type === 'rerun' && state.phase !== 'holed';
  return {
    ready: scene.type !== 'flyover' && scene.type !== 'changing',
    phase: replaying ? 'replay' : (phases[scene.type] ?? state.phase),
    scene: scene.type,
    course: session.plan.courseId,
    mode: session.plan.mode,
    hole: session.holeNumber,
    par: hole.par,
    player,
    strokes,
    total: totalStrokes(state, player),
    cards: state.cards,
    ball: [position.x, position.y, position.z],
    cups: hole.cups.map(({ position: { x, y, z } }) => [x, y, z]),
    heading: striker.heading,
    power: striker.power,
    camera: camera.position.toArray(),
    tick: state.tick,
    hash: session.round.hash(),
    tuned: session.tuned,
    ...(session.dash && { coins: session.dash.coins, secondsLeft: session.dash.secondsLeft }),
  };
}
