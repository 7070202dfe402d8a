// The commands of golf. Their numbers are integers, so that every machine reads them alike.
import * as v from 'valibot';
import { clamp, wrap } from '#sim/core/scalar.ts';
import type { TuneCommand } from '#sim/core/tuning.ts';
import { expected, fields, integerIn, oneOf } from '#sim/files/schema.ts';
import { TOP_SPEED } from '#sim/golf/dimensions.ts';

export interface StrikeCommand {
  readonly type: 'strike';
  /** Millimetres a second. */
  readonly speed: number;
  /** Hundredths of a degree, clockwise from north. */
  readonly heading: number;
}

const PLAIN_COMMANDS = ['begin-power', 'cancel', 'next-hole', 'restart-hole', 'undo', 'pick-up'] as const;

export type GolfCommand = StrikeCommand | TuneCommand | { readonly type: (typeof PLAIN_COMMANDS)[number] };

/** The player who runs the round. */
export const HOST = 0;

/** Whether it changes the round for everyone, and so is the host's to send. The rest are for the player whose turn it is. */
export function isHostCommand({ type }: GolfCommand): boolean {
  return type === 'next-hole' || type === 'restart-hole' || type === 'undo' || type === 'tune';
}

/** Quantises a speed in m/s and a heading in degrees. */
export function strikeCommand(speed: number, heading: number): StrikeCommand {
  return {
    type: 'strike',
    speed: Math.round(clamp(speed, 0, TOP_SPEED) * 1000),
    heading: wrap(Math.round(heading * 100), 36_000),
  };
}

export const golfCommandSchema: v.GenericSchema<unknown, GolfCommand> = v.variant(
  'type',
  [
    fields({
      type: v.literal('strike'),
      speed: integerIn(0, TOP_SPEED * 1000),
      heading: integerIn(0, 35_999),
    }),
    fields({ type: oneOf(PLAIN_COMMANDS) }),
  ],
  expected('golf-command'),
);
