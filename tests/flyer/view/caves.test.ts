import { Triangle, Vector3 } from 'three/webgpu';
import { expect, it } from 'vitest';
import { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { completed } from '#platform/model/build-steps.ts';
import { FlightCourse } from '#sim/flyer/index.ts';
import { rockCave } from '#worlds/canyon/cave.ts';
import { CANYON_WORLD } from '#worlds/canyon/world.ts';

const course = new FlightCourse('heron');
const lengths = [32, 33, 34]
  .flatMap((index) => course.buildChunk(index).props)
  .filter(({ kind }) => kind === 'cave');
const builder = new ChunkBuilder();

/** The mean brightness, by area, of what faces the way through. */
function brightnessWithin(prop) {
  builder.reset();
  completed(rockCave(builder, { ...prop, world: CANYON_WORLD, zone: 'obstacle' }));
  const { position, color } = builder.build().attributes;
  const { width, bottom, top } = prop.hole;
  let [light, area] = [0, 0];
  for (let quad = 0; quad < position.count; quad += 4) {
    const face = new Triangle().setFromAttributeAndIndices(position, quad, quad + 1, quad + 2);
    const { x, y } = face.getMidpoint(new Vector3());
    if (Math.abs(x) > width / 2 + 1 || y < bottom - 1 || y > top + 1) continue;
    light += (face.getArea() * (color.getX(quad) + color.getY(quad) + color.getZ(quad))) / 3;
    area += face.getArea();
  }
  return light / area;
}

it('tells each length of a cave where in the tunnel it lies', () => {
  expect(lengths.length).toBeGreaterThan(4);
  expect(lengths.map(({ hole }) => hole.inTunnel)).toEqual(
    lengths.map((_, index) => ({ index, count: lengths.length })),
  );
});

it('is darker in the middle than at the mouth', () => {
  const [mouth, middle] = [lengths[0], lengths[lengths.length >> 1]].map(brightnessWithin);
  expect(middle).toBeLessThan(mouth * 0.7);
});
