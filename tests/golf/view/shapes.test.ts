import { Vector3 } from 'three/webgpu';
import { beforeAll, expect, test } from 'vitest';
import { traceFallLines } from '#golf/view/aim/fall-line-ribbons.ts';
import { hasSlopes } from '#golf/view/aim/slopes.ts';
import { loadAllArt, pieceModelOf } from '#golf/view/course/art.ts';
import { CourseCache } from '#golf/view/course/course-cache.ts';
import { drawCourse, drawPiece } from '#golf/view/course/course-model.ts';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { drawSupports } from '#golf/view/course/supports.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { completed } from '#platform/model/build-steps.ts';
import { channelAt } from '#platform/model/mesh-buffers.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { floorsAt } from '#sim/golf/course/floor-query.ts';
import { PIECE_NAMES, TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';
import { FLYOVER, KIDNEY, WORKSHOP } from './shaped-holes.ts';
import { holeOf } from './stage.ts';

const { palette } = MEADOW_WORLD;
const LAND = { ground: -0.3, sea: -0.8, isLand: () => true };
const [kidney, flyover] = [KIDNEY, FLYOVER].map((hole) => compileHole(hole));

beforeAll(loadAllArt);

function modelled(hole, draw) {
  const model = new GolfModelBuilder();
  draw({ model, hole, palette, floor: new FloorFinder(hole) });
  return model.build(false);
}

/** In the hole's frame, with every joint at rest. */
function restingPoints({ parts, joints }) {
  return parts.flatMap(({ geometry }) =>
    [...new Set(geometry.index.array)].map((i) => {
      const point = new Vector3().fromBufferAttribute(geometry.attributes.position, i);
      const rest = joints[channelAt(geometry, 'joint', i) - 1]?.rest;
      return rest ? point.applyQuaternion(rest.quaternion).add(rest.position) : point;
    }),
  );
}

function trianglesIn(models, surface) {
  const parts = models.flatMap(({ parts }) => parts).filter((part) => !surface || part.surface === surface);
  return parts.reduce((sum, { geometry }) => sum + geometry.index.count / 3, 0);
}

test('a marking on a hill lies on the floor all over', () => {
  const booster = kidney.tiles.findIndex(({ kind }) => kind === 'booster');
  const points = restingPoints(modelled(kidney, (course) => drawPiece(course, booster)));
  const heights = points.map(({ x, y, z }) => y - floorsAt(kidney, x, z)[0].y);
  expect(Math.max(...points.map(({ y }) => y))).toBeGreaterThan(0.08);
  expect(Math.min(...heights)).toBeGreaterThan(-0.003);
  expect(Math.max(...heights)).toBeLessThan(0.005);
});

test('a marking stops where its floor does', () => {
  const hole = compileHole({ ...FLYOVER, pieces: [{ tile: 'booster', position: [0.4, -0.6], heading: 30 }] });
  const points = restingPoints(modelled(hole, (course) => drawPiece(course, 0)));
  expect(Math.max(...points.map(({ x }) => x))).toBeCloseTo(0.49, 1);
});

test('each kind that the grid lacks has a model, which is sound even on a path that goes nowhere', () => {
  const kinds = PIECE_NAMES.filter((kind) => !TILE_NAMES.includes(kind));
  expect(kinds.filter((kind) => !pieceModelOf(kind))).toEqual([]);
  const stubs = WORKSHOP.pieces
    .filter(({ path }) => path)
    .map((piece) => ({ ...piece, position: [0, 0], path: [[0, 0, 0]] }));
  const hole = compileHole({ ...WORKSHOP, pieces: [...WORKSHOP.pieces, ...stubs] });
  expect(hole.tiles.map(({ kind }) => kind)).toEqual(expect.arrayContaining(kinds));
  for (const [index, { kind }] of hole.tiles.entries()) {
    const { parts } = modelled(hole, (course) => drawPiece(course, index));
    expect(parts.length, kind).toBeGreaterThan(0);
    for (const { geometry } of parts)
      expect(geometry.attributes.position.array.every(Number.isFinite), kind).toBe(true);
  }
});

test('a lane that crosses itself is held up, by nothing that stands in the way below', () => {
  const points = restingPoints(modelled(flyover, (course) => completed(drawSupports(course, LAND))));
  const between = points.filter(({ y }) => y > 0.02 && y < 0.68);
  expect(between.filter(({ x, z }) => Math.abs(x) < 1.6 && Math.abs(z + 2) < 0.6).length).toBeGreaterThan(0);
  expect(between.filter(({ x, z }) => Math.abs(x) < 0.45 && z > -3)).toEqual([]);
});

test('fall lines run straight down the slopes, and a level hole has none', () => {
  const lines = traceFallLines(kidney, new FloorFinder(kidney));
  expect(lines.length).toBeGreaterThan(100);
  const angles = lines
    .filter(({ slope }) => slope > 0.03)
    .map(({ points: [from, to] }) => {
      const downhill = new Vector3().copy(floorsAt(kidney, from.x, from.z)[0].normal).setY(0);
      return to.clone().sub(from).setY(0).angleTo(downhill);
    });
  expect(Math.max(...angles)).toBeLessThan(0.3);
  expect([kidney, holeOf({ at: [0, 0, 0], tile: 'cup' })].map(hasSlopes)).toEqual([true, false]);
});

test('the cache models again only what an edit touches, and its parts make up the whole', () => {
  const cache = new CourseCache();
  const before = cache.modelsOf(kidney, palette, LAND);
  const whole = modelled(kidney, (course) => completed(drawCourse(course, LAND)));
  for (const surface of ['felt', 'sand', 'glass', 'cloth'])
    expect(trianglesIn(before, surface)).toBe(trianglesIn([whole], surface));

  const remade = (hole) =>
    cache.modelsOf(compileHole(hole), palette, LAND).filter((part) => !before.includes(part));
  expect(remade(structuredClone(KIDNEY))).toEqual([]);
  const pieces = KIDNEY.pieces.map((piece) =>
    piece.tile === 'post' ? { ...piece, position: [-1, -3] } : piece,
  );
  expect(remade({ ...KIDNEY, pieces })).toHaveLength(1);

  const [green] = KIDNEY.greens;
  const hills = [...green.hills, { at: [1.2, -6], radius: 0.25, height: 0.02 }];
  const sculpted = remade({ ...KIDNEY, greens: [{ ...green, hills }] });
  expect(trianglesIn(sculpted, 'felt')).toBeGreaterThan(0);
  expect(Math.max(...sculpted.flatMap(restingPoints).map(({ z }) => z))).toBeLessThan(-2);
});
