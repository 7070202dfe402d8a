// The clouds' two rare sights: a castle on its own island, and a clockwork model of the planets.

import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import { bottomOf, topOf } from '#flyer/view/scenery/solids.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock, addDecal, addStrut, ballProfile, circleLoop, latheSteps } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import {
  addArchway,
  addFlagpole,
  addHoop,
  BRASSWORK,
  LIT_OPENING,
  onUprightCircle,
} from '#worlds/flyer-parts/ornaments.ts';
import { addBillow, FAIR_CLOUD, TROUGH } from './billows.ts';
import { APRICOT, MARBLE, MIDNIGHT, PEACOCK, SIGNAL_RED } from './colours.ts';
import { addSpill, domedTurret, keel } from './islands.ts';
import { arcadedStorey } from './walls.ts';

const RAINBOW = [0x8a4ce0, 0x2f8cf0, 0x3cc85a, 0xffd83a, 0xff8a2a, 0xf03848];
const PLANETS = [0x2f8cf0, SIGNAL_RED, APRICOT, 0x3cc8a0, 0x8a4ce0];
const SUN = { colour: 0xffa818, channels: { glow: 0.9, nightGlow: 1.2 } };

/** It is only light and cloud, so a plane flies through it. */
function* rainbow(builder: ChunkBuilder, centre: Triple, radius: number): BuildSteps {
  const pieces = 22;
  for (const [band, colour] of RAINBOW.entries()) {
    for (let piece = 0; piece < pieces; piece++) {
      const corner = (out: number, on: number): Triple =>
        onUprightCircle(centre, radius + (band + out) * 0.9, (piece + on) / pieces / 2);
      const style = { colour, channels: { glow: 0.6 } };
      builder.quad([corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)], style);
    }
    yield;
  }
  for (const end of [0, 0.5]) {
    addBillow(builder, onUprightCircle(centre, radius + 2.7, end), [6, 3, 4], FAIR_CLOUD, 0.75);
    yield;
  }
}

export function* skyCastle(builder: ChunkBuilder, { solids, world }: StaticProp): BuildSteps {
  const layers = solids.filter(({ part }) => part === 'island');
  const [radius, lawn] = [layers.at(-1)!.half.x, topOf(layers.at(-1)!)];
  yield* keel(
    builder,
    [...layers.map((layer) => [layer.half.x, bottomOf(layer)] as const), [radius, lawn]],
    world.obstacleRock!,
  );
  addSpill(builder, radius, lawn, 5.5);
  yield;
  for (const solid of solids) {
    const { part, position, half } = solid;
    if (part === 'keep') {
      yield* arcadedStorey(builder, solid);
      addBlock(builder, [0, lawn, half.z], [5.6, 7.4, 1], BRASSWORK);
      addArchway(builder, [0, lawn, half.z + 0.6], 4, 6.4, LIT_OPENING);
    } else if (part === 'turret') {
      const { x, z } = position;
      const height = 2 * half.y - half.x;
      yield* domedTurret(builder, [x, bottomOf(solid), z], half.x * 1.05, height);
      addFlagpole(builder, [x, topOf(solid) + half.x, z], half.x * 1.4, SIGNAL_RED);
      addLamp(builder, [x, position.y, z + half.x + 0.3], 0.4);
    }
    yield;
  }
  yield* rainbow(builder, [0, 40, -radius], 17);
}

/** The plate that the planets run on: a night sky within a toothed rim, with a brass track for each. */
function* orbitPlate(builder: ChunkBuilder, plate: PropSolid): BuildSteps {
  const radius = plate.half.x;
  const radii = [0.1, 0.3, 0.34, 0.55, 0.59, 0.8, 0.84, 0.94, 1].map((share) => share * radius);
  const under = radii.map((out) => [out, -plate.half.y - 1.6 * (1 - out / radius)] as const);
  const profile = [...under, [radius, plate.half.y] as const, [radius - 1, plate.half.y] as const];
  const at: Triple = [0, plate.position.y, 0];
  yield* latheSteps(builder, at, [...profile, [0, plate.half.y]], 20, (band) =>
    band === 8 || band % 2 === 1 ? BRASSWORK : MIDNIGHT,
  );
  for (const [x, y, z] of circleLoop(at, radius, 24)) {
    addStrut(builder, [x, y - plate.half.y, z], [x, y + plate.half.y, z], 0.9, BRASSWORK);
    yield;
  }
}

function* planet(builder: ChunkBuilder, solid: PropSolid, index: number, plate: number): BuildSteps {
  const at: Triple = [solid.position.x, solid.position.y, solid.position.z];
  const radius = solid.half.x * 1.04;
  const paint = { colour: PLANETS[index % PLANETS.length]!, channels: { glow: 0.2, nightGlow: 0.8 } };
  yield* latheSteps(builder, at, ballProfile(radius, 7), 12, (band) => (band === 4 ? MARBLE : paint));
  addStrut(builder, [at[0], plate, at[2]], at, 0.35, BRASSWORK);
  if (radius > 2) builder.torus(radius * 1.45, 0.25, { ...BRASSWORK, at, turn: [0.4, 0, 0.4] }, 16);
  builder.halo(at, radius * 2.4, paint.colour, 0.5);
  yield;
}

function* sun(builder: ChunkBuilder, { position: { y }, half }: PropSolid): BuildSteps {
  const centre: Triple = [0, y, 0];
  builder.ellipsoid(half.x * 1.02, { ...SUN, at: centre, sides: 16 });
  builder.halo(centre, half.x * 4, SUN.colour);
  yield;
  const rays = 16;
  for (let ray = 0; ray < rays; ray++) {
    const corner = (out: number, by: number): readonly [number, number] => {
      const [east, up] = onUprightCircle(centre, half.x + out, (ray + by) / rays);
      return [east, up];
    };
    addDecal(builder, 0, [corner(-0.2, -0.5), corner(ray % 2 ? 1.4 : 2.3, 0), corner(-0.2, 0.5)], SUN);
  }
  yield;
}

export function* orrery(builder: ChunkBuilder, { solids }: StaticProp): BuildSteps {
  const partsNamed = (name: string): PropSolid[] => solids.filter(({ part }) => part === name);
  const [base, stem, plate, star, arc] = ['base', 'stem', 'orbits', 'sun', 'meridian'].map(
    (name) => partsNamed(name)[0]!,
  ) as [PropSolid, PropSolid, PropSolid, PropSolid, PropSolid];
  const [foot, shaft, step, top] = [base.half.x, stem.half.x * 1.1, topOf(base), topOf(stem)];
  const pedestal = [
    [foot + 1.5, -TROUGH],
    [foot + 0.1, 1],
    [foot + 0.1, step - 0.8],
    [foot + 0.5, step],
    [shaft + 1.6, step + 0.3],
    [shaft, step + 3],
    [shaft, top * 0.42],
    [shaft + 1.2, top * 0.47],
    [shaft, top * 0.52],
    [shaft, top],
  ] as const;
  yield* latheSteps(builder, [0, 0, 0], pedestal, 14, (band) =>
    band === 1 || band === 5 ? PEACOCK : BRASSWORK,
  );
  yield* orbitPlate(builder, plate);
  yield* sun(builder, star);
  for (const [index, solid] of partsNamed('planet').entries())
    yield* planet(builder, solid, index, plate.position.y);

  const centre: Triple = [0, star.position.y, 0];
  const radius = Math.hypot(arc.position.x, arc.position.y - centre[1]);
  addHoop(builder, centre, radius + 0.2, 0.8, BRASSWORK, 28);
  yield;
  for (let hour = 0; hour < 12; hour++) {
    addLamp(builder, onUprightCircle([0, centre[1], 0.8], radius + 0.2, hour / 12), 0.55, 0xbfe8ff);
    yield;
  }
}
