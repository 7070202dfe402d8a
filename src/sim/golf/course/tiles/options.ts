// Options that several kinds share.

import type { MoverPart } from '#sim/golf/course/parts.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { flag, integer, type Link, type NumberOption, number, word } from './kind.ts';

export const MOST_CHANNELS = 99;

export const PLACE = {
  x: number('Right of the centre', 0, -0.4, 0.4, 'm'),
  z: number('Back from the centre', 0, -0.4, 0.4, 'm'),
};

export const TURN = { turn: word('Which way it bends', ['right', 'left']) };

export const CONDITIONS = {
  needs: word('How many of its switches must be on', ['any', 'all']),
  inverted: flag('Works while its switches are off'),
};

export const WIRED = {
  channel: integer('Runs only while this channel is on; 0 for always', 0, 0, MOST_CHANNELS),
  ...CONDITIONS,
};

export function lengthOf(value: number, min: number, max: number): { length: NumberOption } {
  return { length: integer('Length', value, min, max, 'cells') };
}

export function ahead({ length }: { length: number }): { ahead: number } {
  return { ahead: length - 1 };
}

export function listens({ channel }: { channel: number }): Link | undefined {
  return channel === 0 ? undefined : { role: 'listens', signal: `channel ${channel}`, field: 'channel' };
}

export function cycleOf(
  seconds: number,
  shortest: number,
): { period: NumberOption; phase: NumberOption } & typeof WIRED {
  return {
    period: number('Time for one cycle', seconds, shortest, 30, 's'),
    phase: number('Share of a cycle done at the start', 0, 0, 1, ''),
    ...WIRED,
  };
}

export function ticksOf(seconds: number): number {
  return Math.round(seconds * TICKS_PER_SECOND);
}

export function cycle({
  period,
  phase,
}: {
  period: number;
  phase: number;
}): Pick<MoverPart, 'ticks' | 'startPhase'> {
  return { ticks: ticksOf(period), startPhase: ticksOf(period * phase) % ticksOf(period) };
}
