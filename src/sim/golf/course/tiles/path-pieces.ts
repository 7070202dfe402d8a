// Pieces that follow a path: movers, dominoes, a current and a tube.
import { fromAxisAngle, multiply, quat } from '#sim/core/quat.ts';
import { DEGREE } from '#sim/core/trig.ts';
import { addScaled, length, normalize, scale, vec3 } from '#sim/core/vec3.ts';
import { flatFloor } from '#sim/golf/course/geometry/floors.ts';
import type { ForceFieldPart, MoverPart, TileSolid } from '#sim/golf/course/parts.ts';
import {
  DEFAULT_PATH,
  type PiecePath,
  pathLength,
  pathStretches,
  turnToward,
  wayOnPath,
} from '#sim/golf/course/path.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import {
  defineTile,
  flagOption,
  numberOption,
  type OptionValues,
  type TileGeometry,
  wordOption,
} from './kind.ts';
import { CHANNEL_OPTIONS } from './logic.ts';
import {
  CONDITION_OPTIONS,
  channelListener,
  cycleOptions,
  cycleTiming,
  ticksOf,
  WIRING_OPTIONS,
} from './options.ts';
import { boxSolid, cylinderSolid } from './solids.ts';

const RIGHT = vec3(1, 0, 0);
const SHARP = { sharp: flagOption() };
const RUN = { run: wordOption(['shuttle', 'circuit', 'once']), ...cycleOptions(4, 1), ...SHARP };
const RUN_TIMINGS = { shuttle: 'swing', circuit: 'steady', once: 'door' } as const;
/** A mover takes longer than its `period` if it would otherwise average more than this, in m/s. */
const TOP_MOVER_SPEED = 5;
const MIN_WHEELBASE = 0.1;
const MAX_SPAN = 0.25;
/** A block reaches this far into the floor, so that no ball gets under it on a side slope. */
const KEEL = 0.04;

/** As shares of a domino's height. */
const DOMINO = { width: 0.5, thickness: 0.125, spacing: 0.6 };
/** Here it lies on the next one. */
const DOMINO_LEAN = 78 * DEGREE;
const DOMINO_FALL_SECONDS = 0.35;

const CURRENT_STRETCH = 0.25;

export const TUBE_RADIUS = 0.045;
const TUBE_STRETCH = 0.2;
/** Each end is open for this far, which leaves room for a ball to go in and come out. */
const TUBE_OPENING = 0.06;

function runner(values: OptionValues<typeof RUN>, path: PiecePath, solid: TileSolid): TileGeometry {
  const metres = pathLength(path);
  const period = Math.max(values.period, ((values.run === 'shuttle' ? 2 : 1) * metres) / TOP_MOVER_SPEED);
  const radius = solid.shape.type === 'sphere' ? solid.shape.radius : 0;
  // A large block takes a corner slowly, or its ends would whip round.
  const size =
    solid.shape.type === 'box'
      ? Math.max(MIN_WHEELBASE, solid.shape.size.x, solid.shape.size.z)
      : MIN_WHEELBASE;
  const mover: MoverPart = {
    position: vec3(0, radius, 0),
    rotation: quat(),
    solids: [solid],
    travel: {
      type: 'path',
      path,
      span: Math.min(MAX_SPAN, size / 2 / metres),
      roll: radius && metres / radius,
    },
    timing: RUN_TIMINGS[values.run],
    ...cycleTiming({ period, phase: values.run === 'once' ? 0 : values.phase }),
  };
  return { floor: flatFloor(), movers: [mover] };
}

function dominoesAlong(path: PiecePath, height: number, speed: number): MoverPart[] {
  const size = scale(vec3(), vec3(DOMINO.width, 1, DOMINO.thickness), height);
  return pathStretches(path, DOMINO.spacing * height).map(({ middle, step }, index) => {
    const delay = ticksOf((index * length(step)) / speed);
    return {
      position: middle,
      rotation: turnToward(quat(), normalize(vec3(), vec3(step.x, 0, step.z))),
      // It tips about the front edge of its foot.
      solids: [boxSolid('domino', 'stone', vec3(0, 0, size.z / 2), size)],
      travel: { type: 'turn', axis: RIGHT, from: 0, to: -DOMINO_LEAN },
      timing: 'door',
      ticks: delay + ticksOf(DOMINO_FALL_SECONDS),
      startPhase: 0,
      delay,
    };
  });
}

function currentAlong(path: PiecePath, width: number, speed: number): ForceFieldPart[] {
  return pathStretches(path, CURRENT_STRETCH).map(({ middle, step }) => ({
    force: { type: 'current', speed, width, step },
    position: vec3(middle.x, middle.y + BALL_RADIUS, middle.z),
    size: vec3(width + Math.abs(step.x), 2 * BALL_RADIUS, width + Math.abs(step.z)),
  }));
}

function tubeSolids(path: PiecePath): TileSolid[] {
  const lying = fromAxisAngle(quat(), RIGHT, 90 * DEGREE);
  return pathStretches(path, TUBE_STRETCH).flatMap(({ middle, step }, index, { length: count }) => {
    const way = normalize(vec3(), step);
    const [start, end] = [index === 0 ? TUBE_OPENING : 0, index === count - 1 ? TUBE_OPENING : 0];
    const height = length(step) - start - end;
    if (height <= 0) return [];
    const position = addScaled(vec3(), middle, way, (start - end) / 2);
    position.y += BALL_RADIUS;
    const rotation = multiply(quat(), turnToward(quat(), way), lying);
    return { ...cylinderSolid('tube', 'metal', vec3(), TUBE_RADIUS, height), position, rotation };
  });
}

export const PATH_PIECES = {
  'path-mover': defineTile({
    group: 'movers',
    path: 'floor',
    options: {
      width: numberOption(0.3, 0.05, 2, 'm'),
      depth: numberOption(0.3, 0.05, 2, 'm'),
      height: numberOption(0.14, 0.05, 1, 'm'),
      round: flagOption(),
      ...RUN,
    },
    link: channelListener,
    build: (values, path = DEFAULT_PATH) => {
      const { width, depth, height, round } = values;
      const foot = vec3(0, -KEEL, 0);
      const block = round
        ? cylinderSolid('block', 'metal', foot, width / 2, height + KEEL)
        : boxSolid('block', 'metal', foot, vec3(width, height + KEEL, depth));
      return runner(values, path, block);
    },
  }),
  'rolling-stone': defineTile({
    group: 'movers',
    path: 'floor',
    options: { radius: numberOption(0.2, 0.08, 0.5, 'm'), ...RUN },
    link: channelListener,
    build: (values, path = DEFAULT_PATH) =>
      runner(values, path, {
        name: 'stone',
        material: 'stone',
        shape: { type: 'sphere', radius: values.radius },
        position: vec3(),
        rotation: quat(),
      }),
  }),
  dominoes: defineTile({
    group: 'logic',
    path: 'floor',
    options: {
      height: numberOption(0.24, 0.12, 1, 'm'),
      speed: numberOption(1.5, 0.5, 5, 'm/s'),
      ...CHANNEL_OPTIONS,
      ...CONDITION_OPTIONS,
      ...SHARP,
    },
    link: channelListener,
    build: ({ height, speed }, path = DEFAULT_PATH) => ({
      floor: flatFloor(),
      movers: dominoesAlong(path, height, speed),
    }),
  }),
  current: defineTile({
    group: 'forces',
    path: 'floor',
    options: {
      width: numberOption(0.6, 0.15, 4, 'm'),
      speed: numberOption(1, 0.2, 3, 'm/s'),
      ...WIRING_OPTIONS,
      ...SHARP,
    },
    link: channelListener,
    build: ({ width, speed }, path = DEFAULT_PATH) => ({
      floor: flatFloor(),
      fields: currentAlong(path, width, speed),
    }),
  }),
  tube: defineTile({
    group: 'forces',
    path: 'air',
    options: { mouth: numberOption(0.1, 0.05, 0.3, 'm'), speed: numberOption(0.8, 0.3, 7, 'm/s'), ...SHARP },
    build: ({ mouth, speed }, path = DEFAULT_PATH) => ({
      floor: flatFloor(),
      solids: tubeSolids(path),
      sensors: [
        {
          effect: { type: 'tube', path, metres: pathLength(path), speed },
          position: vec3(),
          radius: mouth,
          direction: wayOnPath(vec3(), path, 0),
        },
        {
          effect: { type: 'outlet', speed },
          position: path.at(-1)!,
          radius: 0,
          direction: wayOnPath(vec3(), path, 1),
        },
      ],
    }),
  }),
};
