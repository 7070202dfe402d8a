import { NodeMaterial } from 'three/webgpu';
import { expect, test } from 'vitest';
import { FLYER_FINISHES } from '#flyer/view/tunables.ts';
import { GOLF_FINISHES } from '#golf/view/tunables.ts';
import { dialsOfFinish, libraryFinish } from '#lab/materials/library.ts';
import { SurfaceLook } from '#lab/materials/look.ts';
import { bakeMaps, mapTexture } from '#lab/materials/maps.ts';
import { MaterialCache } from '#lab/materials/variants.ts';
import { FINISH_NAMES, Finish, isRestyled } from '#platform/tunables/finish.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';

const NAMES = Object.keys(FINISH_NAMES);
const FINISHES = NAMES.slice(1).map((name) => [name, libraryFinish(NAMES.indexOf(name))]);

test('finishes keep the places that presets and links store', () => {
  expect(NAMES.slice(0, 16).join(' ')).toBe(
    'asBuilt marble wetMarble wetStone brushedMetal gold velvet carPaint rubber carbonFibre varnishedWood tiles leather glass frostedGlass pearl',
  );
});

test.each(FINISHES)('%s repeats without a seam', (_, { pattern }) => {
  const texelAt = pattern();
  const numbers = (u, v) => Object.values(texelAt(u, v)).flat();
  for (const along of [0.0713, 0.3691, 0.8117]) {
    const here = numbers(along, 1 - along);
    for (const there of [numbers(along + 1, 1 - along), numbers(along, 2 - along)])
      for (const [at, value] of here.entries()) expect(there[at]).toBeCloseTo(value, 5);
  }
});

test('a slope that faces the top right of the image has a reddish green normal, as in OpenGL', () => {
  const { normal } = bakeMaps({ pattern: () => (u, v) => ({ height: v - u }), texels: 8 });
  const middle = 4 * (8 * 4 + 4);
  expect([...normal.texels.subarray(middle, middle + 3)]).toEqual([201, 201, 201]);
});

test('choosing a finish sets dials within their ranges, and "As built" puts them all back', () => {
  const tunables = new TunableRegistry().of(GOLF_FINISHES.ice);
  for (let choice = 1; choice < NAMES.length; choice++) {
    tunables.load(dialsOfFinish(choice));
    expect(tunables.values).toMatchObject(dialsOfFinish(choice));
    expect(isRestyled(tunables.values)).toBe(true);
  }
  tunables.load(dialsOfFinish(0));
  expect(tunables.changes).toEqual({});
});

function lookOf(set, changes, images = {}) {
  const finish = new Finish(new TunableRegistry(), set);
  finish.tunables.load(changes);
  const look = new SurfaceLook(finish);
  const baked = mapTexture('colour', { width: 1, height: 1, texels: new Uint8Array(4) });
  look.update({
    image: (_, slot) => images[slot],
    baked: () => ({ colour: baked, normal: baked, roughness: baked }),
  });
  return look;
}

test('a surface needs no other shader until it has a finish, a layer or an image', () => {
  expect(lookOf(GOLF_FINISHES.felt, { roughness: 0, patternScale: 2 }).features).toEqual([]);
  expect(lookOf(GOLF_FINISHES.felt, { sheen: 0.5 }).features).toEqual(['sheen']);
  expect(lookOf(GOLF_FINISHES.felt, { clearcoat: 1 }).features).toEqual(['clearcoat', 'mirrors']);
});

test('an image keeps its shape and its colours, lies over the finish, and grows with the game', () => {
  const colour = mapTexture('colour', { width: 2, height: 1, texels: new Uint8Array(8) });
  const felt = lookOf(GOLF_FINISHES.felt, { finish: 1, patternScale: 2 }, { colour });
  expect(felt.maps.colour.value).toBe(colour);
  expect(felt.tint.value.getHex()).toBe(0xffffff);
  expect(felt.repeats.value.toArray()).toEqual([0.5, 1]);
  const street = lookOf(FLYER_FINISHES.land, { colour: 0xff0000 }, { colour });
  expect(street.tint.value.getHex()).toBe(0xff0000);
  expect(street.repeats.value.x).toBe(1 / FLYER_FINISHES.land.span);
});

test('a stand-in is made once, and disposed of with its source', () => {
  let disposed = 0;
  const cache = new MaterialCache(() => ({ dispose: () => disposed++ }));
  const source = new NodeMaterial();
  expect(cache.of(source)).toBe(cache.of(source));
  source.dispose();
  source.dispose();
  expect(disposed).toBe(1);
});
