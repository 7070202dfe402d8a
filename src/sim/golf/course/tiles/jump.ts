// A jump pad's options: height, time, speed and gravity, of which any two give the others.
import type { Fault } from '#sim/files/faults.ts';
import { EARTH_GRAVITY } from '#sim/golf/tuning.ts';
import { numberOption } from './kind.ts';

interface Jump {
  readonly height: number;
  readonly time: number;
  readonly speed: number;
  readonly gravity: number;
}

type Given = { readonly [Key in keyof Jump]: number | undefined };

export const JUMP_OPTIONS = {
  height: numberOption(undefined, 0.05, 5, 'm'),
  time: numberOption(undefined, 0.1, 3, 's'),
  speed: numberOption(undefined, 0.3, 12, 'm/s'),
  gravity: numberOption(undefined, 0.5, 60, 'm/s²'),
};
const JUMP_KEYS = Object.keys(JUMP_OPTIONS) as (keyof Jump)[];
export const DEFAULT_JUMP_HEIGHT = 0.4;

/** Works out a jump from any two of its figures, by speed = gravity · time and height = speed · time / 2. */
export function solveJump(given: Given): Jump {
  const count = JUMP_KEYS.filter((key) => given[key] !== undefined).length;
  const gravity = given.gravity ?? (count < 2 ? EARTH_GRAVITY : undefined);
  const height = given.height ?? (count < 2 && !given.time && !given.speed ? DEFAULT_JUMP_HEIGHT : undefined);
  const speed =
    given.speed ??
    (given.time
      ? height
        ? (2 * height) / given.time
        : gravity! * given.time
      : Math.sqrt(2 * gravity! * height!));
  const time = given.time ?? (height ? (2 * height) / speed : speed / gravity!);
  return { height: (speed * time) / 2, time, speed, gravity: speed / time };
}

export function jumpFault(given: Given): { field: string; fault: Fault } | undefined {
  const keys = JUMP_KEYS.filter((key) => given[key] !== undefined);
  if (keys.length > 2) {
    return {
      field: keys[2]!,
      fault: { code: 'jump-overdetermined', options: JUMP_KEYS },
    };
  }
  const jump = solveJump(given);
  const outOfRange = JUMP_KEYS.find(
    (key) => jump[key] < JUMP_OPTIONS[key].min - 1e-9 || jump[key] > JUMP_OPTIONS[key].max + 1e-9,
  );
  if (!outOfRange) return undefined;
  const { min, max } = JUMP_OPTIONS[outOfRange];
  return {
    field: keys[0]!,
    fault: { code: 'jump-out-of-range', option: outOfRange, value: jump[outOfRange], min, max },
  };
}
