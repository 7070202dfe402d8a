// On a journey the canyon's walls break up here and there, into arches, spires and mesas with houses on them.

import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { bareRock, toppedRock } from '#flyer/view/scenery/rock.ts';
import type { PropModel, StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { PROP_KINDS } from '#sim/flyer/index.ts';
import { type FacetPaint, spireSteps } from '#worlds/flyer-parts/facets.ts';
import { type LimbJoint, limbSteps } from '#worlds/flyer-parts/limbs.ts';
import { beddedPaint } from './desert.ts';
import { puebloSteps } from './pueblo.ts';

/** Lining that is deeper than this is a fork's ridge, which has a step in the ground to hide. */
const DEEPEST_WALL = 45;
/** A spire's radius and height, as shares of its own: a heap of scree, a shaft, and a cap of harder rock. */
const SPIRE: readonly Pair[] = [
  [1.9, -0.05],
  [1, 0.2],
  [0.85, 0.42],
  [0.95, 0.5],
  [0.7, 0.68],
  [0.5, 0.86],
  [0.95, 0.9],
  [0.8, 0.98],
  [0, 1],
];

function hoodooSteps(
  builder: ChunkBuilder,
  foot: Triple,
  radius: number,
  height: number,
  paint: FacetPaint,
): BuildSteps {
  const profile = SPIRE.map(([out, up]): Pair => [out * radius, up * height]);
  return spireSteps(builder, { foot, profile, sides: 7, roughness: 0.2 }, paint);
}

function* spires(builder: ChunkBuilder, { size, world }: StaticProp): BuildSteps {
  const paint = beddedPaint(builder, world.rock);
  for (const [x, z] of [
    [-0.22, 0.2],
    [0.22, 0.05],
    [-0.05, -0.28],
  ] as const)
    yield* hoodooSteps(
      builder,
      [x * size.x, 0, z * size.z],
      size.x * builder.between(0.09, 0.13),
      size.y * builder.between(0.7, 1.4),
      paint,
    );
}

function* naturalArch(builder: ChunkBuilder, { size, world }: StaticProp): BuildSteps {
  const [half, lean] = [size.x * 0.33, builder.between(-0.15, 0.15) * size.x];
  const joints = Array.from({ length: 13 }, (_, joint): LimbJoint => {
    const angle = (Math.PI * joint) / 12;
    const rise = Math.sin(angle) ** 0.8;
    const radius = size.x * (0.17 - 0.09 * rise) * builder.between(0.85, 1.15);
    return [half * Math.cos(angle) + lean * rise, (size.y + 3) * rise - 3, 0, radius];
  });
  const { beds } = world.rock;
  yield* limbSteps(builder, joints, 6, (band) => ({
    colour: beds[Math.min(band, 11 - band) + 1]!,
    channels: { rock: 1 },
  }));
}

function lowered(prop: StaticProp): StaticProp {
  const size = vec3(prop.size.x, prop.size.y * 0.35, prop.size.z);
  return { ...prop, size, solids: PROP_KINDS.cliff.solids({ ...prop, size }) };
}

/** It is low enough to show the arches and the far mesas behind it. */
function bluff(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  return toppedRock(builder, lowered(prop));
}

function* mesaVillage(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const mesa = lowered(prop);
  yield* bareRock(builder, mesa);
  for (const [x, z, storeys] of [
    [-4.5, 5, 1],
    [0, 3, 3],
    [4.5, 5, 2],
  ] as const)
    yield* puebloSteps(builder, [x, mesa.size.y, z], 5, storeys);
}

/** Each as often as it is listed. */
const WALLS: readonly PropModel[] = [
  toppedRock,
  toppedRock,
  toppedRock,
  bluff,
  bluff,
  bluff,
  spires,
  spires,
  naturalArch,
  naturalArch,
  mesaVillage,
];

export function canyonCliff(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const isWall = prop.zone === 'lining' && prop.size.z < DEEPEST_WALL;
  return (isWall ? builder.pick(WALLS) : toppedRock)(builder, prop);
}
