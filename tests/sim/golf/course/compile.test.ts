import { expect, test } from 'vitest';
import { COMPASS_SIDES } from '#sim/golf/course/compass.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { lane, tile, turn, yard } from '#sim/golf/course/lay.ts';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { holeFor } from '../sweep.ts';

const compile = (tiles) => compileHole({ name: 'Test', par: 2, tiles });
const feet = ({ points }) => points.map(({ inner }) => `${inner.x} ${inner.z}`).sort();

function triangles({ positions, indices }) {
  const corner = (at) => [...positions.subarray(3 * indices[at], 3 * indices[at] + 3)];
  return Array.from({ length: indices.length / 3 }, (_, i) => [0, 1, 2].map((j) => corner(3 * i + j)));
}

const areaOf = (mesh) =>
  triangles(mesh).reduce(
    (sum, [a, b, c]) => sum + ((b[2] - a[2]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[2] - a[2])) / 2,
    0,
  );

test('an L gets one closed rail, 0.45 m from the centres and mitred at the inner corner', () => {
  const { rails } = compile(lane([0, 0, 0], 'north', 'tee', turn('right'), 'cup'));
  expect(rails.map(({ closed }) => closed)).toEqual([true]);
  expect(feet(rails[0])).toEqual([
    '-0.45 -1.45',
    '-0.45 0.45',
    '0.45 -0.55',
    '0.45 0.45',
    '1.45 -0.55',
    '1.45 -1.45',
  ]);
});

test('an open side, by compass, has no rail', () => {
  const { rails } = compile([tile('tee', [0, 0, 0], { facing: 'east', open: ['north'] })]);
  expect(rails[0].closed).toBe(false);
  expect(feet(rails[0])).toEqual(['-0.45 -0.5', '-0.45 0.45', '0.45 -0.5', '0.45 0.45']);
});

test('tiles join only where their edges meet at the same height', () => {
  const rails = (...tiles) => compile(tiles).rails.length;
  expect(rails(tile('floor', [0, 0, 0]), tile('floor', [1, 1, 0]))).toBe(2);
  expect(rails(tile('floor', [0, 0, 0]), tile('floor', [1, 0, 1]))).toBe(2);
  expect(rails(tile('ramp', [0, 0, 0]), tile('floor', [1, 0, 0]))).toBe(2);
  expect(rails(tile('ramp', [0, 0, 0]), tile('ramp', [1, 0, 0]))).toBe(1);
  expect(rails(tile('ramp', [0, 0, 0]), tile('ramp', [1, 0, 0], { facing: 'south' }))).toBe(2);
  expect(rails(tile('ramp', [0, 0, 0]), tile('ramp', [0, 0, -1], { facing: 'south' }))).toBe(1);
  expect(rails(tile('hump', [0, 0, 0]), tile('floor', [1, 0, 0]))).toBe(2);
  expect(rails(...yard([-1, 0, -1], [1, 0, 1]).filter(({ at }) => at[0] || at[2]))).toBe(2);
});

test('the floor faces up, and covers its cells but for the cup', () => {
  const hole = compile([
    tile('tee', [0, 0, 0]),
    tile('cup', [0, 0, -1]),
    tile('bowl', [2, 0, 0], { surface: 'ice' }),
  ]);
  expect(areaOf(hole.floors.green)).toBeCloseTo(2 - Math.PI * 0.054 ** 2, 4);
  expect(areaOf(hole.floors.ice)).toBeCloseTo(9, 4);
  expect(hole.cups).toEqual([{ tile: 1, position: { x: 0, y: 0, z: -1 } }]);
});

test.each(COMPASS_SIDES)(
  'floor, liner and skirts weld into one skin, open only at the bottom, facing %s',
  (facing) => {
    const { floors, liners, skirts } = compile(lane([190, 3, -190], facing, 'tee', 'ramp', 'corner', 'cup'));
    const edges = [floors.green, liners, skirts]
      .flatMap(triangles)
      .flatMap((t) => t.map((from, i) => [from, t[(i + 1) % 3]]));
    const drawn = new Set(edges.map(String));
    const loose = edges.filter(([from, to]) => !drawn.has(String([to, from])));
    const bottom = new Set(
      triangles(skirts).map((t) => String(t.reduce((low, p) => (p[1] < low[1] ? p : low)))),
    );
    expect(loose.filter(([from, to]) => !bottom.has(String(from)) && !bottom.has(String(to)))).toEqual([]);
    expect(drawn.size).toBe(edges.length);
  },
);

test.each(TILE_NAMES)('a %s joins the lane before and after it, and keeps to its cells', (kind) => {
  for (const variant of [0, 1, 2]) {
    const hole = compileHole(holeFor(kind, variant));
    // A gap or a stretch with no rail cuts the one rail in two.
    const cut = ['bridge', 'jump', 'ferry', 'lift', 'drawbridge'].includes(kind);
    expect(hole.rails.map(({ closed }) => closed)).toEqual(cut ? [false, false] : [true]);
    const { min, max } = hole.bounds;
    const strays = Object.values(hole.floors)
      .flatMap(triangles)
      .flat()
      .filter(([x, y, z]) => !(x >= min.x && x <= max.x && z >= min.z && z <= max.z && y >= min.y - 0.1));
    expect(strays).toEqual([]);
  }
});

test('wires run from each switch to what it works, and between the ends of a pair', () => {
  const { wires } = compile(
    lane([0, 0, 0], 'north', 'plate', 'lever', 'gate', ['gate', { channel: 2 }], 'portal', 'portal'),
  );
  expect(wires.map(({ sensor, tile: to, signal }) => `${signal}: ${sensor} > ${to}`)).toEqual([
    'channel 1: 0 > 2',
    'channel 1: 1 > 2',
    'portal 1: 2 > 5',
    'portal 1: 3 > 4',
  ]);
});
