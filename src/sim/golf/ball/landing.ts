import { length, scale } from '#sim/core/vec3.ts';
import { emitBallEvent, type HoleContext } from '#sim/golf/rules/context.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { CONTACT_GAP, type ContactSet, MAX_ROLLING_NORMAL_SPEED } from './contacts.ts';
import type { PreStepMotion } from './rebound.ts';

const MIN_LANDING_SPEED = 0.25;
/** An impact of less than this share of the ball's speed is a facet of a curve, and not a landing. */
const MIN_LANDING_SHARE = 0.2;
const TIPPED_NORMAL_Y = 0.995;
/** A cup's lip is soft. It takes up to this share of the ball's speed, which is fitted to the capture curve. */
const MAX_LIP_LOSS = 0.25;
const FULL_LOSS_SPEED = 1.5;
/** The lip throws a ball up no faster than this. That is a hop of 4 cm, which clears no rail. */
const MAX_LIP_HOP_SPEED = 0.9;

/** A ball that has tipped over a rim has left the turf, and so feels no rolling resistance. */
export function hasTippedOverRim({ linerGap, ground }: ContactSet): boolean {
  return linerGap < CONTACT_GAP && !ground.onFace && ground.normal.y < TIPPED_NORMAL_Y;
}

/** Emits an event for any landing in Rapier's last step, and softens one on the lip of a cup. */
export function finishLanding(
  context: HoleContext,
  ball: Ball,
  before: PreStepMotion,
  { ground, linerGap, reach }: ContactSet,
): void {
  const { velocity, spin } = ball;
  const speed = ground.closingSpeed(before.velocity);
  // A chip's first landing counts however soft or shallow it is.
  const minSpeed = ball.lofted ? MAX_ROLLING_NORMAL_SPEED : MIN_LANDING_SPEED;
  const minShare = ball.lofted ? 0 : MIN_LANDING_SHARE;
  const landed = ground.gap < reach && speed > minSpeed && ground.closingSpeed(velocity) < speed / 2;
  if (landed) ball.lofted &&= false;
  const atLip = linerGap < ground.gap + CONTACT_GAP && linerGap < reach;
  if (atLip) velocity.y = Math.min(velocity.y, Math.max(MAX_LIP_HOP_SPEED, before.velocity.y));
  if (landed && atLip) {
    // A ball that only skims the lip loses little.
    const impact = Math.min(1, speed / FULL_LOSS_SPEED, speed / length(before.velocity));
    scale(velocity, velocity, 1 - MAX_LIP_LOSS * impact);
    scale(spin, spin, 1 - MAX_LIP_LOSS * impact);
    emitBallEvent(context, ball, { type: 'rattle', speed });
  } else if (landed && speed > minShare * length(before.velocity)) {
    emitBallEvent(context, ball, { type: 'land', surface: ground.surface, speed });
  }
}
