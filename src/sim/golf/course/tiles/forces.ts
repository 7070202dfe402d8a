// Tiles that push, pull or throw the ball.
import { vec3 } from '#sim/core/vec3.ts';
import { flatFloor } from '#sim/golf/course/geometry/floors.ts';
import type { Force, ForceFieldPart } from '#sim/golf/course/parts.ts';
import { JUMP_OPTIONS, jumpFault, solveJump } from './jump.ts';
import { defineTile, integerOption, numberOption } from './kind.ts';
import { channelListener, extentAhead, lengthOptions, OFFSET_OPTIONS, WIRING_OPTIONS } from './options.ts';
import { cylinderSolid } from './solids.ts';

/** A force on a ball that rolls along the first `length` cells. */
function strip(force: Force, width: number, length: number, inset: number): ForceFieldPart {
  return { force, position: vec3(0, 0.02, (1 - length) / 2), size: vec3(width, 0.04, length - 2 * inset) };
}

export const FORCE_TILES = {
  bumper: defineTile({
    group: 'forces',
    options: {
      kick: numberOption(1.2, 0.2, 4, 'm/s'),
      radius: numberOption(0.11, 0.05, 0.25, 'm'),
      ...OFFSET_OPTIONS,
    },
    build: ({ kick, radius, x, z }) => ({
      floor: flatFloor(),
      solids: [{ ...cylinderSolid('bumper', 'rubber', vec3(x, 0, z), radius, 0.12), kick }],
    }),
  }),
  booster: defineTile({
    group: 'forces',
    options: { speed: numberOption(4, 1, 10, 'm/s'), ...WIRING_OPTIONS },
    link: channelListener,
    build: ({ speed }) => ({ floor: flatFloor(), fields: [strip({ type: 'booster', speed }, 0.6, 1, 0.15)] }),
  }),
  conveyor: defineTile({
    group: 'forces',
    options: {
      ...lengthOptions(1, 1, 8),
      speed: numberOption(0.8, 0.2, 3, 'm/s'),
      ...WIRING_OPTIONS,
    },
    extent: extentAhead,
    link: channelListener,
    build: ({ length, speed }) => ({
      floor: flatFloor(length),
      fields: [strip({ type: 'conveyor', speed }, 1, length, 0)],
    }),
  }),
  fan: defineTile({
    group: 'forces',
    options: {
      strength: numberOption(2.5, 0.5, 10, 'm/s²'),
      reach: integerOption(1, 1, 6, 'cells'),
      ...WIRING_OPTIONS,
    },
    extent: () => ({ above: 2 }),
    link: channelListener,
    build: ({ strength, reach }) => ({
      floor: flatFloor(),
      fields: [
        {
          force: { type: 'fan', strength },
          position: vec3(0, 0.24, (1 - reach) / 2),
          size: vec3(0.9, 0.5, reach),
        },
      ],
    }),
  }),
  magnet: defineTile({
    group: 'forces',
    options: {
      strength: numberOption(3, -10, 10, 'm/s²'),
      radius: numberOption(0.8, 0.3, 2, 'm'),
      ...OFFSET_OPTIONS,
      ...WIRING_OPTIONS,
    },
    link: channelListener,
    build: ({ strength, radius, x, z }) => ({
      floor: flatFloor(),
      fields: [
        {
          force: { type: 'magnet', strength },
          position: vec3(x, 0, z),
          size: vec3(2 * radius, 0.4, 2 * radius),
        },
      ],
    }),
  }),
  'jump-pad': defineTile({
    group: 'forces',
    options: JUMP_OPTIONS,
    fault: jumpFault,
    build: (given) => {
      const { speed, gravity } = solveJump(given);
      return {
        floor: flatFloor(),
        sensors: [{ effect: { type: 'jump', speed, gravity }, position: vec3(), radius: 0.28 }],
      };
    },
  }),
};
