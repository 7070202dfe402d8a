// Moving decks that carry the ball.
import { quat } from '#sim/core/quat.ts';
import { DEGREE } from '#sim/core/trig.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import { flatFloor, laneFloor } from '#sim/golf/course/geometry/floors.ts';
import type { MoverPart, TileSolid } from '#sim/golf/course/parts.ts';
import { LEVEL_HEIGHT, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import { defineTile, integerOption, type TileGeometry } from './kind.ts';
import { REVERSE_OPTIONS, steadySpin } from './movers.ts';
import {
  channelListener,
  cycleOptions,
  cycleTiming,
  extentAhead,
  lengthOptions,
  ticksOf,
} from './options.ts';
import { boxSolid, cylinderSolid } from './solids.ts';

/** The strip of fixed floor at each end of a crossing, which joins the neighbour. */
const SILL = 0.1;
/** A deck reaches this far into a sill, so that there is no slit between them. */
const OVERLAP = 0.002;
const KERB_HEIGHT = 0.08;

function sills(length: number, farHeight: number): Pick<TileGeometry, 'floor' | 'bare'> {
  return {
    floor: laneFloor(
      [length - SILL, length],
      () => farHeight,
      undefined,
      laneFloor([0, SILL], () => 0),
    ),
    bare: ({ x, z }) => Math.abs(x) < 0.5 && z < 0.5 && z > 0.5 - length,
  };
}

/** A deck whose top is at height 0, with a kerb along each side. */
function deck(surface: FloorSurface, z: number, length: number, depth: number): TileSolid[] {
  const kerb = (side: number): TileSolid =>
    boxSolid('kerb', 'wood', vec3(side * 0.475, 0, z), vec3(0.05, KERB_HEIGHT, length));
  return [
    { ...boxSolid('deck', 'wood', vec3(0, -depth, z), vec3(1, depth, length + 2 * OVERLAP)), surface },
    kerb(-1),
    kerb(1),
  ];
}

function shuttle(solids: TileSolid[], by: Vec3): Omit<MoverPart, 'ticks' | 'startPhase'> {
  return { position: vec3(), rotation: quat(), solids, travel: { type: 'slide', by }, timing: 'shuttle' };
}

export const PLATFORM_TILES = {
  turntable: defineTile({
    group: 'movers',
    options: { ...cycleOptions(4, 2), ...REVERSE_OPTIONS },
    link: channelListener,
    build: (values) => {
      // Half a millimetre proud, so that a ball rolls on it and not on the floor below.
      const disc: TileSolid = {
        ...cylinderSolid('deck', 'wood', vec3(0, -0.0395, 0), 0.42, 0.04),
        surface: 'rough',
      };
      const mover = {
        position: vec3(),
        solids: [disc],
        ...steadySpin(vec3(0, 1, 0), values.reverse),
        ...cycleTiming(values),
      };
      return { floor: flatFloor(), movers: [mover] };
    },
  }),
  ferry: defineTile({
    group: 'movers',
    options: { ...lengthOptions(3, 2, 8), ...cycleOptions(8, 3) },
    extent: extentAhead,
    link: channelListener,
    build: (values) => {
      const raft = deck('sand', 0, 1 - 2 * SILL, SLAB_THICKNESS);
      return {
        ...sills(values.length, 0),
        movers: [{ ...shuttle(raft, vec3(0, 0, 1 - values.length)), ...cycleTiming(values) }],
      };
    },
  }),
  lift: defineTile({
    group: 'movers',
    options: { rise: integerOption(2, 1, 8, 'levels'), ...cycleOptions(6, 3) },
    extent: ({ rise }) => ({ rise, below: rise }),
    link: channelListener,
    build: (values) => {
      const top = values.rise * LEVEL_HEIGHT;
      // The platform is a piston as deep as its travel, so that it always closes the shaft.
      const piston = deck('sand', 0, 1 - 2 * SILL, top + SLAB_THICKNESS);
      const wall = boxSolid(
        'wall',
        'stone',
        vec3(0, -SLAB_THICKNESS, SILL / 2 - 0.5),
        vec3(1, top + 0.04, SILL),
      );
      return {
        ...sills(1, top),
        solids: [wall],
        movers: [{ ...shuttle(piston, vec3(0, top, 0)), ...cycleTiming(values) }],
      };
    },
  }),
  drawbridge: defineTile({
    group: 'movers',
    options: cycleOptions(5, 3),
    extent: () => ({ above: 3 }),
    link: channelListener,
    build: (values) => {
      const span = 1 - 2 * SILL;
      const raised = -70 * DEGREE;
      const leaf = {
        position: vec3(0, 0, -span / 2),
        rotation: quat(),
        solids: deck('green', span / 2, span, 0.04),
      };
      const axis = vec3(1, 0, 0);
      const mover: MoverPart =
        values.channel === 0
          ? {
              ...leaf,
              travel: { type: 'turn', axis, from: 0, to: raised },
              timing: 'shuttle',
              ...cycleTiming(values),
            }
          : {
              ...leaf,
              travel: { type: 'turn', axis, from: raised, to: 0 },
              timing: 'door',
              ticks: ticksOf(0.8),
              startPhase: 0,
            };
      return { ...sills(1, 0), movers: [mover] };
    },
  }),
};
