// Obstacles that move.
import { fromAxisAngle, quat, rotate } from '#sim/core/quat.ts';
import { TAU } from '#sim/core/trig.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { flatFloor } from '#sim/golf/course/geometry/floors.ts';
import type { MoverPart, TileSolid, Travel } from '#sim/golf/course/parts.ts';
import { defineTile, flagOption, integerOption, numberOption } from './kind.ts';
import { channelListener, cycleOptions, cycleTiming } from './options.ts';
import { boxSolid, cylinderSolid, doorway } from './solids.ts';

const UP = vec3(0, 1, 0);
const BACK = vec3(0, 0, 1);
/** A blade passes this far above the floor: too low for a ball to go under. */
const BLADE_CLEARANCE = 0.006;

export const REVERSE_OPTIONS = { reverse: flagOption() };

/** Clockwise to someone whom the axis points at. */
export function steadySpin(axis: Vec3, reverse: boolean): Pick<MoverPart, 'travel' | 'timing' | 'rotation'> {
  const travel: Travel = { type: 'turn', axis, from: 0, to: reverse ? TAU : -TAU };
  return { travel, timing: 'steady', rotation: quat() };
}

/** Copies of a solid, spaced evenly about an axis. */
export function ringOfSolids(axis: Vec3, count: number, solid: TileSolid): TileSolid[] {
  return Array.from({ length: count }, (_, index) => {
    const rotation = fromAxisAngle(quat(), axis, (index * TAU) / count);
    return { ...solid, rotation, position: rotate(vec3(), solid.position, rotation) };
  });
}

export const MOVER_TILES = {
  windmill: defineTile({
    group: 'movers',
    options: { ...cycleOptions(6, 2), ...REVERSE_OPTIONS },
    extent: () => ({ above: 5 }),
    link: channelListener,
    build: (values) => {
      const hub = 0.68;
      const sail = boxSolid('sail', 'wood', vec3(0, 0.02 - hub, 0), vec3(0.2, hub - 0.1, 0.03));
      return {
        floor: flatFloor(),
        solids: [
          ...doorway('stone', -0.05, vec3(0.94, 0.26, 0.6), 0.24, 0.17),
          boxSolid('tower', 'stone', vec3(0, 0.26, -0.05), vec3(0.56, 0.62, 0.56)),
        ],
        movers: [
          {
            position: vec3(0, hub - 0.006, 0.275),
            solids: ringOfSolids(BACK, 4, sail),
            ...steadySpin(BACK, values.reverse),
            ...cycleTiming(values),
          },
        ],
      };
    },
  }),
  spinner: defineTile({
    group: 'movers',
    options: { ...cycleOptions(4, 1), ...REVERSE_OPTIONS, arms: integerOption(2, 1, 4) },
    link: channelListener,
    build: (values) => {
      const arm = boxSolid('arm', 'metal', vec3(0.19, BLADE_CLEARANCE, 0), vec3(0.38, 0.08, 0.04));
      const solids = [
        cylinderSolid('hub', 'metal', vec3(0, BLADE_CLEARANCE, 0), 0.05, 0.13),
        ...ringOfSolids(UP, values.arms, arm),
      ];
      return {
        floor: flatFloor(),
        movers: [{ position: vec3(), solids, ...steadySpin(UP, values.reverse), ...cycleTiming(values) }],
      };
    },
  }),
  slider: defineTile({
    group: 'movers',
    options: { ...cycleOptions(3, 1), width: numberOption(0.3, 0.1, 0.6, 'm') },
    link: channelListener,
    build: (values) => {
      const reach = 0.39 - values.width / 2;
      const mover: MoverPart = {
        position: vec3(-reach, 0, 0),
        rotation: quat(),
        solids: [boxSolid('block', 'metal', vec3(0, BLADE_CLEARANCE, 0), vec3(values.width, 0.14, 0.16))],
        travel: { type: 'slide', by: vec3(2 * reach, 0, 0) },
        timing: 'swing',
        ...cycleTiming(values),
      };
      return { floor: flatFloor(), movers: [mover] };
    },
  }),
  pendulum: defineTile({
    group: 'movers',
    options: cycleOptions(2.4, 1),
    extent: () => ({ above: 4 }),
    link: channelListener,
    build: (values) => {
      const pivot = 0.95;
      const mover: MoverPart = {
        position: vec3(0, pivot, 0),
        rotation: quat(),
        solids: [
          boxSolid('head', 'metal', vec3(0, 0.008 - pivot, 0), vec3(0.22, 0.14, 0.14)),
          cylinderSolid('rod', 'metal', vec3(0, 0.148 - pivot, 0), 0.014, pivot - 0.148),
        ],
        travel: { type: 'turn', axis: BACK, from: -0.33, to: 0.33 },
        timing: 'swing',
        ...cycleTiming(values),
      };
      const legs = [-1, 1].map((side) =>
        boxSolid('leg', 'wood', vec3(side * 0.478, 0, 0), vec3(0.044, pivot, 0.08)),
      );
      return {
        floor: flatFloor(),
        solids: [...legs, boxSolid('beam', 'wood', vec3(0, pivot, 0), vec3(1, 0.06, 0.08))],
        movers: [mover],
      };
    },
  }),
};
