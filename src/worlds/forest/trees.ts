// The forest's giant trees: in the plane's way, along its edges and far off.

import { Color } from 'three/webgpu';
import type { SceneryChannel } from '#flyer/view/channels.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { EdgeLoop } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { Channels } from '#shaders/channels.ts';
import { addLimb, addSkin, mixedColour, topLit } from '#worlds/flyer-parts/skins.ts';
import {
  addBracket,
  addClump,
  addFir,
  addShrub,
  addToadstool,
  BARK_MOSS,
  FOXFIRE,
  type Foliage,
} from './plants.ts';
import { groveAt, IN_THE_WAY, type Season, type Species } from './seasons.ts';
import { treeHut } from './timber.ts';

export interface Tree extends Species {
  /** Of the trunk, in its furrows. */
  readonly radius: number;
  readonly height: number;
  /** Metres that its buttresses stand out at the ground. */
  readonly flare: number;
  /** Wood in the plane's way is lit, which marks it as a danger. */
  readonly light?: Channels<SceneryChannel>;
}

/** The colour of the mist, so that each rank of trees stands clear of the one behind. */
const FAR_BARK = [new Color(0x38605c), new Color(0x7ca088)] as const;
export const LIT_WOOD = { glow: 0.1, nightGlow: 0.22 };
/** Boughs spread over the way only above this height, which no plane reaches. */
const CANOPY_HEIGHT = 58;
/** The heights of a trunk's loops as shares of its own, and the share of the flare that is left at each. */
const TRUNK_LOOPS = [
  [-0.04, 1.7],
  [0.02, 1],
  [0.07, 0.5],
  [0.18, 0.14],
  [0.5, 0.02],
  [1.08, 0],
] as const;

/** A fluted trunk, whose ridges twist as they climb and spread into buttresses at the ground. */
export function addTrunk(builder: ChunkBuilder, { radius, height, flare, bark, light }: Tree): void {
  const far = builder.detail === 0;
  const sides = far ? 6 : radius > 6 ? 26 : 12;
  const levels = far ? TRUNK_LOOPS.filter((_, level) => [0, 3, 5].includes(level)) : TRUNK_LOOPS;
  const twist = builder.between(-0.7, 0.7);
  const buttresses = Array.from({ length: sides }, (_, side) => (side % 2 ? 0.3 : builder.between(0.55, 1)));
  const loops = levels.map(
    ([up, spread]): EdgeLoop =>
      buttresses.map((buttress, side) => {
        const angle = (2 * Math.PI * side) / sides + twist * up;
        const ridge = side % 2 ? 0 : Math.min(0.7, radius * builder.between(0.08, 0.17));
        const out = radius + ridge + flare * spread * buttress;
        return [out * Math.sin(angle), up * height, out * Math.cos(angle)];
      }),
  );
  addSkin(builder, loops, {
    colourAt(_, loop, side) {
      const [up, spread] = levels[loop]!;
      const wood = mixedColour(
        ...bark,
        side % 2 ? 0.06 : builder.between(0.55, 1) * Math.min(1, 0.55 + 2 * up),
      );
      return mixedColour(wood, BARK_MOSS, spread * builder.between(0, side % 2 ? 0.1 : 0.8));
    },
    channels: light,
  });
}

/** A bough that leaves a trunk upward and levels out under a cloud of leaves at `tip`. */
function addBough(builder: ChunkBuilder, tree: Tree, from: number, [x, y, z]: Triple, leaves: number): void {
  const girth = Math.min(tree.radius * 0.55, leaves * 0.2);
  const joints = [
    [0, from, 0, girth],
    [x * 0.5, from + (y - from) * 0.68, z * 0.5, girth * 0.7],
    [x, y, z, girth * 0.3],
  ] as const;
  addLimb(builder, joints, 4, topLit(mixedColour(...tree.bark, 0.3), tree.bark[1]));
  addClump(builder, [x, y + leaves * 0.2, z], [leaves, leaves * 0.5], tree.foliage);
}

/** A ball of leaves on the trunk's top, and boughs that leave the trunk at `fork` to reach `spread` metres out. */
export function* treeCrown(
  builder: ChunkBuilder,
  tree: Tree,
  ball: number,
  fork: number,
  spread: number,
  boughs = 3,
): BuildSteps {
  const middle = tree.height + 0.7 * ball;
  addClump(builder, [0, middle + ball * 0.1, 0], [ball * 1.4, ball * 1.3], tree.foliage);
  yield;
  const first = builder.between(0, 6);
  for (let bough = 0; bough < boughs; bough++) {
    const [angle, out] = [first + (2 * Math.PI * bough) / boughs, spread * builder.between(0.75, 1.1)];
    const y = Math.max(CANOPY_HEIGHT, tree.height) + builder.between(0, 8);
    addBough(builder, tree, fork, [out * Math.sin(angle), y, out * Math.cos(angle)], spread * 0.66);
    yield;
  }
}

/** Two or three bracket fungi, one above another, on the side that the plane comes from. */
function addBrackets(builder: ChunkBuilder, { radius }: Tree, y: number, size: number): void {
  const colour = builder.pick([0xffc860, 0xffe8b0, FOXFIRE]);
  let angle = builder.between(-1.3, 1.3);
  for (let shelf = 0; shelf < 3; shelf++, angle += builder.between(-0.5, 0.5)) {
    const at: Triple = [radius * Math.sin(angle), y + shelf * size * 0.8, radius * Math.cos(angle)];
    addBracket(builder, at, size * (1 - 0.2 * shelf), colour);
  }
}

/** Sunlight that slants down through the canopy. */
function addSunbeam(builder: ChunkBuilder, width: number): void {
  const corners = [
    [-22 - width, -22, 9],
    [-22 + width, -22, 9],
    [22 + width, 78, 9],
    [22 - width, 78, 9],
  ] as const;
  builder.sunlight(corners, 0xffd078, 0.24);
}

/** What grows on and round a tree by the way. All of it keeps within `room` of the trunk's middle, across the way. */
function* understorey(
  builder: ChunkBuilder,
  tree: Tree,
  room: number,
  shrubs: readonly Foliage[],
): BuildSteps {
  if (builder.chance(0.07)) yield* treeHut(builder, tree.radius, builder.between(13, 26), tree.radius * 2.3);
  else {
    for (const low of builder.chance(0.6 * builder.detail) ? [15, 29] : [19]) {
      const [angle, y] = [builder.between(-2, 2), low + builder.between(0, 12)];
      const tip: Triple = [room * 0.7 * Math.sin(angle), y, room * 0.9 * Math.cos(angle)];
      addBough(builder, tree, y - 6, tip, room * builder.between(0.42, 0.55));
      yield;
    }
    if (builder.chance(0.4 * builder.detail)) addBrackets(builder, tree, builder.between(8, 14), 2.6);
  }
  builder.halo([0, 5, room * 0.6], room, builder.pick([FOXFIRE, 0xffb040]), 0.22);
  yield;
  for (const end of SIDE_SIGNS) {
    const foot: Triple = [builder.between(-3, 3), 0, end * builder.between(9, 13)];
    const roll = builder.between(0, 1);
    if (roll < 0.35) addFir(builder, foot, builder.between(14, 26));
    else if (roll < 0.92)
      addShrub(builder, foot, [builder.between(5, 8), builder.between(5, 9)], builder.pick(shrubs));
    else addToadstool(builder, foot, builder.between(8, 12), 0xe8402a);
    yield;
  }
  if (builder.chance(0.3)) addSunbeam(builder, builder.between(6, 11));
}

function* farTree(builder: ChunkBuilder, tree: Tree, width: number, shrubs: readonly Foliage[]): BuildSteps {
  addTrunk(builder, { ...tree, bark: FAR_BARK });
  addClump(builder, [0, tree.height + width / 2, 0], [width * 2.2, width * 1.3], tree.foliage);
  yield;
  if (builder.chance(0.35))
    addFir(builder, [builder.between(-14, 14), 0, 14], builder.between(24, 40), builder.pick(shrubs));
}

export function* giantTree(
  builder: ChunkBuilder,
  { size, variant, zone, distance }: StaticProp,
  season: Season,
): BuildSteps {
  const shape = { radius: size.x * 0.42, height: size.y };
  if (zone === 'obstacle') {
    const tree = { ...IN_THE_WAY[variant]!, ...shape, flare: 2.3, light: LIT_WOOD };
    addTrunk(builder, tree);
    addBrackets(builder, tree, builder.between(6, 18), 1.7);
    yield;
    yield* treeCrown(builder, tree, size.x, size.y, size.x * 1.4, 0);
    return;
  }
  // Two groves mingle where they meet.
  const { trees, shrubs } = groveAt(season, distance + builder.between(-50, 50));
  const tree = { ...trees[variant]!, ...shape, flare: size.x * 0.55 };
  if (zone === 'backdrop') return yield* farTree(builder, tree, size.x, shrubs);
  addTrunk(builder, tree);
  yield;
  yield* treeCrown(builder, tree, size.x, size.y * 0.78, 20, 2);
  yield* understorey(builder, tree, size.x, shrubs);
}
