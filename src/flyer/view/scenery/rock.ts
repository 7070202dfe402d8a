// Faceted rock round a prop's solids: cliffs, spires, stacks and arches, in the colours of any world.

import { Color } from 'three/webgpu';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addCap, addWalls, altitudeOf, circleLoop, type EdgeLoop } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import type { ChunkBuilder, SceneryStyle } from './chunk-builder.ts';
import { addSurf } from './details.ts';
import { bottomOf } from './solids.ts';
import type { RockColours, StaticProp } from './world-look.ts';

interface Carving {
  readonly colours: RockColours;
  /** Metres that the surface may stand proud of the solid, and sink into it. */
  readonly proud: number;
  readonly sunk: number;
  /** The size of a facet, in metres. */
  readonly facet: number;
  readonly floodlit?: boolean;
}

const BED_THICKNESS = 4.2;
const UNLIT = { rock: 1 };
const FLOODLIT = { rock: 1, glow: 0.14, nightGlow: 0.3 };

/** Rock in the plane's way never sinks into its solids, and is floodlit, which marks it as a danger. */
export function carvingFor({ detail }: ChunkBuilder, { world, zone, size }: StaticProp): Carving {
  const coarseness = 1.5 - detail / 2;
  if (zone === 'obstacle') {
    const facet = (3 + size.x / 8) * coarseness;
    return { colours: world.obstacleRock ?? world.rock, proud: 0.8, sunk: 0, facet, floodlit: true };
  }
  if (zone === 'lining')
    return { colours: world.rock, proud: 1.6, sunk: size.x * 0.09, facet: (2.5 + size.x / 6) * coarseness };
  return { colours: world.rock, proud: 2, sunk: size.x * 0.12, facet: Math.max(9, size.x / 1.6) };
}

/** Every solid of a prop as rock, with surf at its foot if it stands in the sea. */
export function* bareRock(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const carving = carvingFor(builder, prop);
  for (const solid of prop.solids) {
    yield* carveRock(builder, solid, carving);
    const { position, half, shape } = solid;
    const reach = shape === 'box' ? 1.25 : 1;
    if (prop.world.isSea && bottomOf(solid) < 0.5)
      addSurf(builder, [position.x, 0, position.z], half.x * reach, half.z * reach);
    yield;
  }
}

/** Rock with whatever its world puts on top. */
export function* toppedRock(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  yield* bareRock(builder, prop);
  prop.world.topRock?.(builder, prop);
}

/** Half the width of the part of a rock's top that things can stand on. */
export function summitRadius({ solids }: StaticProp): number {
  return solids.at(-1)!.half.x / 2;
}

export function pointOnSummit(builder: ChunkBuilder, prop: StaticProp): Triple {
  const radius = summitRadius(prop);
  return [builder.between(-radius, radius), prop.size.y, builder.between(-radius, radius)];
}

/** Turns a solid into faceted rock, whose beds lie level and run on from one rock to the next. */
export function carveRock(builder: ChunkBuilder, solid: PropSolid, carving: Carving): BuildSteps {
  return builder.stepsWithin(solid, rockBands(builder, solid, carving));
}

/** Points round a solid's side, each with its level outward direction. */
export function perimeterOf({ shape, half }: PropSolid, facet: number): { at: Triple; out: Triple }[] {
  if (shape !== 'box') {
    const sides = Math.max(7, Math.round((7 * half.x) / facet));
    const radius = half.x / Math.cos(Math.PI / sides);
    return circleLoop([0, 0, 0], 1, sides).map((out) => ({
      at: [out[0] * radius, 0, out[2] * radius],
      out,
    }));
  }
  const corners = [
    [-1, 1],
    [1, 1],
    [1, -1],
    [-1, -1],
  ] as const;
  return corners.flatMap(([x, z], index) => {
    const [toX, toZ] = corners[(index + 1) % 4]!;
    const steps = Math.max(1, Math.round((2 * (x === toX ? half.z : half.x)) / facet));
    return Array.from({ length: steps }, (_, step) => ({
      at: [(x + ((toX - x) * step) / steps) * half.x, 0, (z + ((toZ - z) * step) / steps) * half.z] as Triple,
      out: (step === 0 ? [x * 0.4, 0, z * 0.4] : [(x + toX) / 2, 0, (z + toZ) / 2]) as Triple,
    }));
  });
}

function* rockBands(
  builder: ChunkBuilder,
  solid: PropSolid,
  { colours, proud, sunk, facet, floodlit }: Carving,
): BuildSteps {
  const { half, shape } = solid;
  const perimeter = perimeterOf(solid, facet);
  const flutes = perimeter.map(() => builder.between(0, 1));
  const bands = Math.max(
    shape === 'ball' ? 5 : 1,
    Math.round((2 * half.y) / Math.max(BED_THICKNESS, facet * 0.6)),
  );
  const lip = Math.min(proud + sunk, half.y / 3, half.x / 4, half.z / 4);
  // A broad face seen head on needs the deepest relief, and can have it without narrowing the way.
  const depthwise = shape === 'box' && sunk === 0 && half.x > 4 ? 2.6 : 1;
  const loopAt = (y: number, bulge: number, wobble: number): EdgeLoop => {
    const taper = shape === 'ball' ? Math.sqrt(1.12 - (y / half.y) ** 2) : 1;
    const ledge = builder.between(0, 1);
    return perimeter.map(({ at, out }, side): Triple => {
      const relief = 0.5 * flutes[side]! + 0.3 * ledge + builder.between(0, 0.2);
      // Corners sink furthest, which rounds a box into a buttress.
      const sinking = out[0] * out[2] !== 0 && shape === 'box' ? 4 * sunk : sunk;
      const by = relief * proud - (1 - relief) * sinking + bulge;
      return [
        at[0] * taper + out[0] * by,
        y + builder.between(-wobble, wobble),
        at[2] * taper + out[2] * by * depthwise,
      ];
    });
  };
  const grounded = builder.heightOf([0, -half.y, 0]) < 0.5;
  const loops = [loopAt(-half.y - (grounded ? 1 : 0), grounded ? sunk * 0.6 : 0, 0)];
  for (let band = 1; band < bands; band++) loops.push(loopAt(half.y * ((2 * band) / bands - 1), 0, 0.5));
  loops.push(loopAt(half.y - lip * 0.5, 0, lip * 0.3), loopAt(half.y + 0.05, -lip, 0));

  const stone = (colour: number): SceneryStyle => ({
    colour: new Color(colour).multiplyScalar(builder.between(0.8, 1.05)),
    channels: floodlit ? FLOODLIT : UNLIT,
  });
  const bedAt = (y: number): SceneryStyle => {
    const bed = Math.floor(Math.max(0, altitudeOf(builder, [0, y, 0])) / BED_THICKNESS);
    return stone(colours.beds[bed % colours.beds.length]!);
  };
  const upright = altitudeOf(builder, [0, 1, 0]) - altitudeOf(builder, [0, 0, 0]) > 0.8;
  const top = upright ? stone(colours.top) : bedAt(half.y);
  for (let band = 0; band <= bands; band++) {
    addWalls(builder, loops.slice(band, band + 2), () =>
      band === bands ? top : bedAt(half.y * ((2 * band + 1) / bands - 1)),
    );
    yield;
  }
  addCap(builder, loops.at(-1)!, top);
  if (!grounded) addCap(builder, loops[0]!.toReversed(), bedAt(-half.y));
  yield;
}
