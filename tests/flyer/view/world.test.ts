import { Mesh, MeshBasicNodeMaterial, Raycaster, Triangle, Vector3 } from 'three/webgpu';
import { describe, expect, it } from 'vitest';
import { MOVING_PROP_MODELS, moverLevels } from '#flyer/view/objects/mover-models.ts';
import { planeGeometry } from '#flyer/view/plane/models.ts';
import { PLANE_MODELS } from '#flyer/view/plane/outfits.ts';
import { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { ChunkView } from '#flyer/view/scenery/chunk-view.ts';
import { classicLandscape } from '#flyer/view/scenery/landscape.ts';
import { FlightCourse, HULL, PROP_KINDS, WINGSPAN } from '#sim/flyer/index.ts';
import { gapToSolids } from '#sim/flyer/world/solids.ts';
import { flyerWorld, loadFlyerWorlds, propModel } from '#worlds/flyer-worlds.ts';
import { journeyArt } from '#worlds/journey-worlds.ts';
import { journeyLining, journeyProps } from './journey-samples.ts';

await loadFlyerWorlds();
const material = new MeshBasicNodeMaterial();
const builder = new ChunkBuilder();
const course = new FlightCourse('seen');
const chunks = Array.from({ length: 240 }, (_, index) => course.buildChunk(index));
const onJourney = (props) =>
  [...props].map(([name, prop]) => [name, { ...prop, art: journeyArt(prop.world) }]);
const examples = new Map([
  ...chunks.flatMap(({ props }) => props).map((prop) => [`${prop.world} ${prop.kind} ${prop.variant}`, prop]),
  // The classic course's examples stand for the models that a journey shares with it.
  ...onJourney(journeyProps).filter(([, { art, kind }]) => art.props[kind] || art.movers?.[kind]),
]);

function verticesOf({ attributes: { position } }) {
  return Array.from({ length: position.count }, (_, at) => new Vector3().fromBufferAttribute(position, at));
}

/** Builds a static prop in its own frame, and gives the vertices that each step added. */
function buildProp(prop, zone) {
  const world = prop.art?.look ?? flyerWorld(prop.world);
  const steps = propModel(world, prop.kind)(builder, {
    ...prop,
    world,
    zone,
  });
  const added = [];
  builder.reset();
  for (let done = false; !done; ) {
    const before = builder.buffers.vertexCount;
    done = steps.next().done;
    added.push(builder.buffers.vertexCount - before);
  }
  return added;
}

/** A prop's geometry in its own frame, at each level of detail. */
function geometriesOf(prop) {
  if (!prop.motion) {
    buildProp(prop, 'obstacle');
    return [builder.build()];
  }
  const model = prop.art?.movers[prop.kind] ?? MOVING_PROP_MODELS[prop.kind];
  const [x, y, z] = model.size;
  return moverLevels(model).map(({ geometry }) =>
    geometry.scale(prop.size.x / x, prop.size.y / y, prop.size.z / z),
  );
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

/** Counts the corners that have no normal, in triangles that can be seen. They are drawn black. */
function unlitCorners({ index, attributes: { position, normal } }) {
  const [triangle, direction] = [new Triangle(), new Vector3()];
  let count = 0;
  for (let at = 0; at < index.count; at += 3) {
    const corners = [0, 1, 2].map((corner) => index.getX(at + corner));
    if (triangle.setFromAttributeAndIndices(position, ...corners).getArea() > 0.01)
      count += corners.filter(
        (corner) => !(direction.fromBufferAttribute(normal, corner).length() > 0.5),
      ).length;
  }
  return count;
}

describe('what is seen is what is hit', () => {
  it('has an example of every kind', () => {
    const kinds = new Set([...examples.values()].map(({ kind }) => kind));
    expect([...kinds].sort()).toEqual(Object.keys(PROP_KINDS).sort());
  });

  it.each([...examples])('%s', (_, prop) => {
    for (const geometry of geometriesOf(prop)) {
      // A crane is openwork, with no gap that a fuselage could pass.
      const filled = prop.solids.filter(
        ({ part }) => prop.kind !== 'crane' || !['mast', 'jib'].includes(part),
      );
      expect(bareParts(filled, [new Mesh(geometry, material)], 0.35, new Vector3(0, 0, 1))).toEqual([]);
      expect(unlitCorners(geometry)).toBe(0);
      // Plinths and surf lie on the ground, and what crowns a prop is above the plane's ceiling or low.
      const within = ({ x, y }) => prop.motion || (y > 1 && y < prop.size.y - 3 && Math.abs(x) < 25);
      const proud = verticesOf(geometry).filter(
        (vertex) => within(vertex) && gapToSolids(vertex, prop.solids) >= 2.5,
      );
      expect(proud.slice(0, 3).map((vertex) => vertex.round().toArray().join())).toEqual([]);
    }
  });

  it.each(Object.keys(PLANE_MODELS))('the %s covers its hull and has the full span', (model) => {
    const geometry = planeGeometry({ model, paint: 'coral' });
    for (const from of [new Vector3(0, 0, 1), new Vector3(0, 1, 0)])
      expect(bareParts(HULL, [new Mesh(geometry, material)], 0.02, from)).toEqual([]);
    geometry.computeBoundingBox();
    expect(geometry.boundingBox.getSize(new Vector3()).x).toBeCloseTo(WINGSPAN, 0);
  });
});

it('every static prop yields at least every 250 vertices', () => {
  const lining = new Map(
    chunks.flatMap((chunk) => chunk.lining).map((prop) => [`${prop.kind} ${prop.variant}`, prop]),
  );
  const tooLarge = (props, zone) =>
    [...props]
      .filter(([, prop]) => !prop.motion && Math.max(...buildProp(prop, zone)) > 250)
      .map(([name]) => name);
  expect([
    ...tooLarge(examples, 'obstacle'),
    ...tooLarge([...lining, ...onJourney(journeyLining)], 'lining'),
  ]).toEqual([]);
});

describe('a chunk view', () => {
  const view = new ChunkView(material, 1);
  const meshes = [view.builder, view.builder.ground, view.builder.halos].map(({ buffers }) => ({
    buffers,
    geometry: buffers.liveGeometry,
  }));
  const contents = () =>
    meshes.map(({ geometry, buffers }) =>
      Buffer.from(geometry.attributes.position.array.slice(0, 3 * buffers.vertexCount).buffer),
    );

  const solids = ({ props, lining }) => [...props, ...lining].flatMap((prop) => prop.solids).length;
  const crowded = [chunks[0], ...chunks.toSorted((a, b) => solids(b) - solids(a)).slice(0, 8)];

  it('has room for the most crowded chunks, and fills them with numbers', () => {
    for (const chunk of crowded) {
      view.assign(chunk, classicLandscape(course.seed), 1);
      view.buildTo(1);
      expect(meshes.filter(({ buffers }) => buffers.overflowed)).toEqual([]);
      for (const { geometry, buffers } of meshes)
        expect(
          geometry.attributes.normal.array.subarray(0, 3 * buffers.vertexCount).every(Number.isFinite),
        ).toBe(true);
    }
  });

  it.each([0.5, 0.8])('has a tenth to spare in the smaller room that it gets at detail %d', (detail) => {
    const landscape = classicLandscape(course.seed);
    const room = landscape.roomFor(detail);
    for (const chunk of crowded) {
      view.assign(chunk, landscape, detail);
      view.buildTo(1);
      const { vertexCount, indexCount } = view.builder.buffers;
      expect(Math.max(vertexCount / 4, indexCount / 6)).toBeLessThan(0.9 * room);
    }
  });

  it('spreads the most crowded chunks evenly over 300 frames, and uploads them before they are seen', () => {
    for (const chunk of crowded) {
      view.assign(chunk, classicLandscape(course.seed), 1);
      for (let frame = 1; frame <= 300; frame++) {
        const before = view.builder.buffers.vertexCount;
        view.buildTo(frame / 300);
        expect(view.builder.buffers.vertexCount - before).toBeLessThan(500);
        view.flush();
        expect(view.builder.buffers.pendingVertices).toBeLessThan(1500);
      }
      expect(view.builder.buffers.pendingVertices).toBe(0);
    }
  });

  it('draws a chunk the same, however the work is sliced and whatever it held before', () => {
    view.assign(chunks[6], classicLandscape(course.seed), 1);
    view.buildTo(1);
    const whole = contents();
    view.assign(chunks[15], classicLandscape(course.seed), 1);
    view.buildTo(0.5);
    view.assign(chunks[6], classicLandscape(course.seed), 1);
    for (let slice = 1; slice <= 37; slice++) view.buildTo(slice / 37);
    expect(whole[0].length).toBeGreaterThan(0);
    expect(contents().every((bytes, index) => bytes.equals(whole[index]))).toBe(true);
  });
});
