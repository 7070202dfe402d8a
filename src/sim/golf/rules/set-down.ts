// Sets a ball down at a chosen point, on the tee or for the trial strokes of scripts and the command line.
import { copy, set, type Vec3 } from '#sim/core/vec3.ts';
import { ContactProbe } from '#sim/golf/ball/probe.ts';
import { BALL_RADIUS, LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import type { HoleSim } from './hole-sim.ts';
import { setAtRest } from './lies.ts';
import { type Ball, copyState, type HoleState, startOfHole } from './state.ts';

/** A shape's exact surface and its triangles differ a little, and the ball may be sent from one to the other for ever. */
const MAX_FINE_STEPS = 200;

function floorGap({ ground }: ContactProbe): number {
  return (ground.solid && !ground.solid.surface) || ground.normal.y < 0.5 ? Infinity : ground.gap;
}

function isOverRail({ walls, wallCount }: ContactProbe): boolean {
  return walls.slice(0, wallCount).some(({ solid, onFace, normal }) => !solid && onFace && normal.y > 0.9);
}

/** Lowers the ball through all else onto the floor. False if there is none, or the ball ends up inside a rail. */
function lower(sim: HoleSim, state: HoleState, ball: Ball, probe: ContactProbe): boolean {
  let railTop = Infinity;
  let fineSteps = 0;
  for (probe.query(ball, state.movers); Math.abs(floorGap(probe)) > 1e-7; probe.query(ball, state.movers)) {
    if (floorGap(probe) < BALL_RADIUS && ++fineSteps > MAX_FINE_STEPS) break;
    if (isOverRail(probe)) railTop = ball.position.y;
    ball.position.y -= Math.min(floorGap(probe), BALL_RADIUS);
    if (ball.position.y < sim.hole.bounds.min.y - LEVEL_HEIGHT) return false;
  }
  return railTop - ball.position.y > LEVEL_HEIGHT;
}

/** Moves a ball onto the highest floor at a spot that is no higher than `spot.y`, and says whether that is dry and clear. */
export function setDown(sim: HoleSim, state: HoleState, ball: Ball, spot: Readonly<Vec3>): boolean {
  const probe = new ContactProbe(sim.scene);
  probe.reach = 2 * BALL_RADIUS;
  set(ball.position, spot.x, Math.min(spot.y, sim.hole.bounds.max.y + 1) + BALL_RADIUS, spot.z);
  if (!lower(sim, state, ball, probe)) return false;
  const { ground, minGap, linerGap } = probe;
  const isOnBrink = linerGap < 1e-6 || (!ground.onFace && ground.normal.y < 0.9);
  ball.surface = ground.surface;
  ball.deck = ground.mover;
  return !(minGap < -1e-3 || ground.surface === 'water' || isOnBrink);
}

/**
 * A copy of `before`, with the ball set down on the highest floor at a spot that is no higher than
 * `spot.y`. Undefined if there is no dry, clear floor there.
 */
export function startFrom(
  sim: HoleSim,
  spot: Readonly<Vec3>,
  before: HoleState = startOfHole(sim.hole),
): HoleState | undefined {
  const state = { ...copyState(before), balls: startOfHole(sim.hole).balls };
  const ball = state.balls[0]!;
  ball.strokes = before.balls[0]!.strokes;
  if (!setDown(sim, state, ball, spot)) return undefined;
  sim.load(state);
  setAtRest(sim, ball);
  if (ball.deck < 0) copy(ball.lie, ball.position);
  return state;
}
