import type { PerspectiveCamera } from 'three/webgpu';
import { surpriseOn } from '#sim/golf/party-surprise.ts';
import type { RoundState } from '#sim/golf/rules/state.ts';
import { totalStrokes } from '#sim/golf/rules/turns.ts';
import type { RoundFlow } from './flow.ts';

export function ballStatus(state: RoundState, player: number): Record<string, unknown> {
  const { strokes, position } = state.hole.balls[player]!;
  return { strokes, total: totalStrokes(state, player), ball: [position.x, position.y, position.z] };
}

/** Golf's fields of `window.birdie.status()`. */
export function golfStatus(flow: RoundFlow, camera: PerspectiveCamera): Record<string, unknown> {
  const { scene, striker, local, player } = flow;
  const { state, hole } = local.round;
  // The published `phase` is what the player sees, which may lag the simulation's.
  const phases: Partial<Record<typeof scene.type, string>> = {
    cheer: 'holed',
    watch: 'holed',
    card: 'holed',
    results: 'finished',
  };
  const replaying = scene.type === 'rerun' && state.phase !== 'holed';
  return {
    ready: scene.type !== 'flyover' && scene.type !== 'changing',
    phase: replaying ? 'replay' : (phases[scene.type] ?? state.phase),
    scene: scene.type,
    course: local.plan.courseId,
    mode: local.plan.mode,
    format: local.plan.format ?? 'strokes',
    surprise: surpriseOn(local.round.setup.holes[state.holeIndex]!),
    hole: local.holeNumber,
    par: hole.par,
    player,
    ...ballStatus(state, player),
    cards: state.cards,
    cups: hole.cups.map(({ position: { x, y, z } }) => [x, y, z]),
    heading: striker.heading,
    power: striker.power,
    ...striker.shape,
    camera: camera.position.toArray(),
    tick: state.tick,
    hash: local.match.sim.hash(),
    tuned: local.match.tuned,
    ...(local.dash && { coins: local.dash.coins, secondsLeft: local.dash.secondsLeft }),
  };
}
