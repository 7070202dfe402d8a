import { Mesh, MeshBasicNodeMaterial, Raycaster, Vector3 } from 'three/webgpu';
import { describe, expect, it } from 'vitest';
import { ChunkView } from '#flyer/view/scenery/chunk-view.ts';
import { WATER_LEVEL } from '#flyer/view/scenery/details.ts';
import { groundPosition } from '#flyer/view/scenery/ground.ts';
import { forkSignOf } from '#flyer/view/terrain/fork-signs.ts';
import { JourneyLandscape } from '#flyer/view/terrain/journey-landscape.ts';
import { traceInk } from '#flyer/view/terrain/lettering.ts';
import { lerp } from '#sim/core/scalar.ts';
import { JOURNEY_WORLD_NAMES } from '#sim/flyer/index.ts';
import { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { journey, journeyChunks } from './journey-samples.ts';

const material = new MeshBasicNodeMaterial();
const landscape = new JourneyLandscape(journey);
const view = new ChunkView(material, 1);
const { builder } = view;
const DOWN = new Vector3(0, -1, 0);

it.each([
  ['s12', 'mist', true],
  ['s23', 'rain', false],
])('the forest of %s, in %s, has sunbeams: %s', (seed, weather, lit) => {
  const course = new JourneyCourse(seed, false);
  expect([course.blendAt(0, 1).from, course.route.weatherAt(0, 1)]).toEqual(['forest', weather]);
  view.assign(course.buildChunk(0), new JourneyLandscape(course), 0);
  view.buildTo(1);
  expect(builder.hasSunlight).toBe(lit);
});

describe("a journey's land", () => {
  // The first and the last chunk of each stage, and one between, hold every border, cliff, parting and merge.
  const chunks = journeyChunks.slice(0, 36).filter(({ index }) => [0, 4, 8].includes(index % 9));

  it('lies where the rules have it, under both ways, and has no hole out to the fog', () => {
    const faults = [];
    for (const chunk of chunks) {
      const bare = { builder, chunk, startPart() {}, *addBackdrop() {} };
      builder.reset();
      for (const _ of landscape.buildLand(bare));
      const meshes = [builder, builder.ground].map((each) => new Mesh(each.build(), material));
      for (const along of [25.1, 62.6, 150.1, 187.6])
        for (const side of [-1, 1]) {
          const way = journey.wayAt(blankWay(), chunk.start + along, side);
          const landAt = (offset) =>
            new Raycaster(groundPosition(chunk.bend, along, offset).setY(999), DOWN).intersectObjects(
              meshes,
            )[0]?.point.y;
          const place = `${way.world} at ${chunk.start + along}`;
          const isSea = (offset) =>
            Object.values(journey.blendAt(chunk.start + along, offset)).includes('coast');
          for (const offset of [0.1, 0.45, 0.9].map((share) => lerp(way.left, way.right, share))) {
            const own = journey.wayAt(blankWay(), chunk.start + along, offset);
            const gap = own.ground - Math.max(landAt(offset) ?? -99, isSea(offset) ? WATER_LEVEL : -99);
            // A river has a bed, cloud has depth, and a cliff is rough. None of them stands above what is hit.
            if (gap < -0.5 || gap > 7)
              faults.push(`${place}, ${offset.toFixed()} m out, is ${gap.toFixed(1)} m low`);
          }
          for (const offset of [12, 70, 125, 600])
            if (!isSea(side) && landAt(side * offset) === undefined)
              faults.push(`${place} has a hole ${side * offset} m out`);
        }
    }
    expect(faults).toEqual([]);
  });

  it("has room for each world's most crowded chunk, and builds it evenly before it is due", () => {
    const solids = ({ props, lining }, world) =>
      [...props, ...lining].flatMap((prop) => (prop.world === world ? prop.solids : [])).length;
    const faults = [];
    for (const world of JOURNEY_WORLD_NAMES) {
      const chunk = journeyChunks.reduce((most, each) =>
        solids(each, world) > solids(most, world) ? each : most,
      );
      view.assign(chunk, landscape, 1);
      for (let frame = 1; frame <= 300; frame++) {
        const before = builder.buffers.vertexCount;
        view.buildTo(frame / 300);
        const added = builder.buffers.vertexCount - before;
        if (added >= 750) faults.push(`${world} adds ${added} vertices in frame ${frame}`);
      }
      for (const { buffers } of [builder, builder.ground, builder.halos]) {
        const normals = buffers.liveGeometry.attributes.normal.array.subarray(0, 3 * buffers.vertexCount);
        if (buffers.overflowed || !normals.every(Number.isFinite))
          faults.push(`${world} overflows, or is not finite`);
      }
    }
    expect(faults).toEqual([]);
  });

  it('is built anew for a calm flight on the same seed, whose edges are wider', () => {
    const nameOf = (calm) => new JourneyLandscape(new JourneyCourse(journey.seed, calm)).name;
    expect([nameOf(false) === landscape.name, nameOf(true) === landscape.name]).toEqual([true, false]);
  });
});

describe("a fork's signs", () => {
  const signsOf = (worlds, highSide) => [-1, 1].map((side) => forkSignOf({ worlds, highSide }, side));

  it('name the roads within a world', () => {
    expect(signsOf(['city', 'city'], 1)).toMatchObject([
      { text: 'Low road', high: false },
      { text: 'High road', high: true },
    ]);
  });

  it('name two worlds, and give each an emblem of its own', () => {
    expect(signsOf(['peaks', 'coast'], -1)).toMatchObject([
      { text: 'Peaks', high: true },
      { text: 'Coast', high: false },
    ]);
    const emblems = JOURNEY_WORLD_NAMES.map((world) =>
      JSON.stringify(signsOf([world, world === 'city' ? 'coast' : 'city'], 1)[0].emblem),
    );
    expect(new Set(emblems).size).toBe(6);
  });

  it('trace a letter with a hole in few shapes, which cover its ink and no more', () => {
    const ring = (x, y) => Math.min(1, Math.max(0, 4.5 - Math.abs(Math.hypot(x - 24, y - 24) - 14)));
    const shapes = traceInk(48, 48, ring);
    const area = shapes.reduce(
      (sum, [a, b, c, d]) => sum + ((b[0] - a[0] + c[0] - d[0]) / 2) * (a[1] - d[1]),
      0,
    );
    expect(area / (2 * Math.PI * 14 * 8)).toBeCloseTo(1, 1);
    expect(shapes.length).toBeLessThan(30);
  });
});
