import { Triangle, Vector3 } from 'three/webgpu';
import { describe, expect, it } from 'vitest';
import { addBlock, addLathe, addSlab, addStrut, ballProfile } from '#platform/model/faces.ts';
import { MeshBuilder } from '#platform/model/mesh-builder.ts';

function trianglesOf(build) {
  const builder = new MeshBuilder();
  build(builder);
  const { index, attributes } = builder.build();
  return Array.from({ length: index.count / 3 }, (_, at) =>
    new Triangle().setFromAttributeAndIndices(attributes.position, ...index.array.slice(3 * at, 3 * at + 3)),
  );
}

/** By the divergence theorem. It is negative for a shape that is inside out. */
function volumeOf(triangles) {
  return triangles.reduce((sum, { a, b, c }) => sum + a.dot(new Vector3().crossVectors(b, c)) / 6, 0);
}

describe('shapes built face by face', () => {
  it.each([
    ['a block', (builder) => addBlock(builder, [5, 0, 1], [2, 3, 4], 0), 24],
    ['a slab in the air', (builder) => addSlab(builder, [0, 9, 0], [2, 3, 4], 0.001, 0), 24],
    ['a ball', (builder) => addLathe(builder, [1, 2, 3], ballProfile(1, 40), 80, 0), (4 * Math.PI) / 3],
  ])('%s faces outward and encloses its volume', (_, build, volume) => {
    expect(volumeOf(trianglesOf(build))).toBeCloseTo(volume, 1);
  });

  it('a strut has its thickness at any slant', () => {
    const sides = trianglesOf((builder) => addStrut(builder, [1, 1, 1], [3, 4, 7], 0.5, 0));
    expect(sides.reduce((sum, side) => sum + side.getArea(), 0)).toBeCloseTo(4 * 0.5 * 7, 4);
  });

  it('asks for the style of each face by its band and side', () => {
    const asked = [];
    trianglesOf((builder) =>
      addLathe(builder, [0, 0, 0], ballProfile(1, 2), 3, (band, side) => asked.push(`${band}${side}`)),
    );
    expect(asked).toEqual(['00', '01', '02', '10', '11', '12']);
  });
});
