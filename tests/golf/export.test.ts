import { getBounds, WebIO } from '@gltf-transform/core';
import { validateBytes } from 'gltf-validator';
import { Color } from 'three/webgpu';
import { expect, test } from 'vitest';
import { builtInCourse } from '#content/courses.ts';
import { holeToGlb } from '#golf/export/glb.ts';
import { namedParts } from '#golf/export/parts.ts';
import { drawCourse } from '#golf/view/course/course-model.ts';
import { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { completed } from '#platform/model/build-steps.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { HARBOUR_FELT } from '#worlds/harbour/felt.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';
import { FLYOVER, WORKSHOP } from './view/shaped-holes.ts';

const RANGE = builtInCourse('range');

test('the validator finds no error or warning in holes that have every kind of tile', async () => {
  const missing = new Set(TILE_NAMES);
  const gain = ({ tiles }) => new Set(tiles.map(({ tile }) => tile).filter((tile) => missing.has(tile))).size;
  while (missing.size > 0) {
    const hole = RANGE.holes.reduce((best, other) => (gain(other) > gain(best) ? other : best));
    expect(gain(hole), [...missing].join()).toBeGreaterThan(0);
    for (const { tile } of hole.tiles) missing.delete(tile);
    const { issues } = await validateBytes(await holeToGlb(hole, RANGE.world));
    expect(
      issues.messages.filter(({ severity }) => severity < 2),
      hole.name,
    ).toEqual([]);
  }
});

test('a free-form hole is valid, and names its walls, its tunnel and its pieces', async () => {
  const bytes = await holeToGlb({
    ...FLYOVER,
    walls: [
      {
        points: [
          [-0.4, -1],
          [0, -1.2],
        ],
      },
    ],
  });
  const { issues } = await validateBytes(bytes);
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  const nodes = (await new WebIO().readBinary(bytes)).getRoot().listNodes();
  const middleOf = (name) => {
    const { min, max } = getBounds(nodes.find((node) => node.getName() === name));
    return [0, 2].map((axis) => Math.round(5 * (min[axis] + max[axis])) / 10);
  };
  expect(['walls', 'tunnel', 'cup'].map(middleOf)).toEqual([
    [-0.2, -1.1],
    [-2.1, -2],
    [-4.9, -2.3],
  ]);
});

test('the pieces that the grid lacks are valid too', async () => {
  const { issues } = await validateBytes(await holeToGlb(WORKSHOP));
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
});

test('the parts hold all that the game draws of a course', () => {
  const corners = ({ parts }) => parts.reduce((sum, { geometry }) => sum + geometry.index.count, 0);
  const hole = compileHole(builtInCourse('meadow').holes[5]);
  const model = new GolfModelBuilder();
  completed(drawCourse({ model, hole, palette: MEADOW_WORLD.palette, floor: new FloorFinder(hole) }));
  const parts = [...namedParts(hole, MEADOW_WORLD)].filter(({ name }) => !/supports|wires|coin/.test(name));
  expect(parts.reduce((sum, part) => sum + corners(part.model), 0)).toBe(corners(model.build(false)));
});

test('each piece is a named node in its place, and the felt has its world’s colour', async () => {
  const tiles = lane([0, 0, 0], 'north', 'tee', 'bumper', 'windmill', 'bumper', 'cup');
  const bytes = await holeToGlb({ name: 'Mill', par: 3, tiles }, 'harbour');
  const root = (await new WebIO().readBinary(bytes)).getRoot();
  const node = (name) => root.listNodes().find((each) => each.getName() === name);
  const parts = node('Mill').listChildren();
  expect(parts.map((part) => part.getName())).toEqual(
    expect.arrayContaining(['floor', 'rails', 'supports', 'bumper', 'windmill', 'bumper 2', 'flag']),
  );
  for (const [name, z] of Object.entries({ bumper: -1, 'windmill mover': -2, 'bumper 2': -3, flag: -4 })) {
    const { min, max } = getBounds(node(name));
    expect(Math.abs((min[2] + max[2]) / 2 - z), name).toBeLessThan(0.5);
    expect(max[1], name).toBeGreaterThan(0.05);
  }
  const felt = root.listMaterials().find((material) => material.getName().startsWith('felt'));
  expect(new Color().fromArray(felt.getBaseColorFactor()).getHex()).toBe(HARBOUR_FELT.table.colour.value);
  expect(felt.getRoughnessFactor()).toBe(HARBOUR_FELT.table.roughness.value);
});

test('a piece that a hole repeats is stored once, and stands in each of its places', async () => {
  const tiles = lane([0, 0, 0], 'north', 'tee', ...Array(30).fill('windmill'), 'cup');
  const bytes = await holeToGlb({ name: 'Mills', par: 9, tiles });
  const nodes = (await new WebIO().readBinary(bytes)).getRoot().listNodes();
  const sails = nodes.filter((node) => /^windmill( \d+)? mover$/.test(node.getName()));
  expect(new Set(sails.map((node) => node.getMesh())).size).toBe(1);
  const places = sails.map((node) => node.getWorldTranslation()[2]);
  expect(places.map((z) => Math.round(places[0] - z))).toEqual([...Array(30).keys()]);
});
