// The definitions of shapes and scenery in the course file's JSON Schema.
import { LANE_EDGES, LIMITS, SHAPE_DEFAULTS, SURFACES } from '#sim/golf/course/course.ts';
import { RAIL_HEIGHT } from '#sim/golf/dimensions.ts';
import { closed, list, range, ref, tuple } from './schema-parts.ts';

function within(limit: number, description: string): object {
  return range('number', -limit, limit, description);
}

function flag(description: string, value = false): object {
  return { description, type: 'boolean', default: value };
}

function oneOrPerPoint(min: number, max: number, value: number, about: string): object {
  const one = { type: 'number', minimum: min, maximum: max };
  const description = `${about}: one number, or one for each point`;
  return { description, anyOf: [one, { type: 'array', items: one }], default: value };
}

const [east, south] = [within(LIMITS.reach, 'Metres east'), within(LIMITS.reach, 'Metres south')];
const surface = { enum: SURFACES, default: 'green' };
const rise = within(LIMITS.relief, 'Metres up, or down if negative');
const level = within(LIMITS.height, 'Where floors cross, it is on the one nearest this height');

const OUTLINE_FIELDS = {
  outline: list('planPoint', 3, LIMITS.points, 'A closed line, in either direction'),
  smooth: flag('A smooth curve through the points'),
  corners: list('pointIndex', 0, LIMITS.points, 'The points that stay sharp on a smooth outline'),
};

export const STANDING_FIELDS = {
  position: ref('planPoint'),
  heading: { ...within(LIMITS.heading, 'Degrees clockwise from north'), default: 0 },
  y: level,
};

export const SHAPE_DEFINITIONS = {
  planPoint: tuple('[x, z]', [east, south]),
  spacePoint: tuple('[x, y, z]', [east, within(LIMITS.height, 'Metres up'), south]),
  pointIndex: range('integer', 0, LIMITS.points - 1, 'A point, counted from 0'),
  green: closed(['outline'], {
    ...OUTLINE_FIELDS,
    y: { ...within(LIMITS.height, 'Its height at [0, 0]'), default: 0 },
    slope: tuple('Its rise in a metre', [
      within(LIMITS.slope, 'To the east'),
      within(LIMITS.slope, 'To the south'),
    ]),
    hills: list('hill', 0, LIMITS.hills, 'Smooth bumps and hollows'),
    terraces: list('terrace', 0, LIMITS.terraces, 'Raised or sunken areas'),
    surface,
    islands: list('island', 0, LIMITS.shapes, 'Holes in the floor'),
    open: {
      description: 'The edges without a rail, each by the point that it starts at, or true for all',
      anyOf: [{ type: 'boolean' }, { type: 'array', items: ref('pointIndex') }],
    },
  }),
  hill: closed(['at', 'radius', 'height'], {
    at: ref('planPoint'),
    radius: range('number', LIMITS.smallestHill, LIMITS.largestHill, 'Where it ends, in metres'),
    height: rise,
  }),
  terrace: closed(['outline', 'height'], {
    ...OUTLINE_FIELDS,
    height: rise,
    blend: {
      ...range('number', LIMITS.narrowestBlend, LIMITS.widestBlend, 'The width of the slope around it'),
      default: SHAPE_DEFAULTS.terraceBlend,
    },
  }),
  island: closed(['outline'], { ...OUTLINE_FIELDS, open: flag('It has no rail, and so is a pit') }),
  lane: closed(['points'], {
    points: list('spacePoint', 2, LIMITS.points, 'Along its middle'),
    smooth: flag('A smooth curve through the points', true),
    width: oneOrPerPoint(
      LIMITS.narrowestLane,
      LIMITS.widestLane,
      SHAPE_DEFAULTS.laneWidth,
      'Metres between its rails',
    ),
    bank: oneOrPerPoint(-LIMITS.bank, LIMITS.bank, 0, 'Degrees by which its left side is raised'),
    surface,
    open: { description: 'Edges that get no rail', type: 'array', items: { enum: LANE_EDGES } },
    tunnels: list('stretch', 0, LIMITS.shapes, 'Stretches with a roof'),
  }),
  stretch: tuple('[from, to]', [ref('pointIndex'), ref('pointIndex')]),
  patch: closed(['outline', 'surface'], { ...OUTLINE_FIELDS, surface: { enum: SURFACES }, y: level }),
  wall: closed(['points'], {
    points: list('planPoint', 2, LIMITS.points, 'Along its middle. It is a ring if the last is the first.'),
    smooth: flag('A smooth curve through the points'),
    height: { ...range('number', LIMITS.lowestWall, LIMITS.highestWall, 'Metres'), default: RAIL_HEIGHT },
    y: level,
  }),
  prop: closed(['prop', 'position'], {
    prop: { description: 'A world and one of its props, such as "meadow/tree"', type: 'string' },
    ...STANDING_FIELDS,
    y: within(LIMITS.height, 'The height of its foot. By default it stands on the floor or the land.'),
    scale: {
      ...range('number', LIMITS.smallestProp, LIMITS.largestProp, 'Times its usual size'),
      default: 1,
    },
  }),
};
