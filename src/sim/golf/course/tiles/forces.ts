import { vec3 } from '#sim/core/vec3.ts';
import { flat } from '#sim/golf/course/geometry/floors.ts';
import type { FieldPart, Force } from '#sim/golf/course/parts.ts';
import { EARTH_GRAVITY } from '#sim/golf/tuning.ts';
import { JUMP_OPTIONS, jumpFault, solveJump, USUAL_JUMP_HEIGHT } from './jump.ts';
import { integer, kind, number } from './kind.ts';
import { ahead, lengthOf, listens, PLACE, WIRED } from './options.ts';
import { cylinder } from './solids.ts';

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
