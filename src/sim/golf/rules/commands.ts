// The commands of golf. Their numbers are integers, so that every machine reads them alike.
import * as v from 'valibot';
import { clamp, wrap } from '#sim/core/scalar.ts';
import type { TuneCommand } from '#sim/core/tuning.ts';
import { expected, fields, integerIn, oneOf } from '#sim/files/schema.ts';
import { MAX_LOFT, MAX_SPIN, TOP_SPEED } from '#sim/golf/dimensions.ts';

export interface StrikeCommand {
  readonly type: 'strike';
  /** Millimetres a second. */
  readonly speed: number;
  /** Hundredths of a degree, clockwise from north. */
  readonly heading: number;
  /** Hundredths of a degree above the ground. A putt has none. */
  readonly loft?: number;
  /** Thousandths of the spin of pure rolling. A ball that simply rolls has none. */
  readonly spin?: number;
}

/** Moves the ball within the hole's tee area, to a point in millimetres. */
export interface PlaceCommand {
  readonly type: 'place';
  readonly x: number;
  readonly z: number;
}

/** How the ball is struck: its launch angle in degrees, and its spin as a share of pure rolling. */
export interface StrokeShape {
  readonly loft: number;
  readonly spin: number;
}

export const PLAIN_PUTT: StrokeShape = { loft: 0, spin: 1 };

/** `skip` passes the turn to the next player, at no cost. */
const PLAIN_COMMANDS = [
  'begin-power',
  'cancel',
  'next-hole',
  'restart-hole',
  'undo',
  'pick-up',
  'skip',
] as const;

export type GolfCommand =
  StrikeCommand | PlaceCommand | TuneCommand | { readonly type: (typeof PLAIN_COMMANDS)[number] };

/** The player who runs the round. */
export const HOST = 0;

/** Whether it changes the round for everyone, and so is the host's to send. The rest are for the player whose turn it is. */
export function isHostCommand({ type }: GolfCommand): boolean {
  return type === 'next-hole' || type === 'restart-hole' || type === 'undo' || type === 'tune';
}

/** Quantises a speed in m/s, a heading in degrees and a shape. What a plain putt has is left out. */
export function strikeCommand(
  speed: number,
  heading: number,
  shape: Partial<StrokeShape> = {},
): StrikeCommand {
  const loft = Math.round(clamp(shape.loft ?? 0, 0, MAX_LOFT) * 100);
  const spin = Math.round(clamp(shape.spin ?? 1, -MAX_SPIN, MAX_SPIN) * 1000) + 0;
  return {
    type: 'strike',
    speed: Math.round(clamp(speed, 0, TOP_SPEED) * 1000),
    heading: wrap(Math.round(heading * 100), 36_000),
    ...(loft !== 0 && { loft }),
    ...(spin !== 1000 && { spin }),
  };
}

/** Quantises a point in metres. */
export function placeCommand(x: number, z: number): PlaceCommand {
  return { type: 'place', x: Math.round(x * 1000) + 0, z: Math.round(z * 1000) + 0 };
}

export function shapeOfStrike({ loft = 0, spin = 1000 }: StrikeCommand): StrokeShape {
  return { loft: loft / 100, spin: spin / 1000 };
}

export function isPlainPutt({ loft, spin }: StrokeShape): boolean {
  return loft === PLAIN_PUTT.loft && spin === PLAIN_PUTT.spin;
}

const millimetres = integerIn(-1_000_000, 1_000_000);

export const golfCommandSchema: v.GenericSchema<unknown, GolfCommand> = v.variant(
  'type',
  [
    fields({
      type: v.literal('strike'),
      speed: integerIn(0, TOP_SPEED * 1000),
      heading: integerIn(0, 35_999),
      loft: v.optional(integerIn(0, MAX_LOFT * 100)),
      spin: v.optional(integerIn(-MAX_SPIN * 1000, MAX_SPIN * 1000)),
    }),
    fields({ type: v.literal('place'), x: millimetres, z: millimetres }),
    fields({ type: oneOf(PLAIN_COMMANDS) }),
  ],
  expected('golf-command'),
);
