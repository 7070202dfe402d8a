import { Mesh, MeshBasicNodeMaterial, Raycaster, Vector3 } from 'three/webgpu';
import { describe, expect, it } from 'vitest';
import { MOVER_MODELS } from '#flyer/view/objects/mover-models.ts';
import { planeGeometry } from '#flyer/view/plane/models.ts';
import { PLANE_MODELS } from '#flyer/view/plane/outfits.ts';
import { DRESSINGS } from '#flyer/view/world/dress/index.ts';
import { CAPACITIES } from '#flyer/view/world/layer.ts';
import { Mason } from '#flyer/view/world/mason.ts';
import { Plot } from '#flyer/view/world/plot.ts';
import { Model } from '#platform/render/model.ts';
import { Course, HULL, PROP_KINDS, WINGSPAN } from '#sim/flyer/index.ts';
import { gapToSolids } from '#sim/flyer/world/solids.ts';

const material = new MeshBasicNodeMaterial();
const plot = new Plot(Object.fromEntries(Object.keys(CAPACITIES).map((name) => [name, material])));
const layers = Object.values(plot.layers);
const course = new Course('seen');
const chunks = Array.from({ length: 240 }, (_, index) => course.buildChunk(index));
const examples = new Map(
  chunks.flatMap(({ props }) => props).map((prop) => [`${prop.world} ${prop.kind} ${prop.variant}`, prop]),
);

function verticesOf(geometry, count = geometry.attributes.position.count) {
  return Array.from({ length: count }, (_, at) =>
    new Vector3().fromBufferAttribute(geometry.attributes.position, at),
  );
}

/** The meshes of one prop in its own frame, and their vertices. */
function draw(prop) {
  if (prop.motion) {
    const { size, build } = MOVER_MODELS[prop.kind];
    const model = new Model();
    build(model);
    const geometry = model.build().scale(prop.size.x / size[0], prop.size.y / size[1], prop.size.z / size[2]);
    return { meshes: [new Mesh(geometry, material)], vertices: verticesOf(geometry) };
  }
  plot.release();
  const mason = new Mason(plot.layers);
  DRESSINGS[prop.kind](mason, { ...prop, rank: 'way' });
  while (mason.resume());
  const solid = layers.filter((layer) => layer !== plot.layers.halo && layer.vertices > 0);
  for (const layer of solid) layer.show(true);
  return {
    meshes: solid.map(({ mesh }) => mesh),
    vertices: solid.flatMap(({ mesh, vertices }) => verticesOf(mesh.geometry, vertices)),
  };
}

/** The parts in which some point, `inset` metres inside, can be seen bare from the direction `from`. */
function bareParts(solids, meshes, inset, from) {
  const hidden = (point) =>
    new Raycaster(point.clone().addScaledVector(from, 80), from.clone().negate(), 0, 80).intersectObjects(
      meshes,
    ).length > 0;
  const spots = [
    [0, 0],
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ];
  const bare = ({ half, position, rotation }) =>
    spots.some(([across, along]) => {
      const [x, y] = [Math.max(0, half.x - inset), Math.max(0, half.y - inset)];
      const point = new Vector3(across * x + 0.001, along * y + 0.001, 0)
        .applyQuaternion(rotation)
        .add(position);
      return !hidden(point);
    });
  return solids.filter(bare).map(({ part }) => part);
}

describe('what is seen is what is hit', () => {
  it('has an example of every kind', () => {
    const kinds = new Set([...examples.values()].map(({ kind }) => kind));
    expect([...kinds].sort()).toEqual(Object.keys(PROP_KINDS).sort());
  });

  it.each([...examples])('%s', (_, prop) => {
    const { meshes, vertices } = draw(prop);
    // A crane is openwork, with no gap that a fuselage could pass.
    const filled = prop.solids.filter(({ part }) => prop.kind !== 'crane' || !['mast', 'jib'].includes(part));
    expect(bareParts(filled, meshes, 0.35, new Vector3(0, 0, 1))).toEqual([]);
    // Plinths and surf lie on the ground, and what crowns a prop is above the plane's ceiling or low.
    const within = ({ x, y }) => prop.motion || (y > 1 && y < prop.size.y - 3 && Math.abs(x) < 25);
    const proudest = Math.max(
      0,
      ...vertices.filter(within).map((vertex) => gapToSolids(vertex, prop.solids)),
    );
    expect(proudest).toBeLessThan(2.5);
  });

  it.each(Object.keys(PLANE_MODELS))('the %s covers its hull and has the full span', (model) => {
    const geometry = planeGeometry({ model, paint: 'coral' });
    for (const from of [new Vector3(0, 0, 1), new Vector3(0, 1, 0)])
      expect(bareParts(HULL, [new Mesh(geometry, material)], 0.02, from)).toEqual([]);
    geometry.computeBoundingBox();
    expect(geometry.boundingBox.getSize(new Vector3()).x).toBeCloseTo(WINGSPAN, 0);
  });
});

describe('a plot', () => {
  const contents = () =>
    layers.map(({ mesh, vertices }) =>
      Buffer.from(mesh.geometry.attributes.position.array.slice(0, 3 * vertices).buffer),
    );

  const solids = ({ props, lining }) => [...props, ...lining].flatMap((prop) => prop.solids).length;
  const crowded = [chunks[0], ...chunks.toSorted((a, b) => solids(b) - solids(a)).slice(0, 8)];

  it('has room for the most crowded chunks, and fills them with numbers', () => {
    for (const chunk of crowded) {
      plot.take(chunk, course.seed, 1);
      plot.buildTo(1);
      expect(layers.filter(({ overflowed }) => overflowed)).toEqual([]);
      for (const { mesh, vertices } of layers)
        expect(mesh.geometry.attributes.normal.array.subarray(0, 3 * vertices).every(Number.isFinite)).toBe(
          true,
        );
    }
  });

  it('spreads the most crowded chunks evenly over 300 frames, and uploads them before they are seen', () => {
    for (const chunk of crowded) {
      plot.take(chunk, course.seed, 1);
      for (let frame = 1; frame <= 300; frame++) {
        const before = plot.layers.solid.vertices;
        plot.buildTo(frame / 300);
        expect(plot.layers.solid.vertices - before).toBeLessThan(500);
        plot.show(false, false);
        plot.upload();
        expect(layers.filter(({ mesh }) => mesh.visible).length).toBeLessThan(2);
      }
      expect(plot.layers.solid.unsent + plot.layers.land.unsent).toBe(0);
    }
  });

  it('draws a chunk the same, however the work is sliced and whatever it held before', () => {
    plot.take(chunks[6], course.seed, 1);
    plot.buildTo(1);
    const whole = contents();
    plot.take(chunks[15], course.seed, 1);
    plot.buildTo(0.5);
    plot.take(chunks[6], course.seed, 1);
    for (let slice = 1; slice <= 37; slice++) plot.buildTo(slice / 37);
    expect(whole[0].length).toBeGreaterThan(0);
    expect(contents().every((layer, index) => layer.equals(whole[index]))).toBe(true);
  });
});
