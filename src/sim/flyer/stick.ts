import * as v from 'valibot';
import { clamp } from '#sim/core/scalar.ts';
import type { TuneCommand } from '#sim/core/tuning.ts';
import { failsWith, fields, integerIn } from '#sim/files/schema.ts';

export const FULL_STICK = 100;

/** All that a pilot can ask. `x`, `y` and `boost` hold until the next command; `roll` acts once. */
export interface StickCommand {
  readonly type: 'stick';
  /** -100 is full left, 100 full right. */
  readonly x: number;
  /** -100 is a full dive, 100 a full climb. */
  readonly y: number;
  /** 0 or 1. */
  readonly boost: number;
  /** -1 starts a roll to the left, 1 to the right. */
  readonly roll: number;
}

export type FlyerCommand = StickCommand | TuneCommand;

function quantise(axis: number): number {
  return Math.round(clamp(axis || 0, -1, 1) * FULL_STICK) + 0;
}

/** From a device's axes, each -1 to 1. */
export function stickCommand(x: number, y: number, boost = false, roll = 0): StickCommand {
  return { type: 'stick', x: quantise(x), y: quantise(y), boost: Number(boost), roll: Math.sign(roll) || 0 };
}

/** Whether `next` says anything that `last` has not, and so is worth sending. */
export function stickChanged(last: StickCommand, next: StickCommand): boolean {
  return next.roll !== 0 || next.x !== last.x || next.y !== last.y || next.boost !== last.boost;
}

export const stickSchema = fields({
  type: v.literal('stick', failsWith({ code: 'unknown-command', types: ['stick', 'tune'] })),
  x: integerIn(-FULL_STICK, FULL_STICK),
  y: integerIn(-FULL_STICK, FULL_STICK),
  boost: integerIn(0, 1),
  roll: integerIn(-1, 1),
});
