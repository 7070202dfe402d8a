// Trees, bushes, grass and rocks that any world may use, in its own colours.
import { type BufferGeometry, Color, MathUtils, Vector3 } from 'three/webgpu';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { faceted, geometryOf, lumpGeometry, sphereGeometry, spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { CoverPlant } from './ground-cover.ts';
import type { SceneryProp } from './scenery-builder.ts';

/** In shade, and in the sun. */
export type ColourRamp = readonly [dark: number, light: number];

interface LeafBall {
  readonly at: Triple;
  readonly radius: number;
}

/** A ball of leaves is this much lower than it is wide, and solid to this share of its radius. */
const SQUAT = 0.9;
const CORE = 0.88;
const BARK = 0x7a5236;
const LUMPS = [0, 1].map((detail) => spread(3, (_, seed) => lumpGeometry(seed * 2.1 + 1, detail, 0.07)));
/** A berry is seldom more than a few pixels wide. */
const BERRY = sphereGeometry(1.08, 5, 2);
const ROCKS = spread(3, (_, seed) => faceted(lumpGeometry(seed * 1.7 + 0.5, 0, 0.22)));
const mixed = new Color();
const decoded = new Map<number, Color>();

function colourOf(hex: number): Color {
  return decoded.get(hex) ?? decoded.set(hex, new Color(hex)).get(hex)!;
}

/** From the dark colour to the light one, as `share` goes from 0 to 1. */
export function shaded([dark, light]: ColourRamp, share: number): Color {
  return mixed.lerpColors(colourOf(dark), colourOf(light), MathUtils.clamp(share, 0, 1));
}

function lumpAt([x, y]: Triple, detail: number): BufferGeometry {
  return LUMPS[detail]![Math.floor(Math.abs(x + y) * 97) % 3]!;
}

function addLeaves(
  model: GolfModelBuilder,
  lump: BufferGeometry,
  { at, radius }: LeafBall,
  leaves: ColourRamp,
  tall = SQUAT,
): void {
  model.foliage.add(lump, {
    at,
    scale: [radius, radius * tall, radius],
    colour: ({ y }) => shaded(leaves, 0.45 + 0.6 * y),
    channels: ({ y }) => ({ sway: Math.min(0.03, 0.014 * Math.max(0, at[1] + y * radius)) }),
  });
}

/** A ball of leaves, darker below. `detail` is 0 or 1. */
export function clump(
  model: GolfModelBuilder,
  at: Triple,
  radius: number,
  leaves: ColourRamp,
  detail: number,
  tall = SQUAT,
): void {
  addLeaves(model, lumpAt(at, detail), { at, radius }, leaves, tall);
}

/** Each ball of a crown, less the triangles that are buried in the others. */
function crownOf(balls: readonly LeafBall[]): (LeafBall & { readonly lump: BufferGeometry })[] {
  return balls.map((ball) => {
    const { index, attributes } = lumpAt(ball.at, 1);
    const isBuried = (vertex: number): boolean => {
      const point = new Vector3()
        .fromBufferAttribute(attributes.position!, vertex)
        .multiplyScalar(ball.radius);
      return balls.some(({ at: [x, y, z], radius }) => {
        const from = new Vector3(x - ball.at[0], (y - ball.at[1]) / SQUAT, z - ball.at[2]);
        return from.lengthSq() > 0 && point.distanceTo(from) < CORE * radius;
      });
    };
    const buried = spread(attributes.position!.count, (_, vertex) => isBuried(vertex));
    const kept = [...index!.array].filter((_, i) =>
      [0, 1, 2].some((corner) => !buried[index!.getX(i - (i % 3) + corner)]),
    );
    return { ...ball, lump: geometryOf(attributes.position!.array, kept, attributes.normal!.array) };
  });
}

export function boulder(model: GolfModelBuilder, at: Triple, size: Triple, colours: ColourRamp): void {
  const seed = Math.abs(at[0] * 13 + at[2] * 7 + size[0] * 31);
  model.stone.add(ROCKS[Math.floor(seed) % 3]!, {
    at,
    scale: size,
    turn: [0, seed, 0],
    colour: (_, normal) => shaded(colours, 0.4 + 0.6 * normal.y),
  });
}

/** Thin blades that lean outward. They are lit as the ground is, from both sides, so that they blend with it. */
function blades(count: number, width: number, lean: number): BufferGeometry {
  const positions = spread(count, (share, i) => {
    const [east, south] = [Math.cos(share * 7.4), Math.sin(share * 7.4)];
    const [tall, out] = [0.6 + 0.4 * ((i * 0.62) % 1), lean * (0.5 + ((i * 0.38) % 1))];
    return [-width, width, 0].flatMap((side) =>
      side === 0
        ? [east * out, tall, south * out]
        : [east * 0.1 - south * side, 0, south * 0.1 + east * side],
    );
  }).flat();
  const indices = spread(count, (_, i) => [0, 1, 2, 2, 1, 0].map((corner) => 3 * i + corner)).flat();
  return geometryOf(positions, indices, spread(3 * count, () => [0, 1, 0]).flat());
}

const BLADES = blades(7, 0.13, 0.55);
const FEW_BLADES = blades(4, 0.2, 0.55);

/** `width` is a multiple of its height. */
export function grass(
  mesh: MeshBuilder<'sway'>,
  at: Triple,
  height: number,
  leaves: ColourRamp,
  width = 1,
  detailed = true,
): void {
  mesh.add(detailed ? BLADES : FEW_BLADES, {
    at,
    scale: [height * width, height, height * width],
    colour: ({ y }) => shaded(leaves, y),
    channels: ({ y }) => ({ sway: y * height * 0.16 }),
  });
}

export function tuft(leaves: ColourRamp): CoverPlant {
  return {
    radius: 0.05,
    height: 0.1,
    drawCopy: (mesh, detailed) => grass(mesh, [0, 0, 0], 0.1, leaves, 1, detailed),
  };
}

export function rockProp(colours: ColourRamp): SceneryProp {
  return {
    radius: 0.24,
    height: 0.18,
    draw(model, scenery) {
      boulder(model, [0, 0.04, 0], [0.17, scenery.between(0.11, 0.16), 0.14], colours);
      boulder(model, [0.16, 0.015, 0.08], [0.08, 0.06, scenery.between(0.06, 0.09)], colours);
      model.patch([0.03, 0, 0], 0.32, 0.5);
    },
  };
}

export function bushProp(leaves: ColourRamp, berries: readonly number[]): SceneryProp {
  return {
    radius: 0.28,
    height: 0.33,
    draw(model, scenery) {
      clump(model, [0, 0.14, 0], 0.19, leaves, 1);
      clump(model, [0.16, 0.08, 0.05], 0.125, leaves, 1);
      clump(model, [-0.14, 0.07, -0.06], 0.12, leaves, 1);
      const colour = scenery.pick(berries);
      spread(9, (share, i) => {
        const [up, round] = [0.25 + share * 1.1, i * 2.4];
        const at = [
          0.192 * Math.sin(up) * Math.cos(round),
          0.14 + 0.175 * Math.cos(up),
          0.192 * Math.sin(up) * Math.sin(round),
        ] as const;
        model.foliage.add(BERRY, { at, scale: 0.019, colour, channels: { sway: 0.004 } });
      });
      model.patch([0, 0, 0], 0.44, 0.55);
    },
  };
}

function trunk(model: GolfModelBuilder, height: number, sides: number): void {
  const profile = [
    [0.13, 0],
    [0.08, 0.1],
    [0.06, height * 0.5],
    [0.05, height],
  ] as const;
  model.wood.lathe(profile, sides, { colour: BARK });
}

/** A point of the spiral that runs down over a tree's crown. */
function onCrown(share: number, index: number, reach: number): Triple {
  const [down, round] = [Math.acos(0.95 - 1.55 * share), index * 2.4];
  return [
    reach * Math.sin(down) * Math.cos(round),
    1.1 + reach * 0.92 * Math.cos(down),
    reach * Math.sin(down) * Math.sin(round),
  ];
}

const crowns: ReturnType<typeof crownOf>[] = [];

/** A round tree, about 1.7 m tall. `detail` is 0 from afar and 2 beside the course. */
export function drawTree(model: GolfModelBuilder, leaves: ColourRamp, detail: number, fruit?: number): void {
  const count = 3 + 4 * detail;
  crowns[detail] ??= crownOf([
    { at: [0, 1.12, 0], radius: 0.47 },
    ...spread(count, (share, i) => ({
      at: onCrown(share, i, 0.38),
      radius: 0.31 - 0.025 * detail + 0.03 * (i % 2),
    })),
  ]);
  const [middle, ...outer] = crowns[detail];
  trunk(model, 0.9, 4 + 2 * detail);
  addLeaves(model, middle!.lump, middle!, leaves);
  outer.forEach((ball, i) => {
    // The higher it sits, the lighter it is.
    addLeaves(model, ball.lump, ball, [leaves[0], shaded(leaves, 1.1 - (0.6 * i) / count).getHex()]);
    if (fruit === undefined) return;
    const at = onCrown(i / count, i, 0.66);
    model.foliage.add(LUMPS[0]![0]!, { at, scale: 0.042, colour: fruit, channels: { sway: 0.014 } });
  });
}

export function treeProp(kinds: readonly ColourRamp[], fruit?: number): SceneryProp {
  return {
    radius: 0.62,
    height: 1.7,
    draw(model, scenery) {
      drawTree(model, scenery.pick(kinds), 2, fruit);
      model.patch([0, 0, 0], 0.75, 0.45);
    },
  };
}

/** A fir of `tiers` skirts, about 1.8 m tall. Each runs from the dark colour at its hem to the light one above. */
export function drawFir(model: GolfModelBuilder, leaves: ColourRamp, tiers: number, sides: number): void {
  trunk(model, 0.4, 5);
  spread(tiers, (share) => {
    const [radius, foot, tall] = [0.52 * (1 - share * 0.8), 0.26 + share * 1.35, 0.3 + 1.3 / tiers];
    const profile = [
      [0, 0.08],
      [radius * 0.9, 0],
      [radius, 0.04],
      [radius * 0.72, tall * 0.24],
      [0, tall],
    ] as const;
    model.foliage.lathe(profile, sides, {
      at: [0, foot, 0],
      turn: [0, share * 5, 0],
      colour: ({ y }) => shaded(leaves, y > 0.09 ? 1 : 0),
      channels: ({ y }) => ({ sway: 0.008 * (foot + y) }),
    });
  });
}

export function firProp(leaves: ColourRamp): SceneryProp {
  return {
    radius: 0.52,
    height: 1.9,
    draw(model) {
      drawFir(model, leaves, 4, 10);
      model.patch([0, 0, 0], 0.7, 0.5);
    },
  };
}
