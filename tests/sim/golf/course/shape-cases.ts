// Free-form holes in which floors meet in awkward ways. They need no tee or cup.
import { lane, tile } from '#sim/golf/course/lay.ts';
import { disc, oblong, plan } from '#sim/golf/course/outlines.ts';

/** The points of a list that runs x, y, z, x, y, z and so on. */
export function line(...numbers) {
  return numbers.flatMap((_, i) => (i % 3 === 0 ? [numbers.slice(i, i + 3)] : []));
}

export function holeOf(fields) {
  return { name: 'Shapes', par: 2, tiles: [], ...fields };
}

const spiral = Array.from({ length: 17 }, (_, i) => [
  Math.cos((i * Math.PI) / 4),
  i * 0.06,
  Math.sin((i * Math.PI) / 4),
]);
const threeTiles = lane([0, 0, 0], 'north', 'floor', 'floor', 'floor');

/** Each is one floor with one rail round it, and another for each of its `islands`. */
export const JOINED = {
  'greens that touch along an edge': { greens: [oblong(0, 0, 1, 1), oblong(1, 0.3, 2, 1.5)] },
  'greens that overlap, one of sand': { greens: [disc([0, 0], 1), { ...disc([1, 0], 1), surface: 'sand' }] },
  'a slope between two levels': {
    greens: [
      oblong(0, 0, 1, 1),
      { ...oblong(1, 0, 2, 1), y: -0.2, slope: [0.2, 0] },
      { ...oblong(2, 0, 3, 1), y: 0.2 },
    ],
  },
  'a lane that only touches a round green': {
    greens: [disc([0, -3], 1)],
    lanes: [{ points: line(0, 0, 0, 0, 0, -2) }],
  },
  'a lane that ends under a tall hill': {
    greens: [{ ...disc([0, -3], 1.5), hills: [{ at: [0, -3], radius: 1.2, height: 0.4 }] }],
    lanes: [{ points: line(0, 0, 0, 0, 0, -3) }],
  },
  'a banked lane into a sloping green': {
    greens: [{ ...disc([2, -3], 1.2), slope: [0, 0.02], y: 0.06 }],
    lanes: [{ points: line(0, 0, 0, 0, 0, -2, 2, 0, -3), bank: [0, 15, 10] }],
  },
  'lanes end to end': {
    lanes: [
      { points: line(0, 0, 0, 0, 0.2, -2) },
      { points: line(0, 0.2, -2, 0, 0.2, -3, 1, 0, -4), width: 0.6 },
    ],
  },
  'lanes that cross on the level': {
    lanes: [{ points: line(0, 0, 0, 0, 0, -3) }, { points: line(-2, 0, -1, 2, 0, -2) }],
  },
  'lanes that part and climb': {
    lanes: [
      { points: line(0, 0, 1, 0, 0, 0, 0, 0, -4) },
      { points: line(0, 0, 1, 0, 0, 0, 1.5, 0, -1.5, 2, 0.4, -4) },
    ],
  },
  'a lane with sharp corners': {
    lanes: [{ points: line(0, 0, 0, 0, 0, -2, 2, 0, -2, 1.2, 0, 0), smooth: false }],
  },
  'a sharp corner on a climb': { lanes: [{ points: line(0, 0, 0, 0, 0.1, -2, 2, 0.3, -2), smooth: false }] },
  'a bend tighter than the lane': {
    lanes: [{ points: line(0, 0, 0, 0, 0, -2, 0.3, 0, -2.3, 0.6, 0, -2, 2, 0, 0) }],
  },
  'a lane that is a ring': {
    islands: 1,
    lanes: [{ points: line(0, 0, 0, 1.5, 0, -1.5, 0, 0, -3, -1.5, 0, -1.5, 0, 0, 0) }],
  },
  'a spiral of two turns': { lanes: [{ points: spiral, width: 0.7, bank: 8 }] },
  'a lane from tiles': { tiles: threeTiles, lanes: [{ points: line(0, 0, -2.5, 0, 0, -3.5, 1.5, 0.2, -5) }] },
  "a green against tiles' side": { tiles: threeTiles, greens: [oblong(0.5, -1.8, 2, -0.3)] },
  'a patch over tiles and a green': {
    tiles: threeTiles,
    greens: [disc([0, -3], 1.2)],
    patches: [{ ...disc([0, -2.4], 0.3), surface: 'sand' }],
  },
  'a lane from a ramp': {
    tiles: [tile('ramp', [0, 0, 0])],
    lanes: [{ points: line(0, 0.25, -0.5, 0, 0.25, -2) }],
  },
  'a hump at an angle in a lane': {
    lanes: [{ points: line(0, 0, 0, 3, 0, -3) }],
    pieces: [{ tile: 'hump', position: [1.5, -1.5], heading: 45 }],
  },
  'a mound in a green': {
    greens: [disc([0, 0], 2.5)],
    pieces: [{ tile: 'mound', position: [0.2, 0.1], heading: 20 }],
  },
  'a cup on a seam': {
    greens: [disc([0, -3], 1)],
    lanes: [{ points: line(0, 0.1, 0, 0, 0, -2.2) }],
    pieces: [{ tile: 'cup', position: [0, -2] }],
  },
  'islands that overlap each other and the edge': {
    islands: 1,
    greens: [
      { ...oblong(-2, -2, 2, 2), islands: [disc([0, 0], 0.5), disc([0.5, 0], 0.5), disc([2, 2], 0.5)] },
    ],
  },
  'a spike': { greens: [{ outline: plan([0, 0, 2, 0, 2, 1, 6, 1.05, 2, 1.1, 2, 2, 0, 2]) }] },
};
