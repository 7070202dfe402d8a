// Crags and cliffs: dark where they are steep, and white wherever snow can lie.

import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { perimeterOf } from '#flyer/view/scenery/rock.ts';
import { topOf } from '#flyer/view/scenery/solids.ts';
import type { PropModel, RockColours, StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { circleLoop, type EdgeLoop } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { lerp } from '#sim/core/scalar.ts';

import { CEILING } from '#sim/flyer/world/corridor.ts';
import { facetSteps, spireSteps } from '#worlds/flyer-parts/facets.ts';
import { chaletSteps } from './buildings.ts';
import { coverStyle, iceStyle, SNOW_STYLE, stoneStyle } from './snow.ts';

/** Lining that is lower than this is a wooded knoll, which leaves the mountains behind it in view. */
const KNOLL_HEIGHT = 54;

/** Adds a tree, or whatever stands in a tree's place. */
export type Planting = (builder: ChunkBuilder, foot: Triple, height: number) => void;

interface Horn {
  readonly foot: Triple;
  /** Half its width, its height, and half its depth. */
  readonly size: Triple;
  readonly sides: number;
  readonly bands: number;
}

/** A pointed mountain. Its sides are ridges and gullies by turns, and its bands are steep and gentle by turns. */
function* hornSteps(
  builder: ChunkBuilder,
  rock: RockColours,
  { foot, size, sides, bands }: Horn,
): BuildSteps {
  const spokes = circleLoop([0, 0, 0], 1, sides).map(([x, , z], side) => {
    const reach = side % 2 ? builder.between(0.62, 0.82) : builder.between(0.92, 1.05);
    return {
      x: x * reach,
      z: z * reach,
      tilt: builder.between(-0.4, 0.4),
      drift: builder.between(-0.12, 0.12),
    };
  });
  const [leanX, leanZ] = [builder.between(-0.2, 0.2), builder.between(-0.2, 0.2)];
  const loops = Array.from({ length: bands + 1 }, (_, band): EdgeLoop => {
    const share = band / bands;
    const isEnd = band === 0 || band === bands;
    const out = 1 - share + (isEnd ? 0 : (band % 2 ? -0.2 : 0.2) / bands);
    return spokes.map(({ x, z, tilt }): Triple => {
      const up = isEnd
        ? share
        : share + (tilt + builder.between(-0.15, 0.15) + (band % 2 ? -0.15 : 0.15)) / bands;
      const reach = out * builder.between(0.93, 1.07);
      return [
        foot[0] + size[0] * (x * reach + leanX * share),
        foot[1] + size[1] * up - 3,
        foot[2] + size[2] * (z * reach + leanZ * share),
      ];
    });
  });
  const meanSlope = size[0] / Math.hypot(size[0], size[1]);
  yield* facetSteps(builder, loops, ({ up, band, side }) => {
    const cover = up - meanSlope + spokes[side]!.drift + 0.3 * (band / (bands - 1)) ** 2;
    if (band < bands - 1 && cover < 0.07) return stoneStyle(builder, rock.beds);
    return band < bands / 2 ? coverStyle(rock) : SNOW_STYLE;
  });
}

/** A rise on a foot of rock, with trees on it, or a chalet. */
function* knollSteps(builder: ChunkBuilder, { size, world }: StaticProp, plant: Planting): BuildSteps {
  const [radius, height] = [size.x / 2, size.y * 0.3];
  const levels = [
    [1, -0.2],
    [0.88, 0.15],
    [0.76, 0.6],
    [0.5, 0.92],
    [0, 1],
  ] as const;
  const loops = levels.map(([out, up]) =>
    circleLoop([0, 0, 0], radius * out, 10).map(([x, , z]): Triple => {
      const rough = builder.between(0.88, 1.05);
      return [x * rough, height * (up + out * builder.between(-0.12, 0.12)), z * rough * 1.15];
    }),
  );
  yield* facetSteps(builder, loops, ({ up }) =>
    up > 0.45 ? coverStyle(world.rock) : stoneStyle(builder, world.rock.beds),
  );
  const isHome = builder.chance(0.4);
  if (isHome) yield* chaletSteps(builder, [0, height * 0.97, 0], builder.between(-0.5, 0.5));
  else plant(builder, [0, height - 0.5, 0], builder.between(11, 15));
  for (const [x, y, z] of [...loops[3]!, ...loops[1]!])
    if (builder.chance((isHome ? 0.25 : 0.5) * (0.6 + 0.4 * builder.detail))) {
      plant(builder, [x * 0.96, y - 0.6, z * 0.96], builder.between(7, 12));
      yield;
    }
}

function rockOf({ world, zone }: StaticProp): RockColours {
  return zone === 'obstacle' ? (world.obstacleRock ?? world.rock) : world.rock;
}

/** Rock that covers a stack of solids. Its ledges dip to one side and hold snow, and it has a pointed top. */
function* ledgeSteps(builder: ChunkBuilder, prop: StaticProp, summit: number): BuildSteps {
  const [layers, rock, isObstacle] = [prop.solids, rockOf(prop), prop.zone === 'obstacle'];
  const { half, shape } = layers[0]!;
  const facet = shape === 'box' ? Math.max(4.6, (half.x + half.z) / 5) : half.x * 0.5;
  const dip = builder.between(0, 2 * Math.PI);
  const flutes = perimeterOf(layers[0]!, facet).map((point, side, { length }) => ({
    ...point,
    proud: side % 2 ? 0 : builder.between(0.5, 1),
    lift: 0.3 * (1 + Math.sin(dip + (2 * Math.PI * side) / length)),
  }));
  const relief = isObstacle ? 0.55 : 1.8;
  /** Each point lies on the way from one level to a higher one, further along where the ledges rise. */
  const loopAt = ([scale, y]: Pair, [toScale, toY]: Pair, flare = 0): EdgeLoop =>
    flutes.map(({ at, out, proud, lift }): Triple => {
      const share = lift + builder.between(0, 0.4);
      const size = lerp(scale, toScale, share);
      const by = size === 0 ? 0 : relief * (proud + builder.between(0, 0.6)) + flare;
      return [at[0] * size + out[0] * by, lerp(y, toY, share), at[2] * size + out[2] * by];
    });
  const loops = [loopAt([1, -2], [1, -2], 1.6), loopAt([1, 0.5], [1, Math.min(4, half.y)])];
  for (const [index, layer] of layers.entries()) {
    const [scale, top, next] = [layer.half.x / half.x, topOf(layer), layers[index + 1]];
    const [nextScale, rise] = next ? [next.half.x / half.x, 2 * next.half.y] : [scale * 0.5, summit + 0.5];
    loops.push(
      loopAt([scale, top - 0.3], [lerp(scale, nextScale, 0.7), top + rise * 0.45]),
      loopAt([nextScale, top + rise * 0.2], [nextScale, top + rise * 0.9]),
    );
  }
  const peak: Pair = [0, topOf(layers.at(-1)!) + 0.6 + 1.5 * summit];
  loops.push(loopAt(peak, peak));
  yield* facetSteps(builder, loops, ({ band, up }) => {
    const isLedge = band % 2 === 0 && (up > 0.5 || builder.chance(0.55));
    if (band >= loops.length - 3) return SNOW_STYLE;
    return isLedge ? coverStyle(rock) : stoneStyle(builder, rock.beds, isObstacle ? 0.35 : 0);
  });
}

function* cragSteps(builder: ChunkBuilder, prop: StaticProp, plant: Planting): BuildSteps {
  const { size, zone, world } = prop;
  const radius = size.x / 2;
  if (zone === 'obstacle') yield* ledgeSteps(builder, prop, size.x * 0.3);
  else if (zone === 'backdrop')
    yield* hornSteps(builder, world.rock, {
      foot: [0, -size.y * 0.15, 0],
      size: [radius, size.y * 1.15, radius],
      sides: 10,
      bands: 5,
    });
  else if (size.y < KNOLL_HEIGHT) yield* knollSteps(builder, prop, plant);
  else {
    yield* hornSteps(builder, world.rock, {
      foot: [0, 0, 0],
      size: [radius * 1.1, size.y * 0.85, radius * 1.5],
      sides: 12,
      bands: 7,
    });
    const shoulder: Triple = [0, 0, radius * builder.pick([-0.7, 0.7])];
    yield* hornSteps(builder, world.rock, {
      foot: shoulder,
      size: [radius * 0.9, size.y * 0.5, radius],
      sides: 8,
      bands: 4,
    });
    for (const x of [-0.85, 0.85]) plant(builder, [x * radius, 0, radius * 0.8], builder.between(7, 12));
  }
}

export function cragWith(plant: Planting): PropModel {
  return (builder, prop) => cragSteps(builder, prop, plant);
}

/** Pinnacles and a frozen waterfall stand against the end of a wall, which is what a plane sees of it first. */
function* wallEndSteps(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const [{ size }, rock] = [prop, rockOf(prop)];
  const count = Math.ceil(size.x / 7);
  const frozen = Math.floor(builder.between(0, count + 1));
  for (let place = 0; place < count; place++) {
    const radius = Math.min(3.2, size.x * 0.4);
    const height = size.y * builder.between(0.3, 0.7);
    const x = size.x * 0.85 * ((place + 0.5) / count - 0.5);
    const profile: Pair[] = [
      [radius * 1.15, -1],
      [radius, height * 0.35],
      [radius * 0.8, height * 0.45],
      [radius * 0.65, height * 0.8],
      [0, height],
    ];
    const foot: Triple = [x, 0, size.z / 2 + 1.9 - radius * 1.25];
    yield* spireSteps(builder, { foot, profile, sides: 5, roughness: 0.18 }, ({ band }) =>
      band % 2
        ? coverStyle(rock)
        : place === frozen
          ? iceStyle(builder)
          : stoneStyle(builder, rock.beds, 0.35),
    );
  }
}

/** A wall that is low enough to be flown over has a flat top. Any other has peaks along it. */
export function* snowyCliff(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const { size, zone, world } = prop;
  const isLow = size.y < CEILING + 2;
  yield* ledgeSteps(builder, prop, isLow ? 0.5 : 2);
  if (zone === 'obstacle') yield* wallEndSteps(builder, prop);
  if (isLow) return;
  for (const along of zone === 'obstacle' ? [0.15] : [-0.18, 0.18]) {
    const horn: Triple = [size.x * 0.42, size.x * builder.between(0.35, 0.7) + 10, size.z * 0.26];
    yield* hornSteps(builder, world.rock, {
      foot: [0, size.y + 1, along * size.z],
      size: horn,
      sides: 8,
      bands: 4,
    });
  }
}
