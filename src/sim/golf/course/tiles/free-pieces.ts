// Kinds that stand anywhere on a floor, and have no place on the grid.
import { quat } from '#sim/core/quat.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { flatFloor } from '#sim/golf/course/geometry/floors.ts';
import type { TileSolid } from '#sim/golf/course/parts.ts';
import { CUP_DEPTH } from '#sim/golf/dimensions.ts';
import { defineTile, numberOption } from './kind.ts';
import { CHANNEL_OPTIONS, channelSender, STAY_OPTIONS, ticksOn } from './logic.ts';
import { ringOfSolids } from './movers.ts';
import { channelListener, cycleOptions, cycleTiming, ticksOf, WIRING_OPTIONS } from './options.ts';
import { boxSolid, cylinderSolid } from './solids.ts';
import { TRANSPORT_TILES } from './transports.ts';

const BASKET_SIDES = 12;
const BASKET_WALL = 0.012;
/** A side's length over the basket's radius, which is twice the tangent of 15°. */
const BASKET_SIDE = 0.536;

const DOOR_HEIGHT = 0.3;
const POST_SIZE = 0.08;

function basketSolids(radius: number, height: number): TileSolid[] {
  const bottom = height - CUP_DEPTH - BASKET_WALL;
  const size = vec3(BASKET_SIDE * (radius + BASKET_WALL), CUP_DEPTH + BASKET_WALL, BASKET_WALL);
  const side = boxSolid('wicker', 'wood', vec3(0, bottom, radius + BASKET_WALL / 2), size);
  return [
    ...ringOfSolids(vec3(0, 1, 0), BASKET_SIDES, side),
    cylinderSolid('base', 'wood', vec3(0, bottom, 0), radius, BASKET_WALL),
    ...(bottom > 0 ? [cylinderSolid('pole', 'metal', vec3(), 0.02, bottom)] : []),
  ];
}

export const FREE_PIECES = {
  'tee-area': defineTile({
    group: 'basics',
    pieceOnly: true,
    options: { width: numberOption(0.5, 0.1, 3, 'm'), depth: numberOption(0.5, 0.1, 3, 'm') },
    build: () => ({ floor: flatFloor() }),
  }),
  basket: defineTile({
    group: 'basics',
    pieceOnly: true,
    upright: true,
    options: { radius: numberOption(0.2, 0.08, 0.6, 'm'), height: numberOption(0.3, CUP_DEPTH, 2, 'm') },
    hasCup: () => true,
    build: ({ radius, height }) => ({
      floor: flatFloor(),
      solids: basketSolids(radius, height),
      cup: vec3(0, height, 0),
      cupRadius: radius,
    }),
  }),
  warp: defineTile({
    ...TRANSPORT_TILES.portal,
    pieceOnly: true,
    build: () => ({
      floor: flatFloor(),
      sensors: [{ effect: { type: 'portal', keepsDirection: true }, position: vec3(), radius: 0.2 }],
    }),
  }),
  catapult: defineTile({
    group: 'forces',
    pieceOnly: true,
    upright: true,
    options: {
      range: numberOption(4, 1, 20, 'm'),
      angle: numberOption(50, 20, 80, '°'),
      rise: numberOption(0, -10, 5, 'm'),
      ...WIRING_OPTIONS,
    },
    link: channelListener,
    build: ({ range, angle, rise }) => ({
      floor: flatFloor(),
      sensors: [{ effect: { type: 'cannon', range, degrees: angle, rise }, position: vec3(), radius: 0.2 }],
    }),
  }),
  portcullis: defineTile({
    group: 'movers',
    pieceOnly: true,
    options: { width: numberOption(0.9, 0.3, 3, 'm'), ...cycleOptions(4, 1.5) },
    extent: () => ({ above: 2 }),
    link: channelListener,
    build: (values) => {
      const { width, channel } = values;
      const post = vec3(POST_SIZE, 2 * DOOR_HEIGHT, POST_SIZE);
      const beam = vec3(width + 2 * POST_SIZE, POST_SIZE, POST_SIZE);
      return {
        floor: flatFloor(),
        solids: [
          ...[-0.5, 0.5].map((side) =>
            boxSolid('post', 'stone', vec3(side * (width + POST_SIZE), 0, 0), post),
          ),
          boxSolid('beam', 'stone', vec3(0, post.y, 0), beam),
        ],
        movers: [
          {
            position: vec3(),
            rotation: quat(),
            solids: [boxSolid('door', 'metal', vec3(), vec3(width, DOOR_HEIGHT, 0.04))],
            travel: { type: 'slide', by: vec3(0, DOOR_HEIGHT, 0) },
            ...(channel === 0
              ? { timing: 'shuttle', yields: true, ...cycleTiming(values) }
              : { timing: 'door', ticks: ticksOf(0.4), startPhase: 0 }),
          },
        ],
      };
    },
  }),
  tripwire: defineTile({
    group: 'logic',
    pieceOnly: true,
    options: { ...CHANNEL_OPTIONS, ...STAY_OPTIONS, radius: numberOption(0.2, 0.05, 1, 'm') },
    link: channelSender,
    build: ({ seconds, radius }) => ({
      floor: flatFloor(),
      sensors: [{ effect: { type: 'tripwire', ticks: ticksOn(seconds) }, position: vec3(), radius }],
    }),
  }),
};
