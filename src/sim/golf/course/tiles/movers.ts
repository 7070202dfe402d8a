import { fromAxisAngle, quat, rotate } from '#sim/core/quat.ts';
import { TAU } from '#sim/core/trig.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { flat } from '#sim/golf/course/geometry/floors.ts';
import type { MoverPart, Solid, Travel } from '#sim/golf/course/parts.ts';
import { flag, integer, kind, number } from './kind.ts';
import { cycle, cycleOf, listens } from './options.ts';
import { box, cylinder, doorway } from './solids.ts';

const UP = vec3(0, 1, 0);
const BACK = vec3(0, 0, 1);
/** A blade passes this far above the floor: too low for a ball to go under. */
const SKIM = 0.006;

export const REVERSE = { reverse: flag('Turns the other way') };

/** Clockwise to someone whom the axis points at. */
export function spin(axis: Vec3, reverse: boolean): Pick<MoverPart, 'travel' | 'timing' | 'rotation'> {
  const travel: Travel = { type: 'turn', axis, from: 0, to: reverse ? TAU : -TAU };
  return { travel, timing: 'steady', rotation: quat() };
}

/** Copies of a solid, spaced evenly about an axis. */
function around(axis: Vec3, count: number, solid: Solid): Solid[] {
  return Array.from({ length: count }, (_, index) => {
    const rotation = fromAxisAngle(quat(), axis, (index * TAU) / count);
    return { ...solid, rotation, position: rotate(vec3(), solid.position, rotation) };
  });
}

export const MOVERS = {
  windmill: kind({
    group: 'Movers',
    about: 'A mill with a passage through it, and four sails that sweep across the way in.',
    options: { ...cycleOf(6, 2), ...REVERSE },
    extent: () => ({ above: 5 }),
    link: listens,
    build: (values) => {
      const hub = 0.68;
      const sail = box('sail', 'wood', vec3(0, 0.02 - hub, 0), vec3(0.2, hub - 0.1, 0.03));
      return {
        floor: flat(),
        solids: [
          ...doorway('stone', -0.05, vec3(0.94, 0.26, 0.6), 0.24, 0.17),
          box('tower', 'stone', vec3(0, 0.26, -0.05), vec3(0.56, 0.62, 0.56)),
        ],
        movers: [
          {
            position: vec3(0, hub - 0.006, 0.275),
            solids: around(BACK, 4, sail),
            ...spin(BACK, values.reverse),
            ...cycle(values),
          },
        ],
      };
    },
  }),
  spinner: kind({
    group: 'Movers',
    about: 'Arms that sweep the floor about a post.',
    options: { ...cycleOf(4, 1), ...REVERSE, arms: integer('Arms', 2, 1, 4) },
    link: listens,
    build: (values) => {
      const arm = box('arm', 'metal', vec3(0.19, SKIM, 0), vec3(0.38, 0.08, 0.04));
      const solids = [
        cylinder('hub', 'metal', vec3(0, SKIM, 0), 0.05, 0.13),
        ...around(UP, values.arms, arm),
      ];
      return {
        floor: flat(),
        movers: [{ position: vec3(), solids, ...spin(UP, values.reverse), ...cycle(values) }],
      };
    },
  }),
  slider: kind({
    group: 'Movers',
    about: 'A block that slides from side to side, and stops a ball’s width short of each rail.',
    options: { ...cycleOf(3, 1), width: number('Width of the block', 0.3, 0.1, 0.6, 'm') },
    link: listens,
    build: (values) => {
      const reach = 0.39 - values.width / 2;
      const mover: MoverPart = {
        position: vec3(-reach, 0, 0),
        rotation: quat(),
        solids: [box('block', 'metal', vec3(0, SKIM, 0), vec3(values.width, 0.14, 0.16))],
        travel: { type: 'slide', by: vec3(2 * reach, 0, 0) },
        timing: 'swing',
        ...cycle(values),
      };
      return { floor: flat(), movers: [mover] };
    },
  }),
  pendulum: kind({
    group: 'Movers',
    about: 'A hammer that swings across the lane from a gantry.',
    options: cycleOf(2.4, 1),
    extent: () => ({ above: 4 }),
    link: listens,
    build: (values) => {
      const pivot = 0.95;
      const mover: MoverPart = {
        position: vec3(0, pivot, 0),
        rotation: quat(),
        solids: [
          box('head', 'metal', vec3(0, 0.008 - pivot, 0), vec3(0.22, 0.14, 0.14)),
          cylinder('rod', 'metal', vec3(0, 0.148 - pivot, 0), 0.014, pivot - 0.148),
        ],
        travel: { type: 'turn', axis: BACK, from: -0.33, to: 0.33 },
        timing: 'swing',
        ...cycle(values),
      };
      const legs = [-1, 1].map((side) =>
        box('leg', 'wood', vec3(side * 0.478, 0, 0), vec3(0.044, pivot, 0.08)),
      );
      return {
        floor: flat(),
        solids: [...legs, box('beam', 'wood', vec3(0, pivot, 0), vec3(1, 0.06, 0.08))],
        movers: [mover],
      };
    },
  }),
};
