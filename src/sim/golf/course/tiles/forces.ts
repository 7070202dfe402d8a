import { vec3 } from '../../../core/vec3.ts';
import { EARTH_GRAVITY } from '../../tuning.ts';
import { flat } from '../geometry/floors.ts';
import type { FieldPart, Force } from '../parts.ts';
import { integer, kind, number } from './kind.ts';
import { ahead, lengthOf, listens, PLACE, WIRED } from './options.ts';
import { cylinder } from './solids.ts';

interface Jump {
  readonly height: number;
  readonly time: number;
  readonly speed: number;
  readonly gravity: number;
}

type Given = { readonly [Key in keyof Jump]: number | undefined };

const JUMP_OPTIONS = {
  height: number('Height of the peak', undefined, 0.05, 5, 'm'),
  time: number('Time to the peak', undefined, 0.1, 3, 's'),
  speed: number('Upward speed at launch', undefined, 0.3, 12, 'm/s'),
  gravity: number('Gravity until the ball lands', undefined, 0.5, 60, 'm/s²'),
};
const JUMP_KEYS = Object.keys(JUMP_OPTIONS) as (keyof Jump)[];
const USUAL_JUMP_HEIGHT = 0.4;

/** Works out a jump from any two of its figures, by speed = gravity · time and height = speed · time / 2. */
export function solveJump(given: Given): Jump {
  const count = JUMP_KEYS.filter((key) => given[key] !== undefined).length;
  const gravity = given.gravity ?? (count < 2 ? EARTH_GRAVITY : undefined);
  const height = given.height ?? (count < 2 && !given.time && !given.speed ? USUAL_JUMP_HEIGHT : undefined);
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

function jumpFault(given: Given): { field: string; message: string } | undefined {
  const keys = JUMP_KEYS.filter((key) => given[key] !== undefined);
  if (keys.length > 2) {
    return {
      field: keys[2]!,
      message: `give at most two of ${JUMP_KEYS.join(', ')}; the others follow from them`,
    };
  }
  const jump = solveJump(given);
  const wild = JUMP_KEYS.find(
    (key) => jump[key] < JUMP_OPTIONS[key].min - 1e-9 || jump[key] > JUMP_OPTIONS[key].max + 1e-9,
  );
  if (!wild) return undefined;
  const { min, max, unit } = JUMP_OPTIONS[wild];
  return {
    field: keys[0]!,
    message: `this makes the ${wild} ${jump[wild].toFixed(2)} ${unit}, outside ${min} to ${max}`,
  };
}

/** A force on a ball that rolls along the first `length` cells. */
function strip(force: Force, width: number, length: number, inset: number): FieldPart {
  return { force, position: vec3(0, 0.02, (1 - length) / 2), size: vec3(width, 0.04, length - 2 * inset) };
}

export const FORCES = {
  bumper: kind({
    group: 'Forces',
    about: 'A pinball bumper, which kicks the ball away.',
    options: {
      kick: number('Speed added', 1.2, 0.2, 4, 'm/s'),
      radius: number('Radius', 0.11, 0.05, 0.25, 'm'),
      ...PLACE,
    },
    build: ({ kick, radius, x, z }) => ({
      floor: flat(),
      solids: [{ ...cylinder('bumper', 'rubber', vec3(x, 0, z), radius, 0.12), kick }],
    }),
  }),
  booster: kind({
    group: 'Forces',
    about:
      'A pad that speeds a ball up the way that it faces, but not twice running in one stroke. A ball going the other way rolls over it freely.',
    options: { speed: number('Speed that it gives', 4, 1, 10, 'm/s'), ...WIRED },
    link: listens,
    build: ({ speed }) => ({ floor: flat(), fields: [strip({ type: 'booster', speed }, 0.6, 1, 0.15)] }),
  }),
  conveyor: kind({
    group: 'Forces',
    about: 'A belt that drags a ball along the way that it faces.',
    options: { ...lengthOf(1, 1, 8), speed: number('Speed of the belt', 0.8, 0.2, 3, 'm/s'), ...WIRED },
    extent: ahead,
    link: listens,
    build: ({ length, speed }) => ({
      floor: flat(length),
      fields: [strip({ type: 'conveyor', speed }, 1, length, 0)],
    }),
  }),
  fan: kind({
    group: 'Forces',
    about: 'A fan on the back edge of its cell, above the ball, that blows the way that it faces.',
    options: {
      strength: number('Push', 2.5, 0.5, 10, 'm/s²'),
      reach: integer('Reach', 1, 1, 6, 'cells'),
      ...WIRED,
    },
    extent: () => ({ above: 2 }),
    link: listens,
    build: ({ strength, reach }) => ({
      floor: flat(),
      fields: [
        {
          force: { type: 'fan', strength },
          position: vec3(0, 0.24, (1 - reach) / 2),
          size: vec3(0.9, 0.5, reach),
        },
      ],
    }),
  }),
  magnet: kind({
    group: 'Forces',
    about: 'A magnet set into the floor. It draws the ball in or, with a negative strength, drives it off.',
    options: {
      strength: number('Greatest pull', 3, -10, 10, 'm/s²'),
      radius: number('Reach', 0.8, 0.3, 2, 'm'),
      ...PLACE,
      ...WIRED,
    },
    link: listens,
    build: ({ strength, radius, x, z }) => ({
      floor: flat(),
      fields: [
        {
          force: { type: 'magnet', strength },
          position: vec3(x, 0, z),
          size: vec3(2 * radius, 0.4, 2 * radius),
        },
      ],
    }),
  }),
  'jump-pad': kind({
    group: 'Forces',
    about: `A pad that throws a rolling ball upward. Give any two of its options and the others follow; with fewer, gravity is ${EARTH_GRAVITY} m/s² and then the height ${USUAL_JUMP_HEIGHT} m.`,
    options: JUMP_OPTIONS,
    fault: jumpFault,
    build: (given) => {
      const { speed, gravity } = solveJump(given);
      return {
        floor: flat(),
        sensors: [{ effect: { type: 'jump', speed, gravity }, position: vec3(), radius: 0.28 }],
      };
    },
  }),
};
