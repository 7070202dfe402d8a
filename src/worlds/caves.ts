// One length of a cave, in rock or in ice. Its light is baked: daylight dies away from each mouth, and crystals tint
// the walls round them.

import { Color, MathUtils, Vector3 } from 'three/webgpu';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addDecal, discPoints, type EdgeLoop } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { lerp } from '#sim/core/scalar.ts';
import { HAUNCH } from '#sim/flyer/world/kinds/caverns.ts';
import {
  addShard,
  addSpike,
  type FacetPaint,
  type FacetStyle,
  facetSteps,
  mottled,
  type RockFacet,
  spireLoops,
} from './facets.ts';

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

interface CrystalCluster {
  readonly at: Vector3;
  /** -1 on the left wall, and 1 on the right. */
  readonly wall: number;
  readonly colour: number;
}

/** The way through, and how much is cut off its upper corners. */
interface Vault {
  readonly half: number;
  readonly floor: number;
  readonly top: number;
  readonly cut: number;
}

/** Facets along the floor, the right wall, its haunch, the roof, the left haunch and the left wall. */
const SECTION_FACETS = [5, 5, 3, 4, 3, 5];
/** Metres that the walls stand proud of their solids, and that anything else does. */
const WALL_RELIEF = 0.75;
const MOST_PROUD = 2.2;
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

/** Points round a six-cornered section, anticlockwise as the plane sees it. */
function sectionThrough(corners: readonly Pair[]): Pair[] {
  return corners.flatMap(([x, y], index) => {
    const [toX, toY] = corners[(index + 1) % corners.length]!;
    const count = SECTION_FACETS[index]!;
    return Array.from(
      { length: count },
      (_, step): Pair => [lerp(x, toX, step / count), lerp(y, toY, step / count)],
    );
  });
}

function vaultOf({ hole, solids, world }: StaticProp): Vault {
  const has = (name: string): boolean => solids.some(({ part }) => part === name);
  const floor = has('sill') ? hole.bottom : world.isSea ? -1.5 : 0.1;
  return {
    half: hole.width / 2,
    floor,
    top: hole.top,
    cut: has('haunch') ? hole.width * HAUNCH : MOST_PROUD,
  };
}

function vaultSection({ half, floor, top, cut }: Vault): Pair[] {
  return sectionThrough([
    [-half, floor],
    [half, floor],
    [half, top - cut],
    [half - cut, top],
    [cut - half, top],
    [-half, top - cut],
  ]);
}

/** The hill's top is out of any plane's reach, so it can rise well above the solids. */
function hillSection(builder: ChunkBuilder, { size }: StaticProp): Pair[] {
  const half = size.x / 2 + 0.3;
  return sectionThrough([
    [-half, -2],
    [half, -2],
    [half, size.y],
    [half * builder.between(0.2, 0.5), size.y + builder.between(6, 14)],
    [-half * builder.between(0.2, 0.5), size.y + builder.between(6, 14)],
    [-half, size.y],
  ]).map(([x, y]) => [
    x + Math.sign(x) * builder.between(0, 1),
    y + (y > size.y ? builder.between(0, 3) : 0),
  ]);
}

/** The walls at one depth, each point pushed into the way by chance. */
function wallLoop(builder: ChunkBuilder, vault: Vault, z: number, wobble: number): EdgeLoop {
  const middle = (vault.floor + vault.top) / 2;
  return vaultSection(vault).map(([x, y]): Triple => {
    const relief = builder.between(0, y === vault.floor ? 0.4 : WALL_RELIEF) / Math.hypot(x, y - middle);
    return [x * (1 - relief), lerp(y, middle, relief), z + builder.between(-wobble, wobble)];
  });
}

function placeClusters(
  builder: ChunkBuilder,
  { size, hole }: StaticProp,
  vault: Vault,
  look: CaveLook,
): CrystalCluster[] {
  const index = hole.inTunnel?.index ?? 0;
  // The colour changes every two lengths, so that a pilot sees one light give way to the next.
  const colour = look.crystals[(index >> 1) % look.crystals.length]!;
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

function addCluster(builder: ChunkBuilder, { at, wall, colour }: CrystalCluster, tallest: number): void {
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
function* dripSteps(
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
function addGlowWorms(builder: ChunkBuilder, { half, top, cut }: Vault, front: number, colour: number): void {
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
function addStream(builder: ChunkBuilder, { floor }: Vault, front: number, colour: number): void {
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
function addSpill(builder: ChunkBuilder, floor: number, front: number, water: number): void {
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
      yield* facetSteps(
        builder,
        spireLoops(builder, foot, [...profile, [0, height + radius * 0.4]], 7),
        paint,
      );
      // Rubble, too low to be hit, hides the line where the face meets the ground.
      const heap: Pair[] = [
        [radius * 1.3, -1.4],
        [radius * 0.9, 0.3],
        [0, 0.9],
      ];
      yield* facetSteps(builder, spireLoops(builder, [foot[0], 0, size.z / 2 + 3], heap, 6, 0.08), paint);
    }
}

export function* caveSteps(builder: ChunkBuilder, prop: StaticProp, look: CaveLook): BuildSteps {
  const { size, hole } = prop;
  const { index, count } = hole.inTunnel ?? { index: 0, count: 1 };
  const front = size.z / 2;
  const vault = vaultOf(prop);
  const clusters = placeClusters(builder, prop, vault, look);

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
  if (vault.floor > 1) addSpill(builder, vault.floor, front, look.stream);
}

/** A great stalactite, with its tip at the origin and smaller ones round it. It glows, as it can be hit. */
export function* stalactiteSteps(
  builder: ChunkBuilder,
  { size }: StaticProp,
  colours: readonly number[],
): BuildSteps {
  const style = (): FacetStyle => ({
    colour: mottled(builder, builder.pick(colours)),
    channels: { glow: 0.35 },
  });
  const profile: Pair[] = [
    [0, -0.9],
    [size.x * 0.15, 0.1],
    [size.x * 0.24, size.y * 0.2],
    [size.x * 0.3, size.y * 0.36],
    [size.x * 0.5, size.y * 0.48],
    [size.x * 0.52, size.y * 0.75],
    [size.x * 0.72, size.y + 0.6],
  ];
  yield* facetSteps(builder, spireLoops(builder, [0, 0, 0], profile, 8), style);
  for (let drip = 0; drip < 6; drip++) {
    const root: Triple = [Math.sin(drip) * size.x * 0.42, size.y * 0.58, Math.cos(drip) * size.x * 0.42];
    addSpike(builder, root, 0.5, -size.y * builder.between(0.2, 0.38), style());
  }
  yield;
}
