// One length of a cave, in rock or in ice. Its light is baked: daylight dies away from each mouth, and crystals tint
// the walls round them.

import { Color, MathUtils, Vector3 } from 'three/webgpu';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { EdgeLoop } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { lerp } from '#sim/core/scalar.ts';
import { addCluster, addGlowWorms, addOutfall, addStream, dripSteps, placeClusters } from './cave-details.ts';
import {
  type FacetPaint,
  type FacetStyle,
  facetSteps,
  mottled,
  type RockFacet,
  spireSteps,
} from './facets.ts';
import { hillSection, MOST_PROUD, vaultOf, wallLoop } from './vault.ts';

export interface CaveLook {
  /** The hill that the cave runs through. */
  readonly outside: FacetPaint;
  /** The walls by daylight, and in the dark. */
  readonly lit: number;
  readonly dark: readonly number[];
  /** Ice is glossy, and lets some daylight through. */
  readonly isIce: boolean;
  readonly crystals: readonly number[];
  /** The colour of what hangs from the roof. */
  readonly drips: number;
  readonly stream: number;
}
/** Metres into the cave to which daylight reaches, and to which a crystal's light does. */
const DAYLIGHT_REACH = 9;
const CRYSTAL_REACH = 8;
/** The rings of the hill's face round the mouth: each one's share of the way to the edge, and its metres proud. */
const MOUTH_RINGS = [
  [0.85, 0.2],
  [0.62, 0.9],
  [0.42, 0.1],
  [0.3, 1.2],
  [0.2, 2.1],
  [0.08, 2.1],
] as const;
const tint = new Color();

/** Half-sunk towers of rock on both sides of the mouth, which break up the hill's face and its skyline. */
function* buttressSteps(builder: ChunkBuilder, { size, hole }: StaticProp, paint: FacetPaint): BuildSteps {
  const rim = (size.x - hole.width) / 2;
  for (const side of SIDE_SIGNS)
    for (const [across, tall] of [
      [0.45, builder.between(1.2, 1.5)],
      [0.85, builder.between(0.7, 1.1)],
    ] as const) {
      const radius = rim * 0.24;
      const height = size.y * tall;
      const profile = [1, 1, 0.85, 0.95, 0.8, 0.9, 0.7, 0.55].map(
        (out, level): Pair => [radius * out, (height * level) / 7 - 1],
      );
      const foot: Triple = [
        side * (hole.width / 2 + rim * across),
        0,
        size.z / 2 + MOST_PROUD - radius * 1.25,
      ];
      yield* spireSteps(
        builder,
        { foot, profile: [...profile, [0, height + radius * 0.4]], sides: 7 },
        paint,
      );
      // Rubble, too low to be hit, hides the line where the face meets the ground.
      const heap: Pair[] = [
        [radius * 1.3, -1.4],
        [radius * 0.9, 0.3],
        [0, 0.9],
      ];
      yield* spireSteps(
        builder,
        { foot: [foot[0], 0, size.z / 2 + 3], profile: heap, sides: 6, roughness: 0.08 },
        paint,
      );
    }
}

export function* caveSteps(builder: ChunkBuilder, prop: StaticProp, look: CaveLook): BuildSteps {
  const { size, hole } = prop;
  const { index, count } = hole.inTunnel ?? { index: 0, count: 1 };
  const front = size.z / 2;
  const vault = vaultOf(prop);
  const clusters = placeClusters(builder, prop, vault, look.crystals);

  const inside = ({ at }: Pick<RockFacet, 'at'>, base = builder.pick(look.dark)): FacetStyle => {
    const depth = Math.min(index * size.z + front - at.z, (count - 1 - index) * size.z + front + at.z);
    const daylight = (1 - MathUtils.smoothstep(depth, -DAYLIGHT_REACH / 3, DAYLIGHT_REACH)) ** 2;
    const nearest = Math.min(...clusters.map((cluster) => cluster.at.distanceTo(at)));
    const shine = Math.max(0, 1 - nearest / CRYSTAL_REACH) ** 2;
    const colour = mottled(builder, base, 0.7)
      .lerp(tint.setHex(look.lit), daylight)
      .lerp(tint.setHex(clusters[0]!.colour), shine * 0.55);
    return {
      colour,
      channels: look.isIce ? { glow: 0.4 + shine * 0.4 } : { glow: shine, rock: shine > 0.1 ? 0 : 1 },
    };
  };

  // One sheet runs along the hill, in over its face, and back through the cave.
  const hill = hillSection(builder, prop);
  const hillLoop = (z: number, scale: number): EdgeLoop =>
    hill.map(([x, y]): Triple => [x, y > size.y ? lerp(size.y, y, scale) : y, z]);
  const walls = [1, 0.5, 0, -0.5, -1].map((share) =>
    wallLoop(builder, vault, share * front, Math.abs(share) < 1 ? 1.3 : 0),
  );
  const faceLoop = (share: number, proud: number): EdgeLoop =>
    walls[0]!.map(([x, y], point): Triple => {
      const [hillX, hillY] = hill[point]!;
      const out = share + builder.between(-0.035, 0.035);
      const height = lerp(y, hillY, out);
      const setBack = Math.max(0, height - size.y) * 0.35;
      return [lerp(x, hillX, out), height, front + 0.1 + proud * builder.between(0.5, 1) - setBack];
    });
  const face = index === 0 ? MOUTH_RINGS.map(([share, proud]) => faceLoop(share, proud)) : [faceLoop(0.4, 0)];
  const crest = hillLoop(front, 1).map(([x, y]): Triple => [x, y, front - Math.max(0, y - size.y) * 0.4]);
  // The back of one length is seen only from beyond the cave's end.
  const back = index === count - 1 ? [walls.at(-1)!] : [];
  const outside: FacetPaint = (facet) => {
    if (facet.at.y < -1) return undefined;
    const style = look.outside(facet);
    if (!style || index > 0 || facet.at.y > size.y || facet.at.z < front) return style;
    // Hollows and overhangs are darkened, which shows the face's shape even when the sun is square on to it.
    const light = 0.5 + (0.6 * (facet.at.z - front)) / MOST_PROUD + 0.5 * Math.min(0, facet.up);
    return {
      ...style,
      colour: new Color(style.colour).multiplyScalar(MathUtils.clamp(light, look.isIce ? 0.6 : 0.3, 1.1)),
    };
  };
  yield* facetSteps(builder, [...back, hillLoop(-front, 0.5), crest, ...face], outside);
  yield* facetSteps(builder, [face.at(-1)!, ...walls], (facet) => inside(facet));

  for (const cluster of clusters) {
    addCluster(builder, cluster, Math.min(6.5, hole.width * 0.3));
    yield;
  }
  if (vault.floor > 0) addStream(builder, vault, front, look.stream);
  if (index > 0) addGlowWorms(builder, vault, front, clusters[0]!.colour);
  yield;
  const reach = vault.half - 0.8;
  const drips = Array.from(
    { length: Math.round(hole.width * 0.7 * builder.detail) + 3 },
    (): Pair => [builder.between(-reach, reach), builder.between(-front, front)],
  );
  yield* dripSteps(builder, vault, drips, () => ({
    ...inside({ at: new Vector3(0, vault.top, 0) }, look.drips),
  }));
  // A row of them at each mouth stands out against the dark within, or against the sky beyond.
  for (const z of [...(index === 0 ? [front] : []), ...(index === count - 1 ? [0.5 - front] : [])]) {
    const row = Array.from({ length: 11 }, (_, place): Pair => [reach * (place / 5 - 1), z]);
    yield* dripSteps(builder, vault, row, () => ({
      colour: mottled(builder, look.lit),
      channels: { glow: 0.15, nightGlow: 0.3 },
    }));
  }
  if (index > 0) return;
  yield* buttressSteps(builder, prop, outside);
  if (vault.floor > 1) addOutfall(builder, vault.floor, front, look.stream);
}
