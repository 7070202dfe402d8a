// Options that several kinds share.

import type { MoverPart } from '#sim/golf/course/parts.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import {
  flagOption,
  integerOption,
  type NumberOption,
  numberOption,
  type SignalLink,
  wordOption,
} from './kind.ts';

export const MAX_CHANNELS = 99;

export const OFFSET_OPTIONS = {
  x: numberOption(0, -0.4, 0.4, 'm'),
  z: numberOption(0, -0.4, 0.4, 'm'),
};

export const TURN_OPTIONS = { turn: wordOption(['right', 'left']) };

export const CONDITION_OPTIONS = {
  needs: wordOption(['any', 'all']),
  inverted: flagOption(),
};

export const WIRING_OPTIONS = {
  channel: integerOption(0, 0, MAX_CHANNELS),
  ...CONDITION_OPTIONS,
};

export function lengthOptions(value: number, min: number, max: number): { length: NumberOption } {
  return { length: integerOption(value, min, max, 'cells') };
}

export function extentAhead({ length }: { length: number }): { ahead: number } {
  return { ahead: length - 1 };
}

export function channelListener({ channel }: { channel: number }): SignalLink | undefined {
  return channel === 0 ? undefined : { role: 'listens', signal: `channel ${channel}`, field: 'channel' };
}

export function cycleOptions(
  seconds: number,
  shortest: number,
): { period: NumberOption; phase: NumberOption } & typeof WIRING_OPTIONS {
  return {
    period: numberOption(seconds, shortest, 30, 's'),
    phase: numberOption(0, 0, 1, ''),
    ...WIRING_OPTIONS,
  };
}

export function ticksOf(seconds: number): number {
  return Math.round(seconds * TICKS_PER_SECOND);
}

export function cycleTiming({
  period,
  phase,
}: {
  period: number;
  phase: number;
}): Pick<MoverPart, 'ticks' | 'startPhase'> {
  return { ticks: ticksOf(period), startPhase: ticksOf(period * phase) % ticksOf(period) };
}
