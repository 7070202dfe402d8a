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
import { TILE_KINDS } from '#sim/golf/course/tiles/table.ts';
import { HARBOUR_FELT } from '#worlds/harbour/felt.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';

const RANGE = builtInCourse('range');

test('the validator finds no error or warning in holes that have every kind of tile', async () => {
  const kinds = new Set(RANGE.holes.flatMap(({ tiles }) => tiles.map(({ tile }) => tile)));
  expect([...kinds].sort()).toEqual(Object.keys(TILE_KINDS).sort());
  for (const hole of RANGE.holes) {
    const { issues } = await validateBytes(await holeToGlb(hole, RANGE.world));
    expect(
      issues.messages.filter(({ severity }) => severity < 2),
      hole.name,
    ).toEqual([]);
  }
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
