import { BoxGeometry, Vector3 } from 'three/webgpu';
import { expect, test } from 'vitest';
import { channelAt } from '#platform/model/mesh-buffers.ts';
import { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { TransformStack } from '#platform/model/transform.ts';

const SQUARE = [
  [0, 0, 0],
  [2, 0, 0],
  [2, 3, 0],
  [0, 3, 0],
];

function trianglesOf({ attributes, index }) {
  return Array.from({ length: index.count / 3 }, (_, triangle) =>
    [0, 1, 2].map((i) =>
      new Vector3().fromBufferAttribute(attributes.position, index.getX(3 * triangle + i)),
    ),
  );
}

const SOLIDS = {
  box: (mesh) => mesh.box([1, 2, 3]),
  'plain box': (mesh) => mesh.box([1, 2, 3], {}, 0),
  'rounded box': (mesh) => mesh.roundedBox([1, 2, 3], 0.2),
  'box with a negative scale': (mesh) => mesh.add(new BoxGeometry(), { scale: [-2, 2, 2] }),
  cylinder: (mesh) => mesh.cylinder(1, 2, { at: [0, -1, 0] }),
  sphere: (mesh) => mesh.sphere(1),
  rod: (mesh) => mesh.rod([-1, -1, 0], [1, 1, 0], 0.5),
};

test.each(Object.keys(SOLIDS))('a %s and its mirror image face outward, and have UVs', (name) => {
  const mesh = new MeshBuilder();
  const geometry = mesh.mirrored(() => SOLIDS[name](mesh)).build();
  const facings = trianglesOf(geometry).map(([a, b, c]) => b.sub(a).cross(c.sub(a)).dot(a));
  expect(Math.min(...facings)).toBeGreaterThan(0);
  const { array } = geometry.attributes.uv;
  expect(Math.max(...array) - Math.min(...array)).toBeGreaterThan(1.5);
});

test('frames nest, and builders that share a stack move together', () => {
  const transform = new TransformStack();
  const [one, other] = [new MeshBuilder([], { transform }), new MeshBuilder([], { transform })];
  one.within({ at: [10, 0, 0], turn: [0, Math.PI / 2, 0], scale: 2 }, () =>
    other.box([1, 1, 1], { at: [1, 0, 0] }, 0),
  );
  one.box([1, 1, 1], {}, 0);
  const centres = [other, one].map((mesh) => {
    const geometry = mesh.build();
    geometry.computeBoundingBox();
    return geometry.boundingBox.getCenter(new Vector3());
  });
  expect(centres[0].distanceTo(new Vector3(10, 0, -2))).toBeCloseTo(0);
  expect(centres[1].length()).toBeCloseTo(0);
});

test('a channel comes from the part, else the stack, else the geometry, matched by name', () => {
  const source = new MeshBuilder(['c', 'b', 'e'])
    .box([1, 1, 1], { channels: { b: 7, c: 7, e: 5 } }, 0)
    .build();
  const mesh = new MeshBuilder(['a', 'b', 'c', 'd', 'e']);
  mesh.transform.channels = { a: 9, b: 2 };
  const geometry = mesh.add(source, { channels: ({ x }) => ({ a: x }) }).build();
  for (const vertex of [0, 5]) {
    const values = [...'abcde'].map((name) => channelAt(geometry, name, vertex));
    expect(values).toEqual([source.attributes.position.getX(vertex), 2, 7, 0, 5]);
  }
});

test('UVs are in metres unless they are given', () => {
  const uvs = (mesh) => [...mesh.build().attributes.uv.array];
  expect(uvs(new MeshBuilder().quad(SQUARE, { colour: 0 }))).toEqual([0, 0, 2, 0, 2, 3, 0, 3]);
  expect(uvs(new MeshBuilder().quad(SQUARE, { colour: 0, uv: [1, 2, 3, 4] }))).toEqual([
    1, 2, 3, 2, 3, 4, 1, 4,
  ]);
  expect(Math.max(...uvs(new MeshBuilder().add(new BoxGeometry(), { scale: 3 })))).toBe(3);
});

test('growing keeps what was built, past the reach of a 16-bit index', () => {
  const mesh = new MeshBuilder();
  for (let i = 0; i < 17_000; i++) mesh.within({ at: [0, 0, i] }, () => mesh.quad(SQUARE, { colour: 0 }));
  const depths = trianglesOf(mesh.build()).map(([{ z }]) => z);
  expect(depths.every((z, triangle) => z === Math.floor(triangle / 2))).toBe(true);
});

test('streaming uploads only what is new, drops what does not fit, and never reallocates', () => {
  const mesh = new MeshBuilder([], { capacity: { vertices: 10, indices: 60 } });
  const { buffers } = mesh;
  const { position } = buffers.liveGeometry.attributes;
  const add = () => mesh.quad(SQUARE, { colour: 0 }).buffers.flush();
  for (let i = 0; i < 3; i++) add();
  expect(position.updateRanges).toEqual([
    { start: 0, count: 12 },
    { start: 12, count: 12 },
  ]);
  expect([buffers.vertexCount, buffers.indexCount, buffers.overflowed]).toEqual([8, 12, true]);
  buffers.clear();
  mesh.within({ at: [5, 0, 0] }, add);
  expect([position.getX(0), position.updateRanges.length, buffers.overflowed]).toEqual([5, 1, false]);
});
