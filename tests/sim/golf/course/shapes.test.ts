import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hashData } from '#sim/core/hash.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { floorAt, floorsAt, heightAt } from '#sim/golf/course/floor-query.ts';
import { trianglesOf } from '#sim/golf/course/geometry/mesh.ts';
import { disc, oblong, plan } from '#sim/golf/course/outlines.ts';
import { nearestRail } from '#sim/golf/course/rail-query.ts';
import { readCourse } from '#sim/golf/course/read.ts';
import { randomShapedHole, SHAPE_LAYOUTS } from '../random-shapes.ts';
import { holeOf, JOINED, line } from './shape-cases.ts';
import { groundFaults } from './soundness.ts';

const compiled = (fields) => compileHole(holeOf(fields));
const railGap = (hole, x, z, y = 0.02) => nearestRail(hole, { x, y, z })?.distance;

function areaOf(mesh) {
  return trianglesOf(mesh).reduce(
    (sum, [a, b, c]) => sum + ((c.x - a.x) * (b.z - a.z) - (b.x - a.x) * (c.z - a.z)) / 2,
    0,
  );
}

test('the keyhole is one floor: a lane 0.9 m wide that ends in a circle of 1.4 m', () => {
  const hole = compileHole(readCourse(readFileSync('tests/fixtures/version-2/keyhole.json')).holes[0]);
  expect(hole.rails.map(({ closed, wall }) => [closed, wall])).toEqual([
    [true, undefined],
    [false, 0],
  ]);
  expect(railGap(hole, 0.3, -1)).toBeCloseTo(0.15, 5);
  for (const angle of [0, 0.3, 1.1, 2.9])
    expect(railGap(hole, 0.6 * Math.cos(angle), -5.15 - 0.6 * Math.sin(angle))).toBeCloseTo(0.1, 3);
  expect(railGap(hole, 0, -4.45)).toBeUndefined();
  expect(floorAt(hole, 0, -5.15).isCut).toBe(true);
  expect([...groundFaults(hole)]).toEqual([]);
});

describe('a green', () => {
  const square = plan([0, 0, 2, 0, 2, 2, 0, 2]);

  test('is the same in either direction, and with repeated points', () => {
    const [a, b, c, d] = square;
    const meshes = [square, square.toReversed(), [a, a, b, c, c, d, a]].map(
      (outline) => compiled({ greens: [{ outline }] }).floors.green,
    );
    for (const mesh of meshes) expect(areaOf(mesh)).toBeCloseTo(4, 6);
  });

  test('has the height of its plane, hills and terraces together', () => {
    const hills = [{ at: [1, 1], radius: 0.8, height: 0.1 }];
    const terraces = [{ ...oblong(3, -1, 5, 3), height: -0.2, blend: 0.5 }];
    const hole = compiled({
      greens: [{ ...oblong(0, 0, 4, 2), y: 1, slope: [0.02, -0.01], hills, terraces }],
    });
    const added = [1, 1.4, 1.8, 2.75, 3.5].map((x) => heightAt(hole, x, 1) - (1 + 0.02 * x - 0.01));
    expect(added).toEqual([0.1, 0.1 * 0.75 ** 3, 0, -0.1, -0.2].map((height) => expect.closeTo(height, 9)));
  });

  test('has no rail on an open edge or round an open island', () => {
    const islands = [disc([0.6, 1], 0.2), { ...disc([1.4, 1], 0.2), open: true }];
    const hole = compiled({ greens: [{ outline: square, open: [0], islands }] });
    expect([railGap(hole, 1, 0.1), railGap(hole, 1.4, 1.3)]).toEqual([undefined, undefined]);
    expect([railGap(hole, 1, 1.9), railGap(hole, 0.6, 1.3)]).toEqual([
      expect.closeTo(0.1),
      expect.closeTo(0.1),
    ]);
    expect(heightAt(hole, 1.4, 1)).toBeUndefined();
    expect([...groundFaults(hole, { hasOpenEdges: true })]).toEqual([]);
    expect([...groundFaults(hole)]).not.toEqual([]);
  });

  test('shows a later patch over an earlier one, and only within its own edge', () => {
    const patches = [
      { ...oblong(-1, -1, 1, 1), surface: 'sand' },
      { ...oblong(0.5, 0.5, 1.5, 1.5), surface: 'ice' },
    ];
    const { floors } = compiled({ greens: [{ outline: square }], patches });
    expect([floors.sand, floors.ice, floors.green].map(areaOf)).toEqual(
      [0.75, 1, 2.25].map((area) => expect.closeTo(area, 5)),
    );
  });
});

describe('a lane', () => {
  test('has the width, height and bank of each of its points', () => {
    const hole = compiled({
      lanes: [{ points: line(0, 0, 0, 0, 0.3, -2, 0, 0.5, -4), width: [0.6, 1.2, 0.6], bank: [0, 10, 0] }],
    });
    expect(heightAt(hole, 0, -2)).toBeCloseTo(0.3, 6);
    expect(heightAt(hole, -0.5, -2)).toBeCloseTo(0.3 + 0.5 * Math.tan(Math.PI / 18), 6);
    expect([0.59, 0.61].map((x) => floorsAt(hole, x, -2).length)).toEqual([1, 0]);
  });

  test('passes over another, and a piece or a patch chooses its level', () => {
    const hole = compiled({
      lanes: [{ points: line(0, 0, 2, 0, 0, -2) }, { points: line(-2, 0.5, 0, 2, 0.5, 0) }],
      patches: [{ ...disc([0, 0], 0.3), surface: 'ice', y: 0.5 }],
      pieces: [
        { tile: 'post', position: [0, 0] },
        { tile: 'post', position: [0, 0], y: 0.4 },
      ],
    });
    expect(floorsAt(hole, 0, 0).map(({ y, surface }) => [y, surface])).toEqual([
      [0, 'green'],
      [0.5, 'ice'],
    ]);
    expect(hole.tiles.map(({ position }) => position.y)).toEqual([0, 0.5]);
    expect(hole.rails).toHaveLength(2);
  });

  test('is roofed between the points of a tunnel', () => {
    const [{ sections }] = compiled({
      lanes: [{ points: line(0, 0, 0, 0, 0, -1, 0, 0, -3, 0, 0, -4), tunnels: [[1, 2]] }],
    }).tunnels;
    expect([sections[0].left, sections.at(-1).right]).toEqual([
      { x: -0.45, y: 0, z: -1 },
      { x: 0.45, y: 0, z: -3 },
    ]);
  });

  test('has a slope that agrees with its heights, through a bank and into a green', () => {
    const hole = compiled(JOINED['a banked lane into a sloping green']);
    let checked = 0;
    for (let x = -0.5; x < 1.6; x += 0.13) {
      for (let z = -3.3; z < -1; z += 0.17) {
        const [floor, east] = [floorAt(hole, x, z), heightAt(hole, x + 1e-5, z)];
        if (!floor || east === undefined) continue;
        expect(-floor.normal.x / floor.normal.y).toBeCloseTo((east - floor.y) / 1e-5, 2);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(50);
  });
});

test('a piece turns to its heading and leans with the floor', () => {
  const hole = compiled({
    greens: [{ ...oblong(-2, -2, 2, 2), slope: [0.1, 0] }],
    pieces: [{ tile: 'booster', position: [1, 0], heading: 90 }],
  });
  const { x, y, z } = hole.fields[0].direction;
  expect([y / x, z, hole.tiles[0].position.y]).toEqual(
    [0.1, 0, 0.1].map((value) => expect.closeTo(value, 9)),
  );
});

test('unfinished shapes, as an editor has them, compile to what there is of them', () => {
  const stubs = [[], [[0, 0]], plan([0, 0, 1, 0])];
  const hole = compiled({
    greens: stubs.map((outline) => ({ outline, smooth: true })),
    patches: stubs.map((outline) => ({ outline, surface: 'sand' })),
    walls: [{ points: [] }],
    lanes: [{ points: [] }, { points: line(0, 0, 0, 0, 0, -2), width: [], bank: [] }],
  });
  expect(areaOf(hole.floors.green)).toBeCloseTo(1.8, 6);
});

test.each(Object.entries(JOINED))('one sound floor is made of %s', (_, { islands = 0, ...fields }) => {
  const hole = compiled(fields);
  expect([...groundFaults(hole)]).toEqual([]);
  expect(hole.rails).toHaveLength(1 + islands);
});

test.each(SHAPE_LAYOUTS.map((layout, seed) => [layout, seed]))('a random %s hole is sound', (_, seed) => {
  expect([...groundFaults(compileHole(randomShapedHole(seed)))]).toEqual([]);
});

test('a compiled hole answers the same after it has been sent to a worker', () => {
  const hole = compileHole(randomShapedHole(5));
  const answers = (each) =>
    hashData([-1, -3.4, -4.2].map((z) => floorsAt(each, 0.1, z).map(({ y, normal }) => [y, normal])));
  expect(answers(structuredClone(hole))).toBe(answers(hole));
});
