// What grows and flows in a cave: crystals, small stalactites, glow-worms and a stream.

import { Vector3 } from 'three/webgpu';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addDecal, discPoints } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { lerp } from '#sim/core/scalar.ts';
import { addShard, addSpike, type FacetStyle, mottled } from './facets.ts';

import type { Vault } from './vault.ts';
import { MOST_PROUD } from './vault.ts';

interface CrystalCluster {
  readonly at: Vector3;
  /** -1 on the left wall, and 1 on the right. */
  readonly wall: number;
  readonly colour: number;
}

export function placeClusters(
  builder: ChunkBuilder,
  { size, hole }: StaticProp,
  vault: Vault,
  colours: readonly number[],
): CrystalCluster[] {
  const index = hole.inTunnel?.index ?? 0;
  // The colour changes every two lengths, so that a pilot sees one light give way to the next.
  const colour = colours[(index >> 1) % colours.length]!;
  return SIDE_SIGNS.map((wall) => {
    const onFloor = wall > 0 === (index % 2 === 0);
    const y = onFloor
      ? Math.max(0, vault.floor)
      : lerp(vault.floor, vault.top - vault.cut, builder.between(0.5, 0.8));
    return {
      at: new Vector3(wall * (vault.half - 0.3), y, builder.between(-0.25, 0.25) * size.z),
      wall,
      colour,
    };
  });
}

export function addCluster(
  builder: ChunkBuilder,
  { at, wall, colour }: CrystalCluster,
  tallest: number,
): void {
  for (const [shard, share] of [1, 0.7, 0.6, 0.45].entries()) {
    const length = tallest * share;
    const lean = Math.asin(Math.min(0.85, (MOST_PROUD - 0.8) / length));
    const fan = (shard % 2 ? 1 : -1) * 0.3 * shard;
    builder.within({ at: at.toArray(), turn: [fan, 0, wall * lean] }, () =>
      addShard(builder, length, length * 0.15, colour, 1.1),
    );
  }
  builder.halo([at.x - wall * 1.5, at.y + tallest / 2, at.z], tallest * 1.3, colour, 0.5);
}

/** Stalactites are short over the middle of the way, and long near the walls, where no wing can be. */
export function* dripSteps(
  builder: ChunkBuilder,
  { half, top, cut }: Vault,
  places: readonly Pair[],
  style: () => FacetStyle,
): BuildSteps {
  for (const [x, z] of places) {
    const fromWall = half - Math.abs(x);
    const roof = top - Math.max(0, cut - fromWall);
    const longest = fromWall < MOST_PROUD - 0.4 ? top * 0.25 : Math.abs(x) < half / 3 ? 1.4 : MOST_PROUD;
    const length = longest * builder.between(0.55, 1);
    addSpike(builder, [x, roof + 0.4, z], 0.3 + length * 0.13, -length - 0.4, style());
    yield;
  }
}

/** Specks of light all over the roof, which is half of the picture on a phone. */
export function addGlowWorms(
  builder: ChunkBuilder,
  { half, top, cut }: Vault,
  front: number,
  colour: number,
): void {
  for (let worm = 0; worm < 24; worm++) {
    const x = builder.between(0.8 - half, half - 0.8);
    const y = top - Math.max(0, cut - half + Math.abs(x)) - builder.between(0.6, 1.1);
    addDecal(builder, builder.between(-front, front), discPoints(x, y, builder.between(0.05, 0.13), 4), {
      colour,
      channels: { glow: 2.5 },
    });
  }
}

/** A stream of glowing water, which shows where the floor is. */
export function addStream(builder: ChunkBuilder, { floor }: Vault, front: number, colour: number): void {
  const swing = builder.between(-2, 2);
  const bank = (step: number, side: number): Triple => {
    const turn = (Math.PI * step) / 4;
    return [
      swing * Math.sin(turn) + side * (0.9 + 0.5 * Math.sin(turn) ** 2),
      floor + 0.42,
      front * (1 - step / 4),
    ];
  };
  for (let step = 0; step < 8; step++)
    builder.quad([bank(step, -1), bank(step, 1), bank(step + 1, 1), bank(step + 1, -1)], {
      colour: mottled(builder, colour),
      channels: { glow: 0.7 },
    });
}

/** Where the mouth is above the ground, the stream falls from it. */
export function addOutfall(builder: ChunkBuilder, floor: number, front: number, water: number): void {
  for (let strand = -2; strand <= 2; strand++) {
    const across = (y: number, z: number, spread: number): Triple[] =>
      [-0.5, 0.5].map((edge) => [(strand + edge) * spread, y, front + z]);
    const rows = [
      across(-0.5, MOST_PROUD + 0.2, 0.75),
      across(floor + 0.2, MOST_PROUD + 0.1, 0.45),
      across(floor + 0.42, 0, 0.36),
    ];
    const style = { colour: strand % 2 ? 0xd8f8ff : water, channels: { glow: 0.5 } };
    for (const row of [0, 1])
      builder.quad([rows[row]![0]!, rows[row]![1]!, rows[row + 1]![1]!, rows[row + 1]![0]!], style);
  }
}
